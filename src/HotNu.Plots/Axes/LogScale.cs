namespace HotNu.Plots;

/// <summary>An axis that is even in the logarithm.</summary>
/// <param name="title">The title.</param>
/// <param name="exponents">The extent in log₁₀ of the size.</param>
/// <param name="sign">The sign that all values share.</param>
internal sealed class LogScale(string title, Extent exponents, int sign) : Scale
{
    private const int MostLabels = 11,
        MostDecadesWithMinorTicks = 12;

    /// <summary>The leading digits that get a label, on axes of up to so many decades.</summary>
    private static readonly (double Decades, int[] Digits)[] Subdivisions =
    [
        (1, [1, 2, 3, 4, 6]),
        (1.7, [1, 2, 5]),
        (2.1, [1, 3]),
    ];

    private static readonly int[] Strides = [1, 2, 3, 5, 10, 20, 50, 100, 200];

    public override string Title => title;

    public override double this[double value]
    {
        get
        {
            double size = sign * value;
            double fraction = size > 0 ? exponents.FractionOf(Math.Log10(size)) : double.NaN;
            return sign > 0 ? fraction : 1 - fraction;
        }
    }

    protected override Scale Between(Extent ends) =>
        ends.From > 0 ? Log(title, [ends.From, ends.To]) : Linear(title, [ends.From, ends.To], margin: 0);

    protected override IEnumerable<IEnumerable<Tick>> Candidates()
    {
        foreach ((_, int[] digits) in Subdivisions.Where(division => exponents.Width < division.Decades))
        {
            yield return Ticks((digit, power) => digits.Contains(digit) ? Markup.Number(Value(digit, power)) : null);
        }

        foreach (int stride in Strides.Where(stride => exponents.Width / stride <= MostLabels))
        {
            yield return Ticks((digit, power) => digit == 1 && power % stride == 0 ? Decade(power) : null);
        }
    }

    /// <summary>Written out, if all on this axis are short.</summary>
    private string Decade(int power) =>
        exponents is { From: > -3, To: < 4 } ? Markup.Number(Value(1, power)) : Markup.PowerOfTen(power, sign);

    private double Value(int digit, int power) => sign * digit * Math.Pow(10, power);

    private IEnumerable<Tick> Ticks(Func<int, int, string?> label)
    {
        int lastDigit = exponents.Width <= MostDecadesWithMinorTicks ? 9 : 1;
        for (int power = (int)Math.Floor(exponents.From); power <= Math.Ceiling(exponents.To); power++)
        {
            for (int digit = 1; digit <= lastDigit; digit++)
            {
                yield return new(Value(digit, power), label(digit, power));
            }
        }
    }
}
