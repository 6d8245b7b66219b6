using HotNu.Studies;

namespace HotNu.Benchmarks;

/// <summary>What <c>observables</c> and <c>dilution</c> add to the time of a point.</summary>
internal static class ObservableCost
{
    public static void Run(int points)
    {
        Card ranges = Card.Parse(
            "M=0.1:15:log dM=1e-12:1e-3:log ordering=normal re_z=0:3.14 im_z=-7:7 phi1=0:6.28 delta=0:6.28".Split(' ')
        );
        Compare(ranges, ObservableKeys.Observables, points);
        Compare(ranges.With("physics", "full"), ObservableKeys.Dilution, Math.Max(points / 10, 1));
    }

    /// <summary>Two scans take turns, and the fastest run of each counts.</summary>
    private static void Compare(Card ranges, Key key, int points)
    {
        (double without, double with) = (double.PositiveInfinity, double.PositiveInfinity);
        for (int round = 0; round < 7; round++)
        {
            without = Math.Min(without, Milliseconds(ranges, points));
            with = Math.Min(with, Milliseconds(ranges.Add(key, SwitchKey.On), points));
        }

        double percent = 100 * (with / without - 1);
        Console.WriteLine(
            $"{key.Name}: {without:0.000} ms a point without, {with:0.000} ms with, {percent:+0.0;-0.0} %"
        );
    }

    private static double Milliseconds(Card card, int points)
    {
        using var scan = new Scan(card, points);
        TimeSpan start = Environment.CpuUsage.TotalTime;
        scan.Run(cells => Output.Csv.Line(cells), new() { Threads = 1 });
        return (Environment.CpuUsage.TotalTime - start).TotalMilliseconds / points;
    }
}
