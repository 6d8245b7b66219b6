using ScottPlot.TickGenerators;

namespace HotNu.Plots;

/// <summary>An axis: its label, the map from values to positions, and its ticks.</summary>
internal sealed class Scale
{
    private readonly Func<double, double> map;
    private readonly (double Value, string? Label)[] ticks;

    private Scale(string label, Func<double, double> map, double from, double to, IEnumerable<(double, string?)> ticks)
    {
        (Label, this.map, From, To) = (label, map, from, to);
        this.ticks = [.. ticks];
    }

    public string Label { get; }

    /// <summary>The positions of the two ends.</summary>
    public double From { get; }

    public double To { get; }

    /// <summary>The position of a value, or NaN if it has none.</summary>
    public double this[double value] => map(value);

    /// <summary>Logarithmic for positive values that span decades and crowd at the low end, else linear.</summary>
    public static Scale Suited(string label, IReadOnlyCollection<double> values, double margin = 0)
    {
        double[] sorted = [.. values.Distinct().Order()];
        bool even = sorted.Length > 2 && sorted[sorted.Length / 2] > 0.4 * sorted[^1];
        return sorted[0] > 0 && sorted[^1] > 5 * sorted[0] && !even
            ? Log(label, values, margin)
            : Linear(label, values, margin);
    }

    public static Scale Linear(string label, IEnumerable<double> values, double margin = 0.05)
    {
        (double from, double to) = Ends(values, margin);
        double largest = Math.Max(Math.Abs(from), Math.Abs(to)),
            decade = Math.Pow(10, Math.Floor(Math.Log10((to - from) / 4)));
        int exponent = largest is >= 0.01 and < 1e4 ? 0 : (int)Math.Floor(Math.Log10(largest));
        double step = decade * Array.Find([1, 2, 5, 10], factor => (to - from) / (factor * decade) <= 9) / 2;
        IEnumerable<double> multiples = Enumerable.Range(0, 20).Select(i => Math.Ceiling(from / step) + i);
        return new(
            exponent == 0 ? label : $"{label}  [{Notation.PowerOfTen(exponent)}]",
            value => value,
            from,
            to,
            multiples.Select(n =>
                (
                    n * step,
                    n % 2 == 0
                        ? Input.Numbers.Short(n * step / Math.Pow(10, exponent) + 0.0, 12).Replace('-', '−')
                        : null
                )
            )
        );
    }

    public static Scale Log(string label, IEnumerable<double> values, double margin = 0)
    {
        (double from, double to) = Ends(values.Where(value => value > 0).Select(Math.Log10), margin);
        return to - from < 0.6
            ? Linear(label, values, margin)
            : new(label, value => value > 0 ? Math.Log10(value) : double.NaN, from, to, Decades(from, to, 9));
    }

    /// <summary>Logarithmic on both sides of zero, and linear within <paramref name="decades"/> below the largest value.</summary>
    public static Scale Signed(string label, IEnumerable<double> values, int decades, double margin = 0.05)
    {
        double[] all = [0, .. values.Where(double.IsFinite)];
        double top = Math.Log10(Math.Max(all.Max(Math.Abs), 1e-300)),
            bottom = Math.Ceiling(top) - decades;
        double Map(double value) => Math.Asinh(value / Math.Pow(10, bottom));
        (double from, double to) = Ends(all.Select(Map), margin);
        (double Value, string? Label)[] positive =
        [
            .. Decades(bottom, Math.Ceiling(top), 6).Where(tick => tick.Value >= Math.Pow(10, bottom)),
        ];
        return new(
            label,
            Map,
            from,
            to,
            [
                (0, "0"),
                .. positive.Skip(1),
                .. positive.Skip(1).Select(tick => (-tick.Value, tick.Label is null ? null : "−" + tick.Label)),
            ]
        );
    }

    /// <summary>Linear where that shows all curves, else <see cref="Signed"/>.</summary>
    public static Scale ForSigned(string label, IEnumerable<double> values)
    {
        double[] all = [.. values.Where(double.IsFinite)],
            sizes = [.. all.Select(Math.Abs).Order()];
        double span = Math.Log10(sizes[^1] / (sizes[sizes.Length / 4] + 1e-300));
        return span < 1.5 || sizes[^1] == 0 ? Linear(label, all) : Signed(label, all, (int)Math.Clamp(span + 2, 3, 7));
    }

    public NumericManual Ticks()
    {
        var generator = new NumericManual();
        foreach (
            (double value, string? label) in ticks.Where(tick =>
                map(tick.Value) >= From - 1e-9 * (To - From) && map(tick.Value) <= To + 1e-9 * (To - From)
            )
        )
        {
            if (label is null)
            {
                generator.AddMinor(map(value));
            }
            else
            {
                generator.AddMajor(map(value), label);
            }
        }

        return generator;
    }

    private static IEnumerable<(double Value, string? Label)> Decades(double from, double to, int mostLabels)
    {
        int stride = (int)Math.Ceiling((to - from) / mostLabels);
        return from exponent in Enumerable.Range((int)Math.Floor(@from), (int)(to - @from) + 2)
            from digit in Enumerable.Range(1, stride > 1 ? 1 : 9)
            let value = digit * Math.Pow(10, exponent)
            select (
                value,
                to - @from < 2.1
                    ? digit is 1 or 2 or 5
                        ? Notation.Number(value)
                        : null
                    : digit == 1 && exponent % stride == 0
                        ? Notation.PowerOfTen(exponent)
                        : null
            );
    }

    private static (double From, double To) Ends(IEnumerable<double> positions, double margin)
    {
        double[] finite = [.. positions.Where(double.IsFinite).DefaultIfEmpty(0)];
        (double from, double to) = (finite.Min(), finite.Max());
        double pad =
            to > from ? margin * (to - from)
            : from == 0 ? 1
            : Math.Abs(from) / 10;
        return (from - pad, to + pad);
    }
}
