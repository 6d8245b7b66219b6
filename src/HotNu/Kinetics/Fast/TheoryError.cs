using HotNu.Physics;

namespace HotNu.Kinetics.Fast;

/// <summary>The uncertainty of Y_B from the physics.</summary>
internal static class TheoryError
{
    /// <summary>
    /// The root of the summed squares of the larger change from each pair of variations. All nine solves share one
    /// grid, so that their differences carry no noise.
    /// </summary>
    public static double Of(Scenario scenario, Resolution resolution, Workspace workspace)
    {
        scenario = scenario.UntilBaryonsFreeze();
        var timeGrid = new TimeGrid(scenario);
        double BaryonYield(Variation variation) =>
            new Pass(scenario with { Variation = variation }, timeGrid, resolution, workspace).Final.Baryon;

        double central = BaryonYield(scenario.Variation);
        double sumOfSquares = 0;
        foreach ((Variation up, Variation down) in scenario.Variation.Uncertainties())
        {
            double change = Math.Max(Math.Abs(BaryonYield(up) - central), Math.Abs(BaryonYield(down) - central));
            sumOfSquares += change * change;
        }

        return Math.Sqrt(sumOfSquares);
    }
}
