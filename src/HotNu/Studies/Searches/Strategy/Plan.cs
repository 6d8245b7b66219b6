using HotNu.Kinetics;
using HotNu.Numerics.Optimisation;

namespace HotNu.Studies;

/// <summary>A round of a search.</summary>
/// <param name="Grid">On which models are solved.</param>
/// <param name="Round">Who climbs, and for how long.</param>
/// <param name="Stiffness">For a bound: how hard a climb is held to the observed Y_B.</param>
internal sealed record PlannedRound(Resolution Grid, Round Round, double Stiffness = 0);

/// <summary>How a search spends its solves: many climbs on a coarse grid, and then ever fewer on finer ones.</summary>
/// <param name="Survey">The number of quasi-random points from which the first climbers are chosen.</param>
/// <param name="Rounds">One after the other.</param>
internal sealed record Plan(int Survey, params PlannedRound[] Rounds)
{
    /// <inheritdoc cref="Race.Spread"/>
    public double Spread { get; init; } = 1;

    /// <summary>For a bound: the ln(Y_B/observed) that the climbs must reach.</summary>
    public double Aim { get; init; }

    /// <summary>The rounds from known points alone, held so hard to the observed Y_B that they stay viable.</summary>
    public Plan Cautious() =>
        new(Survey: 0, [.. Rounds.Skip(1).Select(round => round with { Stiffness = 30 * round.Stiffness })]);

    /// <summary>A race whose climbers stand at the highest points of the survey, and of any that are known.</summary>
    public Race Start(Objective objective, Goal goal, int seed, IEnumerable<double[]> known)
    {
        var race = new Race(objective.Space.Coordinates, seed) { Spread = Spread };
        IEnumerable<double[]> starts = known.Concat(race.Survey().Take(Survey));
        IEnumerable<double[]> points = starts.Chunk(Race.Batch).SelectMany(objective.Project).Select(moved => moved.At);
        race.Enter(points, objective.Heights(goal, Rounds[0].Grid), Rounds[0].Round.Survivors);
        return race;
    }
}
