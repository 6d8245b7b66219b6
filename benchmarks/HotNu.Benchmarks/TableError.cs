using HotNu.Kinetics;
using HotNu.Kinetics.Fast;
using HotNu.Rates;
using HotNu.Studies;
using HotNu.Testing;

namespace HotNu.Benchmarks;

/// <summary>What interpolating the rates does to Y_B: the same pass with the tables, and with every rate computed afresh.</summary>
internal static class TableError
{
    public static void Run(int models)
    {
        Func<double, HardScatterings> hard = TableBuilder.InterpolatedHardScatterings();
        var random = new RandomModels(11);
        Card Heavy() => random.Typical(ModelKind.Massive) is var card && card.Number(Keys.M) > 20 ? card : Heavy();
        Console.WriteLine("| Models | Count | Median | 90 % | Worst |\n|---|---|---|---|---|");
        foreach (
            (string name, Func<Card> draw) in new (string, Func<Card>)[]
            {
                ("paper", () => random.Typical(ModelKind.TwoStates)),
                ("massive", () => random.Typical(ModelKind.Massive)),
                ("massive, above 20 GeV", Heavy),
                ("the same, thermal start", () => Heavy().With("initial", "thermal")),
            }
        )
        {
            List<double> effects = InOrder.Map(
                Enumerable.Range(0, models).Select(_ => ScenarioReader.ReadScenario(draw())),
                scenario => Effect(scenario, hard),
                CancellationToken.None
            );
            Console.WriteLine(
                $"| {name} | {models} | {Timing.Quantile(effects, 0.5):0e0} | {Timing.Quantile(effects, 0.9):0e0} | {effects.Max():0e0} |"
            );
        }
    }

    private static double Effect(Scenario scenario, Func<double, HardScatterings> hard)
    {
        const int Level = 5,
            Modes = 24;
        Workspace workspace = Workspace.OfThisThread;
        var grid = ModeGrid.Quadrature(Modes, ModeRange.Of(scenario));
        return ReferenceFile.Deviation(
            new Pass(scenario, new(scenario), Level, Modes, workspace).Final.Baryon,
            new Pass(
                scenario,
                new(scenario),
                Level,
                new ModeSet(grid, new CollinearModeRates(grid.Momenta, new DirectModeRates(grid.Momenta, 0, hard))),
                workspace
            )
                .Final
                .Baryon
        );
    }
}
