using HotNu.Kinetics;
using HotNu.Kinetics.Fast;

namespace HotNu.Testing;

/// <summary>How far Y_B jumps where two states get a kinematic mass each.</summary>
internal static class KinematicJump
{
    /// <summary>The model with the splitting of its first two states at which they just part.</summary>
    public static Card AtParting(Card card)
    {
        Scenario scenario = ScenarioReader.ReadScenario(card);
        (double mass, double temperature) = (card.Number(Keys.M), scenario.Coldest);
        double bySpread = scenario.NegligibleSpread!.Value * (mass * mass + temperature * temperature) / (2 * mass);
        double parting = 1.001 * Math.Max(bySpread, MassGroups.LeastSplitting(scenario.Model, 0, 1) * mass);
        return card.With(Keys.DM, Math.Min(parting, mass - Keys.LightestMass));
    }

    /// <summary>
    /// Between the parted and the joined states, relative to |Y_B| + 1e-12. One grid serves both, so that its error
    /// cancels.
    /// </summary>
    public static double Of(Card parted)
    {
        Scenario separate = ScenarioReader.ReadScenario(parted);
        Scenario joined = separate with { NegligibleSpread = double.PositiveInfinity };
        var grid = new TimeGrid(separate);
        double BaryonYield(Scenario scenario) => new Pass(scenario, grid, 4, 24, Workspace.OfThisThread).Final.Baryon;
        return ReferenceFile.Deviation(BaryonYield(joined), BaryonYield(separate));
    }
}
