using HotNu.Input;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>A model of the observed Y_B at one end of the range of a mixing.</summary>
/// <param name="Model">The model.</param>
/// <param name="Reach">Its ln U² at the upper end, and −ln U² at the lower.</param>
/// <param name="Limit">What ends the range there.</param>
internal sealed record Extreme(Confirmed Model, double Reach, Limit Limit);

/// <summary>One end of the viable range of a mixing, or the reason why none was found.</summary>
internal sealed record RangeEnd(Extreme? Extreme, string? Reason)
{
    /// <summary>The reach of the furthest model that seemed viable, but that precise solves did not confirm.</summary>
    public double Unconfirmed { get; init; } = double.NegativeInfinity;

    /// <summary>The extreme as users get it. It says so if the range may well go on.</summary>
    public Extreme? Reported
    {
        get
        {
            if (Extreme is null || Unconfirmed <= Extreme.Reach + BoundSearch.OutOfReach)
            {
                return Extreme;
            }

            string factor = Numbers.Short(Math.Exp(Unconfirmed - Extreme.Reach), 3);
            var warning = new Warning(
                "bound-unconfirmed",
                $"Models a factor of {factor} beyond this mixing seem viable, but could not be confirmed. "
                    + "Try another seed, or a larger tolerance."
            );
            Confirmed model = Extreme.Model with { Result = Extreme.Model.Result.With(warning) };
            return Extreme with { Model = model, Limit = Limit.Unconfirmed };
        }
    }

    /// <summary>The further of two ends, with the doubts of both. If neither has a model, it is this one.</summary>
    public RangeEnd Or(RangeEnd other)
    {
        bool otherIsFurther = other.Extreme?.Reach > (Extreme?.Reach ?? double.NegativeInfinity);
        return (otherIsFurther ? other : this) with { Unconfirmed = Math.Max(Unconfirmed, other.Unconfirmed) };
    }
}
