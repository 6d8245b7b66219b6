using HotNu.Results;

namespace HotNu.Studies;

/// <summary>The ends of the viable range of one measure, for one space and its conditions.</summary>
internal sealed class ViableRange(Objective objective, ScaledMeasure bounded, int seed)
{
    public const string NoneConfirmed = "no model of just the observed Y_B could be confirmed.";

    /// <summary>How many of the climbers' points are worth ordinary solves.</summary>
    private const int Candidates = 6;

    /// <summary>How far beyond a bound, in extent, further models are sought, and how often at most.</summary>
    private const double ProbeDistance = 0.04;
    private const int Probes = 2;

    /// <summary>The starts from which a probe tries to reach its level at all.</summary>
    private const int ProbeAttempts = 48;

    /// <summary>The lepton yields have several narrow peaks, and one race may miss the highest.</summary>
    private const int RacesForLeptons = 3;

    private Trial[]? highest;

    /// <summary>Points from which the climbs start, beside those of their own survey.</summary>
    public IReadOnlyList<double[]> Known { get; init; } = [];

    /// <param name="outward">+1 for the upper end, and −1 for the lower.</param>
    /// <param name="plan">The effort to spend, unless a measure needs a solve.</param>
    public RangeEnd End(int outward, Plan plan)
    {
        if (objective.SolvesMeasures)
        {
            bool isLeptonYield = bounded.Measure is { IsLate: true, Needs: BaryogenesisModule } && plan.Survey > 0;
            RangeEnd Race(int index) =>
                new SolvedSearch(objective, bounded, outward).Run(
                    Plans.Solved,
                    seed ^ (index << 24),
                    [.. Known, .. Tops]
                );
            int races = isLeptonYield ? RacesForLeptons : 1;
            return FromHighest(_ => RangeEnd.OfRaces([.. Enumerable.Range(0, races).Select(Race)], bounded));
        }

        var search = new BoundSearch(objective, bounded, outward);
        List<double[]> climbed = search.Climb(plan, seed, Known);
        Extreme? extreme = search.Settle(climbed.Take(Candidates));
        if (search.FallsShort(extreme, climbed[0]))
        {
            // The leaders may stand where Y_B just misses, and a lesser extent does not mend that. Held harder, they
            // move to where it suffices. If there is no such place, a viable climber that they outran is the best.
            IEnumerable<double[]> held = search.Climb(plan.Cautious(), seed, climbed).Take(2);
            IEnumerable<double[]> outrun = search.Viable(climbed, plan.Rounds[^1].Grid).Take(Candidates);
            extreme = search.Settle([.. held, .. outrun], extreme);
        }

        // Where few models are viable, the climbs may pass them by. The largest Y_B finds them.
        RangeEnd FromTop(Trial top)
        {
            Extreme? found = search.Settle([.. search.Climb(plan.Cautious(), seed, Tops).Take(Candidates)]);
            found ??= search.Settle([top.At]);
            return new(found, found is null ? NoneConfirmed : null);
        }

        RangeEnd end = extreme is null ? FromHighest(FromTop) : new(extreme, null);

        // Mixings and keys change along a coordinate of the search, and so have no plateau.
        bool mayHavePlateau = plan.Survey > 0 && !bounded.IsMixing && bounded.Measure.Key is null;
        for (int i = 0; i < Probes && mayHavePlateau && end.Extreme is { } reached; i++)
        {
            if (ClimbsBeyond(reached, outward, search, plan) is not [_, ..] further)
            {
                break;
            }

            climbed.InsertRange(0, further);
            end = new(search.Settle(further, reached), null);
        }

        // The plans suffice for mixings, whose peaks are broad. Other measures often end on a narrow ridge.
        if (!bounded.IsMixing && end.Extreme is { } rough)
        {
            end = new(search.Polish(rough, seed), null);
        }

        string? reason = end.Reason is not null && double.IsFinite(search.Unconfirmed) ? NoneConfirmed : end.Reason;
        return end with { Reason = reason, Unconfirmed = search.Unconfirmed, Climbed = climbed };
    }

    private Trial[] Highest => highest ??= new YieldSearch(objective.ForYieldAlone(), seed, Known).Highest();

    private IEnumerable<double[]> Tops => Highest.Select(trial => trial.At);

    /// <summary>
    /// A measure may be level over most of the space, as m_bb is where the heavy states add nothing. The climbs then
    /// gather on that plateau, and miss small islands that reach much further. This holds the measure just beyond a
    /// bound, and seeks the largest Y_B there. If that is enough, it climbs on and returns the points reached.
    /// </summary>
    private double[][] ClimbsBeyond(Extreme reached, int outward, BoundSearch search, Plan plan)
    {
        double level = outward * (reached.Extent + ProbeDistance);
        Objective beyond = objective.With(Condition.Equal(bounded, level));
        if (
            level < bounded.Floor
            || bounded.Measure.IsPhase
            || beyond.Allowed(seed, ProbeAttempts).FirstOrDefault() is not { } start
        )
        {
            return [];
        }

        Trial[] tops = new YieldSearch(beyond, seed, [start.At]).Highest();
        double[] surpluses = Array.ConvertAll(tops, new Confirmation(beyond).Surplus);
        double[][] viable = [.. tops.Where((_, i) => surpluses[i] > BoundSearch.Margin).Select(top => top.At)];
        if (viable.Length == 0)
        {
            return [];
        }

        // A loosely held climb trades one e-fold of Y_B, and would slide back to the plateau from any less.
        Plan onwards = surpluses.Any(surplus => surplus > 1) ? plan with { Survey = 0 } : plan.Cautious();
        return [.. search.Climb(onwards, seed, viable).Take(Candidates), .. viable];
    }

    /// <summary>Goes on from the model of the largest Y_B, if that is enough.</summary>
    private RangeEnd FromHighest(Func<Trial, RangeEnd> search)
    {
        if (Array.Find(Highest, trial => trial.IsAdmissible) is not { } top)
        {
            return new(null, "each model found " + Highest[0].Excess.Objection);
        }

        double largest = new Confirmation(objective).Yield(top);
        largest = objective.Space.HasMirrorImages ? Math.Abs(largest) : largest;
        return objective.Surplus(largest) > BoundSearch.Margin
            ? search(top)
            : new(null, YieldSearch.ShortOfObserved(largest));
    }
}
