using HotNu.Input;
using HotNu.Kinetics;
using HotNu.Kinetics.Fast;
using HotNu.Kinetics.Paper;

namespace HotNu.Studies.Paper;

/// <summary>What each numerical choice does to the benchmark, in search of the gap between our Y_B and the paper's.</summary>
internal sealed class Gap
{
    private static readonly double[] Switches = [10, 30, 100, 300, 1000, 3000];

    private readonly Benchmark benchmark;
    private readonly Scenario scenario;
    private readonly Dictionary<PaperSettings, double> bySwitch = [];

    public Gap(Benchmark benchmark, Action<long, long> progress)
    {
        (this.benchmark, scenario) = (benchmark, benchmark.Result.Scenario);
        PaperSettings[] runs =
        [
            .. Switches
                .Reverse()
                .SelectMany(at =>
                    new PaperSettings[] { new(at, PaperMethod.StepScale), new(at, PaperMethod.StepScale, Sudden: true) }
                ),
        ];
        progress(0, runs.Length);
        InOrder.Run(
            runs,
            settings => (settings, PaperMethod.Run(scenario, PaperMethod.Modes, settings).Yields.Baryon),
            run =>
            {
                bySwitch[run.settings] = run.Baryon;
                progress(bySwitch.Count, runs.Length);
            },
            Environment.ProcessorCount,
            CancellationToken.None
        );
    }

    /// <summary>In per cent.</summary>
    public double SpreadOverSwitch => 100 * Math.Abs(AtSwitch(3000, true) / AtSwitch(1000, true) - 1);

    public string Report()
    {
        static string Rows<T>(IEnumerable<T> items, Func<T, string> row) => string.Join('\n', items.Select(row));
        return $"""
            ## What moves the benchmark

            The paper's 1.3e-10 is {Relative(1.3e-10)} from our {Numbers.Short(
                benchmark.Result.BaryonYield
            )}. Rounding to two digits
            allows {Relative(1.25e-10)} to {Relative(1.35e-10)}. Each table gives Y_B, and its distance from ours.

            The paper's own method gives {Cell(benchmark.ByPaperMethod.BaryonYield)}, with an error of {Numbers.Short(
                benchmark.ByPaperMethod.BaryonYieldError,
                2
            )}.

            | `H_fast_switch` | blended, as `method = "paper"` does | sudden, as in the paper |
            |---|---|---|
            {Rows(Switches, at =>
                $"| {Numbers.Exact(at)} | {Cell(AtSwitch(at, false))} | {Cell(AtSwitch(at, true))} |"
            )}

            The paper does not say what momentum grid it used. These are trapezoidal rules on 0.01 < k/T < 20:

            | Modes | even in ln k | even in k |
            |---|---|---|
            {Rows<int>([10, 20, 50, 100, 200, 500], count =>
                $"| {count} | {Cell(OnGrid(count, true))} | {Cell(OnGrid(count, false))} |"
            )}

            | `T_max` in GeV | Y_B |
            |---|---|
            {Rows<string>(["1e6", "3e6", "1e7", "1e8", NumberKey.Auto], start =>
                $"| {start} | {Cell(Benchmark.YieldWith("T_max=" + start))} |"
            )}

            """;
    }

    private double AtSwitch(double at, bool sudden) => bySwitch[new(at, PaperMethod.StepScale, sudden)];

    private string Relative(double baryonYield) =>
        FormattableString.Invariant($"{100 * (baryonYield / benchmark.Result.BaryonYield - 1):+0.00;-0.00;0.00} %");

    private string Cell(double baryonYield) => $"{Numbers.Short(baryonYield)} ({Relative(baryonYield)})";

    private double OnGrid(int count, bool logarithmic)
    {
        const double Top = 20;
        double step = (logarithmic ? Math.Log(Top / scenario.KMin) : Top - scenario.KMin) / (count - 1);
        var grid = ModeGrid.Of([
            .. Enumerable
                .Range(0, count)
                .Select(i =>
                {
                    double k = logarithmic ? scenario.KMin * Math.Exp(i * step) : scenario.KMin + i * step;
                    return (k, step * (logarithmic ? k : 1) / (i == 0 || i == count - 1 ? 2 : 1));
                }),
        ]);
        Workspace workspace = Workspace.OfThisThread;
        return new Pass(scenario, new(scenario), 18, workspace.Modes(scenario, grid), workspace).Final.Baryon;
    }
}
