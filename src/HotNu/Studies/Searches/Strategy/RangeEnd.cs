using HotNu.Results;

namespace HotNu.Studies;

/// <summary>A model of the observed Y_B at one end of the viable range of a measure.</summary>
/// <param name="Model">The model.</param>
/// <param name="Extent">The level of its measure at the upper end, and minus that at the lower.</param>
/// <param name="LimitedBy">
/// What ends the range there: a word of <see cref="Studies.LimitedBy"/>, or the name of a measure.
/// </param>
internal sealed record Extreme(Confirmed Model, double Extent, string LimitedBy)
{
    /// <summary>The point of the search at which a <see cref="BoundSearch"/> found it.</summary>
    public double[]? At { get; init; }
}

/// <summary>One end of the viable range of a measure, or the reason why none was found.</summary>
internal sealed record RangeEnd(Extreme? Extreme, string? Reason)
{
    /// <summary>Two races that end within this extent of each other have found the same bound.</summary>
    private const double Agreement = 0.05;

    /// <summary>The extent of the furthest model that seemed viable, but that precise solves did not confirm.</summary>
    public double Unconfirmed { get; init; } = double.NegativeInfinity;

    /// <summary>The points at which its climbs ended, from which those of a similar question may start.</summary>
    public IReadOnlyList<double[]> Climbed { get; init; } = [];

    /// <summary>The extreme as users get it. It says so if the range may well go on.</summary>
    public Extreme? Reported(ScaledMeasure bounded)
    {
        if (Extreme is null || Unconfirmed <= Extreme.Extent + BoundSearch.OutOfReach)
        {
            return Extreme;
        }

        Warning warning = Doubt(
            $"Models {bounded.Show(Unconfirmed - Extreme.Extent)} beyond this {bounded.Measure.Name}"
        );
        return Extreme with { Model = Extreme.Model.With(warning), LimitedBy = Studies.LimitedBy.Unconfirmed };
    }

    /// <summary>The furthest end of some independent races. It has a warning if no other race came near it.</summary>
    public static RangeEnd OfRaces(RangeEnd[] races, ScaledMeasure bounded)
    {
        RangeEnd best = races.Aggregate((one, other) => one.Or(other));
        int agreeing = races.Count(race => race.Extreme?.Extent >= best.Extreme?.Extent - Agreement);
        if (best.Extreme is not { } extreme || agreeing > 1 || races.Length == 1)
        {
            return best;
        }

        var warning = new Warning(
            "bound-uncertain",
            $"Only one of {races.Length} independent searches came near this {bounded.Measure.Name}, so the true bound "
                + "may lie well beyond it. Try other seeds, and keep the furthest."
        );
        return best with { Extreme = extreme with { Model = extreme.Model.With(warning) } };
    }

    /// <summary>The warning that some models, which it names, lie beyond a bound.</summary>
    public static Warning Doubt(string models) =>
        new(
            "bound-unconfirmed",
            $"{models} seem viable, but could not be confirmed. Try another seed, or a larger tolerance."
        );

    /// <summary>
    /// With few free parameters, the furthest models may all have too much Y_B, with nothing left to bring it down. The
    /// model at the opposite end is then the furthest that is known.
    /// </summary>
    public RangeEnd OrOpposite(RangeEnd? opposite) =>
        Extreme is null && double.IsFinite(Unconfirmed) && opposite?.Extreme is { } known
            ? this with
            {
                Extreme = known with { Extent = -known.Extent },
                Reason = null,
            }
            : this;

    /// <summary>The further of two ends, with the doubts of both. If neither has a model, it is this one.</summary>
    public RangeEnd Or(RangeEnd other)
    {
        bool otherIsFurther = other.Extreme?.Extent > (Extreme?.Extent ?? double.NegativeInfinity);
        return (otherIsFurther ? other : this) with { Unconfirmed = Math.Max(Unconfirmed, other.Unconfirmed) };
    }
}
