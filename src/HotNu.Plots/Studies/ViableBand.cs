using HotNu.Studies;
using ScottPlot;

namespace HotNu.Plots;

/// <summary>One region in a panel. A mass without a viable model breaks it into stretches.</summary>
internal sealed class ViableBand
{
    /// <summary>The words of limited_by that get a mark. Where Y_B sets the bound, there is only the line.</summary>
    private static readonly (string Reason, string Label, MarkerShape Shape)[] Limits =
    [
        ("seesaw", "seesaw limit", MarkerShape.FilledCircle),
        ("excluded", "limit of exclusion", MarkerShape.FilledDiamond),
        ("loop", "limit of the loop correction", MarkerShape.FilledTriangleUp),
        ("range", "end of the range searched", MarkerShape.FilledSquare),
        ("unconfirmed", "may reach further", MarkerShape.Eks),
    ];

    private readonly List<List<Slice>> stretches =
    [
        [],
    ];
    private readonly List<Coordinates> loneBounds = [];
    private readonly ILookup<string, Coordinates> boundsByLimit;
    private readonly Color colour;
    private readonly string label;

    public ViableBand(Dataset data, Family region, ColumnAxis x, ColumnAxis y, int style)
    {
        Column bound = data[Region.BoundColumn],
            limit = data[Region.LimitColumn];
        Coordinates Place(int row) => new(x.Position(row), y.Position(row));
        bool IsDrawn(int row) => data.IsSolved(row) && Place(row).AreReal;
        label = region.Label ?? $"{Notation.Symbol(data.Asymmetry.Name)} reaches the observed value";
        colour = Styles.Pen(style).Colour;
        boundsByLimit = region.Rows.Where(IsDrawn).ToLookup(limit.Text, Place);
        foreach (IGrouping<double, int> atMass in region.Rows.GroupBy(x.Value).OrderBy(group => group.Key))
        {
            ILookup<string, Coordinates> bounds = atMass.Where(IsDrawn).ToLookup(bound.Text, Place);
            if (bounds.Contains("lower") && bounds.Contains("upper"))
            {
                stretches[^1].Add(new(bounds["lower"].First(), bounds["upper"].First()));
            }
            else
            {
                loneBounds.AddRange(bounds.SelectMany(end => end));
                stretches.Add([]);
            }
        }

        stretches.RemoveAll(stretch => stretch.Count == 0);
    }

    public double MeanHeight =>
        stretches
            .SelectMany(slices => slices)
            .Select(slice => slice.Upper.Y - slice.Lower.Y)
            .DefaultIfEmpty()
            .Average();

    private Color Tint => colour.MixedWith(Colors.White, 0.84);

    public void Fill(Panel panel) =>
        stretches.ForEach(stretch => panel.Area([.. Upper(stretch), .. Lower(stretch).Reverse()], Tint));

    public void Outline(Panel panel)
    {
        var edge = new Pen(colour);
        foreach (List<Slice> stretch in stretches)
        {
            // A single mass has no area, so a bar joins its bounds.
            Coordinates[] gap = stretch.Count > 1 ? [Coordinates.NaN] : [];
            panel.Line([.. Upper(stretch), .. gap, .. Lower(stretch)], edge);
        }

        panel.Dots(loneBounds, new Dot(colour, Shape: MarkerShape.OpenCircle));
        panel.Explain(new(label, Tint, edge));
        foreach (
            (string reason, string meaning, MarkerShape shape) in Limits.Where(limit =>
                boundsByLimit.Contains(limit.Reason)
            )
        )
        {
            panel.Dots(boundsByLimit[reason], new Dot(colour, shape == MarkerShape.FilledCircle ? 4.6f : 6.5f, shape));
            panel.ExplainLast(new(meaning, Dot: new(Styles.DarkGrey, Shape: shape)));
        }
    }

    private static IEnumerable<Coordinates> Upper(List<Slice> stretch) => stretch.Select(slice => slice.Upper);

    private static IEnumerable<Coordinates> Lower(List<Slice> stretch) => stretch.Select(slice => slice.Lower);

    /// <summary>The positions of the two bounds at one mass.</summary>
    private readonly record struct Slice(Coordinates Lower, Coordinates Upper);
}
