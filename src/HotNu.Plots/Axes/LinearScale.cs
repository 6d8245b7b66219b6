using System.Globalization;

namespace HotNu.Plots;

/// <summary>An even axis. Its labels stay short, as the title takes the digits and the power that they share.</summary>
internal sealed class LinearScale : Scale
{
    private const int MostSteps = 8;

    /// <summary>An axis narrower than this fraction of its values is labelled from an offset.</summary>
    private const double Narrow = 1e-3;

    private static readonly int[] StepFactors = [1, 2, 5, 10, 20, 50];

    private readonly string quantity;
    private readonly Extent extent;
    private readonly double offset;

    /// <summary>The labels count in units of ten to this power.</summary>
    private readonly int exponent;

    public LinearScale(string title, Extent extent)
    {
        this.extent = extent;
        quantity = title;
        if (extent.Width < Narrow * extent.Size)
        {
            double lastDigit = Math.Pow(10, Math.Ceiling(Math.Log10(extent.Width)));
            offset = Math.Round(extent.Middle / lastDigit) * lastDigit;
            title += (offset > 0 ? " − " : " + ") + Markup.Number(Math.Abs(offset), digits: 14);
        }

        double largestLabel = new Extent(extent.From - offset, extent.To - offset).Size;
        exponent = Markup.NeedsPower(largestLabel) ? Markup.Exponent(largestLabel) : 0;
        Title = exponent == 0 ? title : $"{title}  [{Markup.PowerOfTen(exponent)}]";
    }

    public override string Title { get; }

    public override double this[double value] => extent.FractionOf(value);

    /// <summary>Widens an axis until each side of zero on which values can be seen has a label.</summary>
    public static Extent WithTickOnEachSide(Extent axis, Extent values)
    {
        double visible = values.Width / 200;
        if (values.From > -visible || values.To < visible)
        {
            return axis;
        }

        // A wider axis may take longer steps, and then needs to be wider still.
        double step = Steps(axis).First();
        var wider = new Extent(Math.Min(axis.From, -step), Math.Max(axis.To, step));
        return wider == axis ? axis : WithTickOnEachSide(wider, values);
    }

    /// <summary>A range of decades is meant to be logarithmic, even for values that lie close together.</summary>
    protected override Scale Between(Extent ends) =>
        ends.From > 0 && ends.To >= 100 * ends.From
            ? Log(quantity, [ends.From, ends.To])
            : new LinearScale(quantity, ends);

    protected override IEnumerable<IEnumerable<Tick>> Candidates() => Steps(extent).Select(Ticks);

    private static IEnumerable<double> Steps(Extent extent)
    {
        double decade = Math.Pow(10, Markup.Exponent(extent.Width / MostSteps));
        return StepFactors.Select(factor => factor * decade).Where(step => extent.Width / step <= MostSteps);
    }

    private IEnumerable<Tick> Ticks(double step)
    {
        int decimals = Math.Max(0, exponent - Markup.Exponent(step));
        double first = Math.Floor((extent.From - offset) / step);
        for (int count = 0; count <= MostSteps + 1; count++)
        {
            double fromOffset = (first + count) * step;
            string label = (fromOffset / Math.Pow(10, exponent)).ToString($"F{decimals}", CultureInfo.InvariantCulture);
            yield return new(offset + fromOffset, fromOffset == 0 ? "0" : Markup.WithMinusSign(label));
            yield return new(offset + fromOffset + step / 2);
        }
    }
}
