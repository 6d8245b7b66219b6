using HotNu.Input;
using HotNu.Results;
using MathNet.Numerics.Statistics;

namespace HotNu.Studies;

/// <summary>The quantiles of 16, 50 and 84 % of one column of a posterior.</summary>
internal sealed class ColumnQuantiles
{
    /// <summary>A phase gathers at the end of its period if its interval is this much shorter across it.</summary>
    private const double Shorter = 3;

    private static readonly double[] Shares = [0.16, 0.5, 0.84];

    private readonly double[] samples;

    private ColumnQuantiles(string name, double[] samples) =>
        (Name, this.samples, Values) = (name, samples, QuantilesOf(samples));

    public string Name { get; }

    public double[] Values { get; }

    /// <summary>Of each column of real numbers. Rows that leave it undefined do not count.</summary>
    public static IEnumerable<ColumnQuantiles> Of(IEnumerable<string> columns, string[][] rows)
    {
        foreach ((int column, string name) in columns.Index().Where(c => Keys.Find(c.Item) is null or NumberKey))
        {
            double[] samples = [.. rows.Select(row => Posterior.NumberIn(row[column])).Where(double.IsFinite)];
            if (samples.Length > 0)
            {
                yield return new(name, samples);
            }
        }
    }

    /// <summary>For a phase with one peak, which the end of its period cuts in two. Otherwise it is null.</summary>
    public string? Warning()
    {
        if (Measures.Find(Name) is not { IsPhase: true })
        {
            return null;
        }

        double centre = Math.Atan2(samples.Sum(Math.Sin), samples.Sum(Math.Cos));
        double[] across = QuantilesOf(samples.Select(phase => centre + Math.IEEERemainder(phase - centre, Math.Tau)));
        return Shorter * (across[^1] - across[0]) < Values[^1] - Values[0]
            ? $"{Name} gathers at the end of its period, so its quantiles mislead. Across that end they are "
                + $"{string.Join(", ", across.Select(value => Numbers.Short(value, 4)))}."
            : null;
    }

    private static double[] QuantilesOf(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        return Array.ConvertAll(Shares, share => SortedArrayStatistics.Quantile(sorted, share));
    }
}
