namespace HotNu.Plots;

/// <summary>The stretch of the real line that an axis covers. It is never empty.</summary>
internal readonly record struct Extent(double From, double To)
{
    /// <summary>Sums and powers of numbers beyond these sizes leave the range of a double.</summary>
    public const double Smallest = 1e-290,
        Largest = 1e290;

    /// <summary>Numbers that agree to this fraction differ only by rounding.</summary>
    private const double Rounding = 1e-12;

    public double Width => To - From;

    public double Middle => From + Width / 2;

    /// <summary>The larger size of the two ends.</summary>
    public double Size => Math.Max(Math.Abs(From), Math.Abs(To));

    /// <summary>Whether the ends rise, by more than rounding, and can be computed with.</summary>
    public bool IsDrawable => Width > Rounding * Size && Size is > Smallest and < Largest;

    /// <summary>Covers the finite numbers, with a margin at each end as a fraction of the width.</summary>
    public static Extent Of(IEnumerable<double> numbers, double margin)
    {
        double[] finite = [.. numbers.Where(number => Math.Abs(number) < Largest).DefaultIfEmpty(0)];
        var tight = new Extent(finite.Min(), finite.Max());
        if (tight.Size < Smallest)
        {
            return new(-1, 1);
        }

        bool isPoint = tight.Width <= Rounding * tight.Size;
        double padding = isPoint ? tight.Size / 10 : margin * tight.Width;
        return new(tight.From - padding, tight.To + padding);
    }

    /// <summary>0 at the start and 1 at the end.</summary>
    public double FractionOf(double number) => (number - From) / Width;
}
