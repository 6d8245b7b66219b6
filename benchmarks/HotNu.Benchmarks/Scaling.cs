using HotNu.Kinetics;
using HotNu.Kinetics.Fast;
using HotNu.Numerics.Simd;
using HotNu.Results;
using HotNu.Studies;
using HotNu.Testing;

namespace HotNu.Benchmarks;

/// <summary>How the time grows with steps, modes and threads, and how near the kernel is to the core's peak.</summary>
internal static class Scaling
{
    public static void Run()
    {
        Scenario scenario = ScenarioReader.ReadScenario(ReferenceFile.Named('A'));
        Console.WriteLine("| Steps | Modes | ms | ns for a step of a mode |\n|---|---|---|---|");
        foreach ((int level, int modes) in new[] { (3, 24), (33, 24), (3, 240), (33, 240) })
        {
            Pass Solve() => new(scenario, new(scenario), level, modes, Workspace.OfThisThread);
            double seconds = Timing.Median(31, () => () => Solve());
            Console.WriteLine(
                $"| {Solve().Steps} | {modes} | {1e3 * seconds:0.00} | {1e9 * seconds / (Solve().Steps * modes):0} |"
            );
        }

        Card[] cards =
        [
            .. Enumerable
                .Repeat(ReferenceFile.Rows("two-steriles"), 40)
                .SelectMany(rows => rows)
                .Select(row => Timing.Perturbed(row.Card)),
        ];
        double Time(int threads) =>
            Timing.Seconds(() => InOrder.Run(cards, Solver.Solve, _ => { }, threads, CancellationToken.None));

        // On a shared machine the second core comes and goes, so the runs alternate and the spread is shown.
        double[] gains = [.. Enumerable.Range(0, 15).Select(_ => Time(1) / Time(2))];
        Console.WriteLine(
            $"\nTwo threads give {Timing.Quantile(gains, 0.5):0.00} times the throughput of one "
                + $"(the median of {gains.Length} rounds, from {gains.Min():0.00} to {gains.Max():0.00})."
        );

        int lanes = Cpu.Widest == SimdWidth.Avx512 ? Lanes512.Count : Lanes256.Count;
        double peak = Cpu.Widest == SimdWidth.Avx512 ? Peak<Lanes512>() : Peak<Lanes256>(),
            operations = CountedLane.PerModeStep(scenario);
        var workspace = new Workspace(Cpu.Widest);
        double total = Timing.Seconds(() => Array.ForEach(cards, card => Solver.Solve(card, workspace))),
            rate = operations * workspace.ModeSteps / lanes / total;
        Console.WriteLine(
            $"A step of a mode takes {operations:0} operations. "
                + $"Whole solves run at {rate / 1e9:0.0}e9 vector operations a second, "
                + $"{100 * rate / peak:0} % of the {peak / 1e9:0.0}e9 of a loop of nothing but multiply-adds."
        );
    }

    private static double Peak<T>()
        where T : unmanaged, ILanes<T>
    {
        const int Rounds = 20_000_000,
            Chains = 12;
        return (double)Rounds * Chains / Timing.Median(5, () => () => MultiplyAdd<T>(Rounds));
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
    private static double MultiplyAdd<T>(int rounds)
        where T : unmanaged, ILanes<T>
    {
        T x = 1.0 / rounds,
            a = 1,
            b = 2,
            c = 3,
            d = 4,
            e = 5,
            f = 6,
            g = 7,
            h = 8,
            i = 9,
            j = 10,
            k = 11,
            l = 12;
        for (int round = 0; round < rounds; round++)
        {
            (a, b, c, d) = (T.AddProduct(a, x, x), T.AddProduct(b, x, x), T.AddProduct(c, x, x), T.AddProduct(d, x, x));
            (e, f, g, h) = (T.AddProduct(e, x, x), T.AddProduct(f, x, x), T.AddProduct(g, x, x), T.AddProduct(h, x, x));
            (i, j, k, l) = (T.AddProduct(i, x, x), T.AddProduct(j, x, x), T.AddProduct(k, x, x), T.AddProduct(l, x, x));
        }

        return T.Sum(a + b + c + d + e + f + g + h + i + j + k + l);
    }
}
