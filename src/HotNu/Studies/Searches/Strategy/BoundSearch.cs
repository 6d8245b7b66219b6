using HotNu.Kinetics;
using HotNu.Numerics;
using HotNu.Numerics.Optimisation;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>
/// Finds the largest or the smallest value of a measure that needs no solve, among the models that reach the observed
/// Y_B. With g = ln(Y_B/observed), the climbers maximise ±level − (p/2) max(0, λ/p − g)², the augmented Lagrangian of
/// g ≥ 0. The stiffness p grows from round to round, and the multiplier λ follows the leader (Nocedal and Wright,
/// Numerical Optimization, section 17.4). The <i>extent</i> of a model is ±level, such as ±ln U².
/// </summary>
/// <param name="objective">The space and its conditions.</param>
/// <param name="bounded">The measure to bound.</param>
/// <param name="outward">+1 for the upper bound, and −1 for the lower.</param>
internal sealed class BoundSearch(Objective objective, ScaledMeasure bounded, int outward)
{
    /// <summary>A bound's model aims this far above the observed Y_B, so that any solve finds it reached.</summary>
    public const double Margin = 2e-3;

    /// <summary>A climber so far behind a confirmed bound, in extent, cannot overtake it on a finer grid.</summary>
    public const double OutOfReach = 0.03;

    /// <summary>λ is the extent that one e-fold of Y_B is worth. It starts at 1, and stays in this range.</summary>
    private const double LeastMultiplier = 0.2,
        LargestMultiplier = 10;

    /// <summary>In extent: the first stride towards the edge, the longest walk, and the accuracy of the edge.</summary>
    private const double FirstStride = 0.005,
        LongestWalk = 8,
        EdgeAccuracy = 4e-4;

    /// <summary>In extent: a bound so far behind its climber is not the one that the climb was near.</summary>
    private const double FarBehind = 0.3;

    /// <summary>A bound is polished again if that has gained this much extent, but not without end.</summary>
    private const double NotableGain = 0.005;
    private const int MostPolishes = 5;

    /// <summary>A climber trades any larger surplus for extent, unless it is an artefact of the grid.</summary>
    private const double LargestSurplus = 1.5;

    /// <summary>From this share of the largest mixing that is admitted, a leader may be viable there too.</summary>
    private const double NearCeiling = 0.3;

    /// <inheritdoc cref="RangeEnd.Unconfirmed"/>
    public double Unconfirmed { get; private set; } = double.NegativeInfinity;

    /// <summary>The extent at which a measure counts as zero.</summary>
    private double Furthest => outward < 0 ? -bounded.Floor : double.PositiveInfinity;

    /// <summary>The points at which the climbers stand after each round, those of the last round first.</summary>
    public List<double[]> Climb(Plan plan, int seed, IEnumerable<double[]> known)
    {
        double λ = 1;
        Goal GoalOf(PlannedRound round) => Lagrangian(λ, round.Stiffness, plan.Aim);

        Race race = plan.Start(objective, GoalOf(plan.Rounds[0]), seed, known);
        List<double[]> points = [];
        foreach (PlannedRound round in plan.Rounds)
        {
            race.Run(round.Round, objective.Heights(GoalOf(round), round.Grid));
            Trial[] standings = objective.Try(Array.ConvertAll(race.Standings, peak => peak.At));
            points.InsertRange(0, standings.Select(trial => trial.At));
            if (ViableAtCeiling(standings[0]) is { } highest)
            {
                return [highest.At, .. points];
            }

            double surplus = objective.RoughSurplus(standings[0], round.Grid) - plan.Aim;
            λ = Math.Clamp(λ - round.Stiffness * surplus, LeastMultiplier, LargestMultiplier);
        }

        return points;
    }

    /// <summary>The furthest bound that ordinary solves confirm from some points, the most promising first.</summary>
    /// <param name="points">Where climbs have ended.</param>
    /// <param name="best">A bound that is already known.</param>
    /// <param name="lead">The extent by which a point must be ahead of the best so far to get such solves.</param>
    public Extreme? Settle(IEnumerable<double[]> points, Extreme? best = null, double lead = OutOfReach)
    {
        foreach (Trial trial in points.Select(objective.Try).Where(trial => trial.MeetsConditions))
        {
            double reached = best?.Extent ?? double.NegativeInfinity;
            if (Extent(trial.Universe) > reached + lead && ToEdge(trial, reached) is { } found)
            {
                best = found.Extent > reached ? found : best;
            }
        }

        return best;
    }

    /// <summary>Climbs on from a bound's own model, for as long as that takes the bound notably further.</summary>
    public Extreme Polish(Extreme bound, int seed)
    {
        for (int i = 0; i < MostPolishes && bound.At is { } at && bound.Extent < Furthest - NotableGain; i++)
        {
            double reached = bound.Extent;
            bound = Settle(Climb(Plans.Polish, seed + i, [at]).Take(1), bound, lead: EdgeAccuracy)!;
            if (bound.Extent < reached + NotableGain)
            {
                break;
            }
        }

        return bound;
    }

    /// <summary>Whether a bound, if there is any, is far behind the point at which a climb ended.</summary>
    public bool FallsShort(Extreme? bound, double[] leader) =>
        bound is null || bound.Extent < Extent(objective.Try(leader).Universe) - FarBehind;

    /// <summary>The points that have about the observed Y_B or somewhat more on a grid, the furthest first.</summary>
    public IEnumerable<double[]> Viable(IEnumerable<double[]> points, Resolution grid) =>
        points
            .Select(objective.Try)
            .Where(trial => trial.MeetsConditions && objective.RoughSurplus(trial, grid) is > 0 and < LargestSurplus)
            .OrderByDescending(trial => Extent(trial.Universe))
            .Select(trial => trial.At);

    private double Extent(Universe universe) => Math.Min(outward * bounded.Of(universe), Furthest);

    /// <summary>A model raised to the largest mixing that is admitted, if it is viable there. None is higher.</summary>
    private Trial? ViableAtCeiling(Trial leader)
    {
        double ceiling = Math.Log(objective.Criteria.LargestMixing) - FirstStride;
        if (outward < 0 || !bounded.IsMixing || Extent(leader.Universe) < ceiling + Math.Log(NearCeiling))
        {
            return null;
        }

        Trial raised = objective.With(Condition.Equal(bounded, ceiling)).Try(leader.At);
        return new Confirmation(objective).Surplus(raised) >= Margin ? raised : null;
    }

    private Goal Lagrangian(double λ, double stiffness, double aim) =>
        (universe, surplus) =>
        {
            double shortfall = Math.Max(0, λ / stiffness - (surplus - aim));
            return Extent(universe) - stiffness / 2 * shortfall * shortfall;
        };

    /// <summary>Changes the measure by the shortest way, until the model is just viable.</summary>
    /// <param name="start">The model.</param>
    /// <param name="toBeat">The extent below which the edge is of no interest.</param>
    private Extreme? ToEdge(Trial start, double toBeat)
    {
        double from = Extent(start.Universe);
        Objective Holding(double extent) => objective.With(Condition.Equal(bounded, outward * extent));
        Trial At(double extent) => Holding(extent).Try(start.At);

        // A phase that has passed the end of its period meets the condition, but has not that extent.
        bool IsViableAt(double extent) =>
            At(extent) is { Projection.Miss: < EdgeAccuracy } trial
            && Math.Abs(Extent(trial.Universe) - extent) < 2 * EdgeAccuracy
            && IsViable(trial);

        (double retreat, double limit) = (Math.Max(from - LongestWalk, toBeat), Math.Min(from + LongestWalk, Furthest));
        if (LineSearch.Edge(IsViableAt, from, FirstStride, retreat, limit, EdgeAccuracy) is not double edge)
        {
            return null;
        }

        Trial last = At(edge);
        if (new Tuning(Holding(edge), aim: Margin).From(last) is not { } confirmed)
        {
            Unconfirmed = Math.Max(Unconfirmed, edge);
            return null;
        }

        var obstacle = new Obstacle(objective, bounded, outward);
        string limitedBy = edge >= limit ? LimitedBy.Range : obstacle.Beyond(last, At, 3 * EdgeAccuracy);
        return new(confirmed, Extent(confirmed.Result.Universe), limitedBy) { At = last.At };
    }

    /// <summary>A model whose solve does not converge is not viable, but is remembered if it seems so.</summary>
    private bool IsViable(Trial trial)
    {
        double surplus = new Confirmation(objective).Surplus(trial);
        if (trial.IsAdmissible && double.IsNaN(surplus) && objective.RoughSurplus(trial, Plans.Finest) >= Margin)
        {
            Unconfirmed = Math.Max(Unconfirmed, Extent(trial.Universe));
        }

        return surplus >= Margin;
    }
}
