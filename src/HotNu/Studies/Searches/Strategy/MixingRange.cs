using HotNu.Model;

namespace HotNu.Studies;

/// <summary>The ends of the viable range of one mixing, for one space and its conditions.</summary>
internal sealed class MixingRange(Objective objective, Func<SterileModel, double> mixing, int seed)
{
    /// <summary>How many of the climbers' points are worth ordinary solves.</summary>
    private const int Candidates = 6;

    private const string NoneConfirmed = "no model of just the observed Y_B could be confirmed.";

    private Trial[]? summits;

    /// <summary>Points from which the climbs start, beside those of their own survey.</summary>
    public IReadOnlyList<double[]> Known { get; init; } = [];

    /// <param name="outward">+1 for the upper end, and −1 for the lower.</param>
    /// <param name="plan">The effort to spend.</param>
    public RangeEnd End(int outward, Plan plan)
    {
        var search = new BoundSearch(objective, mixing, outward);
        List<double[]> climbed = search.Climb(plan, seed, Known);
        Extreme? extreme = search.Settle(climbed.Take(Candidates));
        if (search.FallsShort(extreme, climbed[0]))
        {
            // The leaders may stand where Y_B just misses, and a lesser mixing does not mend that. Held harder, they
            // move to where it suffices. If there is no such place, a viable climber that they outran is the best.
            IEnumerable<double[]> held = search.Climb(plan.Cautious(), seed, climbed).Take(2);
            IEnumerable<double[]> outrun = search.Viable(climbed, plan.Stages[^1].Grid).Take(Candidates);
            extreme = search.Settle([.. held, .. outrun], extreme);
        }

        RangeEnd end = extreme is null ? FromSummits(search, plan) : new(extreme, null);
        return end with { Unconfirmed = search.Unconfirmed };
    }

    /// <summary>Where few models are viable, the climbs may pass them by. The largest Y_B finds them.</summary>
    private RangeEnd FromSummits(BoundSearch search, Plan plan)
    {
        summits ??= new YieldSearch(objective, seed, Known).Summits();
        if (Array.Find(summits, trial => trial.IsAdmissible) is not { } summit)
        {
            return new(null, "each model found " + Criteria.Objection(summits[0].Excess.Limit));
        }

        double largest = new Confirmation(objective).Yield(summit);
        largest = objective.Space.HasMirrorImages ? Math.Abs(largest) : largest;
        if (!(objective.Surplus(largest) > BoundSearch.Margin))
        {
            bool someSeemViable = double.IsFinite(search.Unconfirmed);
            return new(null, someSeemViable ? NoneConfirmed : YieldSearch.ShortOfObserved(largest));
        }

        double[][] tops = Array.ConvertAll(summits, trial => trial.At);
        Extreme? fromTops = search.Settle([.. search.Climb(plan.Cautious(), seed, tops).Take(Candidates)]);
        fromTops ??= search.Settle([summit.At]);
        return new(fromTops, fromTops is null ? NoneConfirmed : null);
    }
}
