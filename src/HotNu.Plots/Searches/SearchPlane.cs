using HotNu.Input;
using HotNu.Model;
using HotNu.Observables;

namespace HotNu.Plots;

/// <summary>The plane of a mass and one mixing: the bands that apply in it, and axes that show them.</summary>
internal sealed class SearchPlane
{
    /// <summary>Evenly spaced in the logarithm, from one end of the axis to the other.</summary>
    private readonly double[] masses;

    public SearchPlane(Dataset data, Column mass, Column mixing, PlotOptions options)
    {
        if (!mass.IsMass() || !mixing.IsMixing())
        {
            throw new InputException(
                $"--searches needs a mass on x and a mixing on y, and these are {InputException.Show(mass.Name)} and "
                    + $"{InputException.Show(mixing.Name)}. --y takes {string.Join(", ", Names.Mixings)}."
            );
        }

        int[] all = [.. Enumerable.Range(0, SterileModel.Flavours)];
        bool IsPlotted(int a) => mixing.Name.EndsWith("_" + Keys.FlavourNames[a], StringComparison.OrdinalIgnoreCase);
        Flavours = all.Any(IsPlotted) ? Array.FindAll(all, IsPlotted) : all;
        Bands = [.. options.Searches!.Where(band => Flavours.Any(a => Applies(band, a)))];

        double margin = data.Content == Content.Region ? 0 : 0.015;
        Extent exponents = Exponents(options.XRange, data.Values(mass), margin);
        const int Steps = 150;
        masses =
        [
            .. Enumerable.Range(0, Steps + 1).Select(i => Math.Pow(10, exponents.From + exponents.Width * i / Steps)),
        ];
        X = new(new LogScale(Notation.Title(mass), exponents, sign: +1), row => mass[row]);

        double[] edges = [.. EdgesToShow()];
        if (edges.Length == 0)
        {
            options.Notice($"None of the searches covers {mixing.Name} at these masses.");
        }

        Extent decades = Exponents(options.YRange, [.. data.Values(mixing), .. edges], margin: 0.04);
        Y = new(new LogScale(Notation.Title(mixing), decades, sign: +1), row => mixing[row]);
    }

    public ColumnAxis X { get; }

    public ColumnAxis Y { get; }

    /// <summary>The flavour whose mixing is plotted, or all three for the total.</summary>
    public int[] Flavours { get; }

    public bool IsTotal => Flavours.Length > 1;

    public Band[] Bands { get; }

    public IEnumerable<Band> LimitsOn(int flavour) => Bands.Where(band => band.IsLimit && Applies(band, flavour));

    /// <summary>Below this edge a state lives too long for nucleosynthesis, whichever of the flavours it has.</summary>
    public IEnumerable<(double Mass, double Mixing)> LifetimeEdge() =>
        masses
            .Where(mass => mass >= Keys.LightestMass && mass <= Keys.HeaviestMass)
            .Select(mass => (mass, Flavours.Min(a => Nucleosynthesis.SmallestMixing(mass, a))));

    /// <summary>Production in Z decays takes any flavour.</summary>
    private static bool Applies(Band band, int flavour) => (band.Flavour ?? flavour) == flavour;

    /// <summary>The bands are straight between their nodes only on logarithmic axes, which need some width.</summary>
    private static Extent Exponents(Extent? chosen, double[] values, double margin)
    {
        if (chosen is { } range)
        {
            return range.From > 0 && range.To >= 3 * range.From
                ? new(Math.Log10(range.From), Math.Log10(range.To))
                : throw new InputException("with --searches, a range must be positive and span a factor of 3.");
        }

        IEnumerable<double> sizes = values.Where(value => value is > Extent.Smallest and < Extent.Largest);
        double[] exponents = [.. sizes.Select(Math.Log10).DefaultIfEmpty(0)];
        double middle = (exponents.Min() + exponents.Max()) / 2;
        return Extent.Of([.. exponents, middle - 0.5, middle + 0.5], margin);
    }

    /// <summary>The deepest edge at each mass, and enough above most of the limits to see the excluded area.</summary>
    private IEnumerable<double> EdgesToShow()
    {
        static double? Lowest(IEnumerable<Band> bands, double mass) => bands.Min(band => band.At(mass)?.Lower);
        double? WeakestLimit(double mass) => Flavours.Max(a => Lowest(LimitsOn(a), mass));
        double[] limits = [.. masses.Select(WeakestLimit).OfType<double>().Order()];
        IEnumerable<double> deepest = masses.Select(mass => Lowest(Bands, mass)).OfType<double>();
        if (limits.Length == 0)
        {
            return deepest;
        }

        double top = Math.Min(1, 20 * limits[3 * limits.Length / 4]);
        return deepest.Where(edge => edge < top).Append(top);
    }
}
