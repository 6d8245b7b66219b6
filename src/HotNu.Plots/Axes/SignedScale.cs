namespace HotNu.Plots;

/// <summary>An axis for values of both signs and many sizes: even in asinh, so logarithmic away from zero.</summary>
internal sealed class SignedScale : Scale
{
    private readonly Extent extent;

    /// <summary>The power of ten of the ticks next to zero. Well within them the axis is linear.</summary>
    private readonly int innermost;

    private readonly double linearWidth;

    /// <summary>The ends of the axis, other than zero.</summary>
    private readonly double[] ends;

    public SignedScale(string title, IEnumerable<double> values, double smallest, double margin)
    {
        Title = title;
        innermost = Markup.Exponent(Math.Max(smallest, Extent.Smallest));
        linearWidth = Math.Pow(10, innermost) / 3;

        // A side of zero that holds any value reaches at least to its first tick, so that it has a label.
        double[] finite = [0, .. values.Where(value => Math.Abs(value) < Extent.Largest)];
        double AtLeastFirstTick(double end) => Math.CopySign(Math.Max(Math.Abs(end), Math.Pow(10, innermost)), end);
        ends = [.. new[] { finite.Min(), finite.Max() }.Where(end => end != 0).Select(AtLeastFirstTick)];
        extent = Extent.Of(ends.Append(0).Select(Stretch), margin);
    }

    public override string Title { get; }

    public override double this[double value] => extent.FractionOf(Stretch(value));

    protected override Scale Between(Extent ends)
    {
        double[] both = [ends.From, ends.To];
        double smallest = Math.Pow(10, innermost);
        if (ends.From > 0)
        {
            return Log(Title, both);
        }

        bool reachesTicks = ends.To >= 0 && both.All(end => end == 0 || Math.Abs(end) >= smallest);
        return reachesTicks ? Signed(Title, both, smallest, margin: 0) : Linear(Title, both, margin: 0);
    }

    protected override IEnumerable<IEnumerable<Tick>> Candidates()
    {
        int decades = ends.Select(Outermost).DefaultIfEmpty(innermost).Max() - innermost + 1;
        return Enumerable.Range(1, decades).Select(Ticks);
    }

    private static int Outermost(double end) => Markup.Exponent(Math.Abs(end));

    private double Stretch(double value) => Math.Asinh(value / linearWidth);

    /// <summary>Each side counts its labels from its outer end, so that neither goes without.</summary>
    private IEnumerable<Tick> Ticks(int stride)
    {
        int nearestToZero = innermost + stride - 1;
        bool isZeroCrowded = ends.Any(end => Outermost(end) < nearestToZero);
        yield return new(0, isZeroCrowded ? null : "0");
        foreach (double end in ends)
        {
            int sign = Math.Sign(end);
            int outermost = Outermost(end);
            for (int power = outermost; power >= innermost; power--)
            {
                bool isLabelled = power == outermost || ((outermost - power) % stride == 0 && power >= nearestToZero);
                yield return new(sign * Math.Pow(10, power), isLabelled ? Markup.PowerOfTen(power, sign) : null);
            }
        }
    }
}
