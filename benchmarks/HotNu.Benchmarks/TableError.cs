using HotNu.Kinetics;
using HotNu.Kinetics.Fast;
using HotNu.Physics;
using HotNu.Rates;
using HotNu.Studies;
using HotNu.Testing;

namespace HotNu.Benchmarks;

/// <summary>What interpolating the rates does to Y_B: one pass with the tables, and one with no table.</summary>
internal static class TableError
{
    /// <summary>Both passes share their grid, so it need not be fine.</summary>
    private static readonly Resolution Grid = new(5, 24);

    public static void Run(int models)
    {
        var random = new RandomModels(11);
        Card Heavy() => random.Typical(ModelKind.Massive) is var card && card.Number(Keys.M) > 20 ? card : Heavy();
        (string Name, Func<Card> Draw)[] families =
        [
            ("paper", () => random.Typical(ModelKind.TwoStates)),
            ("massive", () => random.Typical(ModelKind.Massive)),
            ("massive, above 20 GeV", Heavy),
            ("the same, thermal start", () => Heavy().With("initial", "thermal")),
        ];
        Console.WriteLine("| Models | Count | Median | 90 % | Worst |\n|---|---|---|---|---|");
        foreach ((string name, Func<Card> draw) in families)
        {
            IEnumerable<Scenario> scenarios = Enumerable
                .Range(0, models)
                .Select(_ => ScenarioReader.ReadScenario(draw()));
            List<double> effects = InOrder.Map(scenarios, Effect, CancellationToken.None);
            (double median, double high) = (Timing.Quantile(effects, 0.5), Timing.Quantile(effects, 0.9));
            Console.WriteLine($"| {name} | {models} | {median:0e0} | {high:0e0} | {effects.Max():0e0} |");
        }
    }

    private static double Effect(Scenario scenario)
    {
        Workspace workspace = Workspace.OfThisThread;
        var grid = ModeGrid.Quadrature(Grid.Modes, ModeRange.Of(scenario));
        IModeRates computed =
            scenario.Physics is PaperPhysics
                ? CollinearRates.Computed(grid.Momenta, HardScatteringCurve.At)
                : FullRates.Computed().OfModes(grid.Momenta);
        var withTables = new Pass(scenario, new(scenario), Grid, workspace);
        var without = new Pass(scenario, new(scenario), Grid.Level, new ModeSet(grid, computed), workspace);
        return ReferenceFile.Deviation(withTables.Final.Baryon, without.Final.Baryon);
    }
}
