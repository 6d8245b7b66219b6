using System.Diagnostics;

namespace HotNu.Benchmarks;

internal static class Timing
{
    private static readonly Random Noise = new(1);

    public static string Processor =>
        File.Exists("/proc/cpuinfo")
            ? string.Join(
                ", ",
                File.ReadLines("/proc/cpuinfo")
                    .Take(5)
                    .Skip(2)
                    .Reverse()
                    .Select(line => line.Replace("\t", "", StringComparison.Ordinal))
            )
            : "unknown CPU";

    /// <summary>Another mass and other couplings each time, so that nothing of a model can be reused.</summary>
    public static Card Perturbed(Card card) =>
        card.With(Keys.M, card.Number(Keys.M) * (1 - 1e-3 * Noise.NextDouble()))
            .With(Keys.Delta, card.Number(Keys.Delta) + 1e-3 * Noise.NextDouble());

    /// <summary>The median in seconds, after one run to warm up.</summary>
    public static double Median(int runs, Func<Action> prepare) =>
        Quantile(Enumerable.Range(0, runs + 1).Select(_ => Seconds(prepare())).ToArray().Skip(1), 0.5);

    public static double Seconds(Action action)
    {
        long start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>The processor time of this process, which leaves out its waiting for a core.</summary>
    public static double CpuSeconds(Action action)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        action();
        return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }

    public static double Quantile(IEnumerable<double> values, double share) =>
        MathNet.Numerics.Statistics.Statistics.Quantile(values, share);
}
