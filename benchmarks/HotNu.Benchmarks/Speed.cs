using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using HotNu.Kinetics;
using HotNu.Kinetics.Fast;
using HotNu.Numerics.Simd;
using HotNu.Results;
using HotNu.Testing;

namespace HotNu.Benchmarks;

/// <summary>Time and allocations from a card to Y_B with its error bar, beside the error that is left.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class Speed
{
    /// <summary>A multiple of the number of points in each set.</summary>
    private const int PointsPerCall = 420;

    private Card[] cards = [];
    private Workspace workspace = null!;

    public static IEnumerable<string> Cases =>
        [
            .. "ABCDEFG".Select(name => $"{name}"),
            "named-points",
            "two-steriles",
            "two-steriles massive",
            "three-steriles",
            "massive-points",
            "massive-points full",
            .. Enum.GetValues<SimdWidth>().Where(width => width <= Cpu.Widest).Select(width => $"named-points {width}"),
        ];

    [ParamsSource(nameof(Cases))]
    public string Points { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        (Card[] set, workspace) = Set(Points);
        cards = [.. Enumerable.Range(0, PointsPerCall).Select(i => Timing.Perturbed(set[i % set.Length]))];
    }

    [Benchmark(OperationsPerInvoke = PointsPerCall)]
    public double Solve() => cards.Sum(card => Solver.Solve(card, workspace).BaryonYield);

    internal static int Run(bool quick)
    {
        ManualConfig config = DefaultConfig
            .Instance.AddJob(
                (quick ? Job.Dry : Job.ShortRun.WithWarmupCount(1)).WithToolchain(InProcessEmitToolchain.Instance)
            )
            .AddColumn(new Deviation("Median error", 0.5), new Deviation("Worst error", 1))
            .WithSummaryStyle(
                SummaryStyle
                    .Default.WithMaxParameterColumnWidth(30)
                    .WithTimeUnit(Perfolizer.Horology.TimeUnit.Millisecond)
            );
        config = quick
            ? config.AddFilter(new BenchmarkDotNet.Filters.SimpleFilter(test => test.Parameters[nameof(Points)] is "A"))
            : config;
        return BenchmarkRunner.Run<Speed>(config).Reports is [_, ..] reports && reports.All(report => report.Success)
            ? 0
            : 1;
    }

    private static (Card[] Cards, Workspace Workspace) Set(string name)
    {
        string[] words = name.Split(' ');
        Card[] cards =
            name.Length == 1
                ? [ReferenceFile.Named(name[0])]
                : [.. ReferenceFile.Rows(words[0]).Select(row => row.Card)];
        return words.Length == 1 ? (cards, new(Cpu.Widest))
            : Enum.TryParse(words[1], out SimdWidth width) ? (cards, new(width))
            : (Array.ConvertAll(cards, card => card.With(SettingKeys.Physics.Name, words[1])), new(Cpu.Widest));
    }

    /// <summary>A quantile of the deviation from runs at a tolerance of 1e-5.</summary>
    private sealed class Deviation(string name, double quantile) : IColumn
    {
        private static readonly Dictionary<string, double[]> Known = [];

        public string Id => name;

        public string ColumnName => name;

        public string Legend => $"Relative to |Y_B| + {Precision.Floor}, against a tolerance of 1e-5";

        public bool AlwaysShow => true;

        public ColumnCategory Category => ColumnCategory.Custom;

        public int PriorityInCategory => 0;

        public bool IsNumeric => true;

        public UnitType UnitType => UnitType.Dimensionless;

        public bool IsAvailable(Summary summary) => true;

        public bool IsDefault(Summary summary, BenchmarkCase benchmarkCase) => false;

        public string GetValue(Summary summary, BenchmarkCase benchmarkCase, SummaryStyle style) =>
            GetValue(summary, benchmarkCase);

        public string GetValue(Summary summary, BenchmarkCase benchmarkCase)
        {
            string points = (string)benchmarkCase.Parameters[nameof(Points)];
            if (!Known.TryGetValue(points, out double[]? deviations))
            {
                (Card[] cards, Workspace workspace) = Set(points);
                Known[points] = deviations = Array.ConvertAll(cards, card =>
                    ReferenceFile.Deviation(Solver.Solve(card, workspace).BaryonYield, ErrorBar.Tight(card).BaryonYield)
                );
            }

            return $"{Timing.Quantile(deviations, quantile):0.0e0}";
        }
    }
}
