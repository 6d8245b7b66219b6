using HotNu.Input;
using HotNu.Numerics.Optimisation;

namespace HotNu.Studies;

/// <summary>Climbs to the largest Y_B that the conditions allow.</summary>
internal static class YieldSearch
{
    private static readonly Goal LargestYield = (_, surplus) => surplus;

    public static string ShortOfObserved(double largest) =>
        $"the largest Y_B reached is {Numbers.Short(largest, 3)} and falls short of the observed value.";

    /// <summary>
    /// The models at which the climbers stand, the highest first: at the start, and after each round.
    /// </summary>
    public static IEnumerable<Trial[]> Climb(Objective objective, int seed, IEnumerable<double[]> known)
    {
        var plan = Plan.ForYield(objective.Space.States);
        Race race = plan.Start(objective, LargestYield, seed, known);
        Trial[] Standings() => Array.ConvertAll(race.Standings, peak => objective.Try(peak.At));

        yield return Standings();
        foreach (Stage stage in plan.Stages)
        {
            race.Run(stage.Round, at => objective.Height(at, LargestYield, stage.Fineness));
            yield return Standings();
        }
    }
}
