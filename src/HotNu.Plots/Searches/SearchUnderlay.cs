using HotNu.Input;
using HotNu.Model;
using HotNu.Observables;
using ScottPlot;

namespace HotNu.Plots;

/// <summary>What searches exclude and will reach, as the ground of a panel of one mixing against the mass.</summary>
internal sealed class SearchUnderlay
{
    private static readonly string[] FlavourSymbols = ["e", "μ", "τ"];

    private static readonly Color Excluded = Color.FromHex("#CCCCCC"),
        PartlyExcluded = Color.FromHex("#808080").WithAlpha(0.18),
        LongLived = Color.FromHex("#A89050").WithAlpha(0.18),
        LongLivedLabel = Color.FromHex("#857650");

    private static readonly Pen LimitEdge = new(Color.FromHex("#999999"), 1.5f);

    /// <summary>Apart from the colours of the first two regions and of the dots.</summary>
    private static readonly Color[] ReachColours = Color.FromHex([
        "#00805D",
        "#9A4F96",
        "#8C6D31",
        "#333333",
        "#2B8CA8",
    ]);

    /// <summary>The flavour whose mixing is plotted, or null for the total.</summary>
    private readonly int? flavour;

    private readonly Band[] bands;
    private readonly string[] futureExperiments;

    public SearchUnderlay(IReadOnlyList<Band> all, Dataset data, Column mass, Column mixing)
    {
        if (!mass.IsMass() || !mixing.IsMixing())
        {
            throw new InputException(
                $"--searches needs a mass on x and a mixing on y, and these are {InputException.Show(mass.Name)} and "
                    + $"{InputException.Show(mixing.Name)}. --y takes {string.Join(", ", Names.Mixings)}."
            );
        }

        int named = Array.FindIndex(Keys.FlavourNames, name =>
            mixing.Name.EndsWith("_" + name, StringComparison.Ordinal)
        );
        flavour = named < 0 ? null : named;
        bands = [.. all.Where(band => flavour is null || Applies(band, named))];
        futureExperiments = [.. all.Where(band => !band.IsLimit).Select(band => band.Experiment).Distinct()];
        double[] masses = AtLeastADecade(data.Values(mass));
        X = new(Scale.Log(Notation.Title(mass), masses, margin: data.Content == Content.Region ? 0 : 0.01), row =>
            mass[row]
        );
        double[] mixings = AtLeastADecade([.. data.Values(mixing), .. EdgesToShow(masses.Min(), masses.Max())]);
        Y = new(Scale.Log(Notation.Title(mixing), mixings, margin: 0.06), row => mixing[row]);
        MassRange = (masses.Min(), masses.Max());
    }

    public ColumnAxis X { get; }

    public ColumnAxis Y { get; }

    /// <summary>A model with several states or flavours has other limits, so the reader must be told.</summary>
    public string Footnote =>
        flavour is int only
            ? $"Limits and reach (dashed) are for one state that mixes with ν_{{{FlavourSymbols[only]}}} alone."
            : "Limits and reach (dashed) are for one state that mixes with one flavour. "
                + "Each reach is for its best flavour, and BBN for its weakest.";

    private int[] Flavours => flavour is int only ? [only] : [.. Enumerable.Range(0, SterileModel.Flavours)];

    private (double Lightest, double Heaviest) MassRange { get; }

    public void Draw(Panel panel)
    {
        Zone nucleosynthesis = Zone.Below("BBN", SmallestMixings(), X.Scale, Y.Scale);
        Zone[] limits = Zones(bands.Where(band => band.IsLimit));
        panel.Overlap(
            [
                [nucleosynthesis.Outline],
            ],
            LongLived
        );
        panel.LabelLater(Name(nucleosynthesis, LongLivedLabel), nucleosynthesis.PlacesBelowTop());
        if (flavour is null)
        {
            Shade(panel, [limits], PartlyExcluded, "excluded for some flavour");
            DrawReach(panel);
            Shade(panel, [.. Flavours.Select(a => Zones(LimitsOn(a)))], Excluded, "excluded for every flavour");
        }
        else
        {
            // The fill hides all of the outlines but the outer half of the outermost.
            DrawReach(panel);
            Array.ForEach(limits, zone =>
                panel.Line([.. zone.Outline, zone.Bottom[0]], LimitEdge, repelsLabels: false)
            );
            Shade(panel, [limits], Excluded, "excluded by searches");
        }

        panel.RepelLabels(Zone.LowestEdge(limits));
        foreach ((Zone zone, double[] xs) in Zone.Leading(limits).DistinctBy(leader => leader.Zone.Name))
        {
            Zone named = zone with { Name = Shortened(zone.Name) };
            panel.LabelLater(Name(named, Styles.DarkGrey), zone.PlacesAboveBottom(xs));
        }
    }

    /// <summary>Production in Z decays takes any flavour.</summary>
    private static bool Applies(Band band, int flavour) => (band.Flavour ?? flavour) == flavour;

    private static Lettering Name(Zone zone, Color colour) => new(zone.Name, Lettering.Tiny) { Colour = colour };

    /// <summary>"CMS displaced" is CMS. The area of a search has little room.</summary>
    private static string Shortened(string name) =>
        name.Split(' ', 2) is [string acronym, string rest]
        && !acronym.Any(char.IsLower)
        && rest.All(c => c == ' ' || char.IsLower(c))
            ? acronym
            : name;

    /// <summary>The bands are straight between their nodes only on logarithmic axes, which need some width.</summary>
    private static double[] AtLeastADecade(double[] values)
    {
        double[] positive = [.. values.Where(value => value > 0 && double.IsFinite(value)).DefaultIfEmpty(1)];
        double middle = Math.Sqrt(positive.Min()) * Math.Sqrt(positive.Max());
        return [Math.Min(positive.Min(), middle / Math.Sqrt(10)), Math.Max(positive.Max(), middle * Math.Sqrt(10))];
    }

    /// <summary>Fills what all of the sets cover.</summary>
    private static void Shade(Panel panel, Zone[][] sets, Color colour, string label)
    {
        IEnumerable<Coordinates[]> Outlines(Zone[] set) => set.Select(zone => zone.Outline);
        panel.Overlap([.. sets.Select(Outlines)], colour);
        if (sets.All(set => set.Any(zone => zone.IsVisible)))
        {
            panel.ExplainLast(new(label, Fill: colour));
        }
    }

    /// <summary>The deepest reach, and enough above the typical limit to see the excluded area.</summary>
    private IEnumerable<double> EdgesToShow(double lightest, double heaviest)
    {
        static double? Lowest(IEnumerable<Band> chosen, double mass) => chosen.Min(band => band.At(mass)?.Lower);
        double? WeakestLimit(double mass) => Flavours.Max(a => Lowest(LimitsOn(a), mass));
        double[] masses = [.. Between(lightest, heaviest)];
        double[] limits = [.. masses.Select(WeakestLimit).OfType<double>().Order()];
        IEnumerable<double> deepest = masses.Select(mass => Lowest(bands, mass)).OfType<double>();
        return limits.Length == 0 ? deepest : deepest.Append(Math.Min(1, 20 * limits[3 * limits.Length / 4]));
    }

    private IEnumerable<Band> LimitsOn(int a) => bands.Where(band => band.IsLimit && Applies(band, a));

    private static IEnumerable<double> Between(double lightest, double heaviest)
    {
        const int Steps = 150;
        return Enumerable
            .Range(0, Steps + 1)
            .Select(step => lightest * Math.Pow(heaviest / lightest, (double)step / Steps));
    }

    private IEnumerable<(double Mass, double Mixing)> SmallestMixings()
    {
        const double Beyond = 1.2;
        return Between(Math.Max(MassRange.Lightest / Beyond, Keys.LightestMass), MassRange.Heaviest * Beyond)
            .Select(mass => (mass, Flavours.Min(a => Nucleosynthesis.SmallestMixing(mass, a))));
    }

    private Zone[] Zones(IEnumerable<Band> chosen) =>
        [.. chosen.Select(band => Zone.Of(Markup.Plain(band.Experiment), band, X.Scale, Y.Scale))];

    private void DrawReach(Panel panel)
    {
        foreach (
            IGrouping<string, Band> experiment in bands.Where(band => !band.IsLimit).GroupBy(band => band.Experiment)
        )
        {
            Band best = experiment.MinBy(band => band.Nodes.Min(node => node.Lower))!;
            string suffix = flavour is null && best.Flavour is int a ? $" ({FlavourSymbols[a]})" : "";
            Zone zone = Zone.Of(Markup.Plain(experiment.Key) + suffix, best, X.Scale, Y.Scale);
            if (!zone.IsVisible)
            {
                continue;
            }

            Color colour = ReachColours[Array.IndexOf(futureExperiments, experiment.Key) % ReachColours.Length];
            var pen = new Pen(colour, 1.3f) { Pattern = new([5, 3], 0, "reach") };
            panel.Line(zone.KnownEdges, pen);
            panel.LabelLater(Name(zone, colour), zone.PlacesNearBottom(), otherwise: new(zone.Name, Pen: pen));
        }
    }
}
