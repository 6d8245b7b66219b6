using HotNu.Results;
using ScottPlot;
using SkiaSharp;

namespace HotNu.Plots;

/// <summary>
/// One pair of axes and what is drawn between them. ScottPlot sees only positions, in the unit square, so that
/// each kind of scale is written once.
/// </summary>
internal sealed class Panel(Scale x, Scale y) : IDisposable
{
    public const double Observed = Result.ObservedBaryonYield;

    /// <summary>A curve of more points than this shows no dots.</summary>
    private const int MostDottedPoints = 25;

    private readonly List<LegendEntry> legend = [];
    private readonly List<LegendEntry> legendEnd = [];
    private readonly Labels labels = new();
    private int curves;

    public Scale X => x;

    public Scale Y => y;

    public Plot Plot { get; } = Typeface.NewPlot();

    /// <summary>The size of the rectangle between the axes.</summary>
    public SKSize Size { get; init; } = new(450, 340);

    public string? Title { get; init; }

    public bool HasAxes { get; init; } = true;

    /// <summary>For a finished panel. Labels that find no free place within it join its legend.</summary>
    public IEnumerable<(LegendEntry Entry, bool IsLast)> LegendEntries()
    {
        legendEnd.AddRange(labels.Settle(Size));
        return legend.Select(entry => (entry, false)).Concat(legendEnd.Select(entry => (entry, true)));
    }

    /// <summary>Joins values in the next style.</summary>
    public void Curve(string? label, IEnumerable<double> xs, IEnumerable<double> ys) =>
        Curve(label, [.. xs.Zip(ys, (x, y) => new Coordinates(X[x], Y[y]))], Styles.Pen(curves++));

    /// <summary>It has a gap wherever a position is missing, and a dot for a point between two gaps.</summary>
    public void Curve(string? label, Coordinates[] points, Pen pen)
    {
        Line(points, pen);
        bool IsReal(int index) => index >= 0 && index < points.Length && points[index].AreReal;
        bool IsAlone(int index) => !IsReal(index - 1) && !IsReal(index + 1);
        var dot = new Dot(pen.Colour, 2.5f * pen.Width);
        Dots(points.Where((_, index) => points.Length <= MostDottedPoints || IsAlone(index)), dot);
        if (label is not null)
        {
            Explain(new(label, Pen: pen));
        }
    }

    public void Line(IEnumerable<Coordinates> positions, Pen pen, bool repelsLabels = true)
    {
        Coordinates[] points = Thinned([.. positions.Select(point => point.AreReal ? point : Coordinates.NaN)]);
        Plot.Add.ScatterLine(points).LineStyle = pen.ToStyle();
        Plot.Add.Plottable(Layers.EndOfDashes());
        if (repelsLabels)
        {
            RepelLabels(points);
        }
    }

    /// <summary>Keeps labels off a line, which need not be drawn.</summary>
    public void RepelLabels(Coordinates[] line) => labels.AvoidLine(line);

    public void Dots(IEnumerable<Coordinates> positions, Dot dot, string? label = null)
    {
        Dots(positions.Select(position => (position, dot)));
        if (label is not null)
        {
            Explain(new(label, Dot: dot));
        }
    }

    /// <summary>Later dots lie on top. Those that they hide are left out, or a million would all be in the file.</summary>
    public void Dots(IEnumerable<(Coordinates At, Dot Dot)> dots)
    {
        (double, double) Spot((Coordinates At, Dot Dot) dot) =>
            (Math.Round(dot.At.X * Size.Width / 1.5), Math.Round(dot.At.Y * Size.Height / 1.5));
        (Coordinates At, Dot Dot)[] seen = [.. dots.Where(dot => dot.At.AreReal).Reverse().DistinctBy(Spot).Reverse()];
        Plot.Add.Plottable(Layers.Dots(seen));
        labels.AvoidDots(seen.Select(dot => dot.At));
    }

    /// <summary>Fills a polygon. Tiles seal their seams with an outline, or the paper would shine through them.</summary>
    public void Area(IEnumerable<Coordinates> corners, Color colour, bool sealsSeams = false)
    {
        ScottPlot.Plottables.Polygon polygon = Plot.Add.Polygon([.. corners]);
        polygon.FillColor = polygon.LineColor = colour;
        polygon.LineWidth = sealsSeams ? 0.6f : 0;
    }

    /// <inheritdoc cref="Layers.Overlap"/>
    public void Overlap(IEnumerable<Coordinates[]>[] sets, Color colour) =>
        Plot.Add.Plottable(Layers.Overlap(sets, colour));

    /// <summary>Fills the panel with pixels, from its top line down. Each holds a position in the map.</summary>
    public void Image(double[,] pixels, IColormap map, Color missing)
    {
        ScottPlot.Plottables.Heatmap image = Plot.Add.Heatmap(pixels);
        image.Colormap = map;
        image.NaNCellColor = missing;
        image.ManualRange = new(0, 1);
        image.Rectangle = new(0, 1, 0, 1);
        image.Update();
    }

    public void ZeroLine()
    {
        if (Y is not CategoryScale && Y[0] is > 0 and < 1)
        {
            Line([new(0, Y[0]), new(1, Y[0])], new(Styles.LightGrey, 1));
        }
    }

    /// <summary>The measured Y_B with its error. The band is never thinner than a line.</summary>
    public void ObservedBand()
    {
        const double Error = Result.ObservedBaryonYieldError;
        double halfHeight = Math.Max((Y[Observed + Error] - Y[Observed - Error]) / 2, 1.2 / Size.Height);
        Plot.Add.VerticalSpan(Y[Observed] - halfHeight, Y[Observed] + halfHeight, Styles.Grey).LineWidth = 0;
        ExplainLast(new("observed Y_{B}", Pen: new(Styles.Grey, 3)));
    }

    /// <summary>Shades the range of x that the given values span.</summary>
    public void Shade(string label, IReadOnlyList<double> xs)
    {
        if (xs.Count > 0)
        {
            Plot.Add.HorizontalSpan(X[xs.Min()], X[xs.Max()], Styles.PaleGrey).LineWidth = 0;
            ExplainLast(new(label, Fill: Styles.PaleGrey));
        }
    }

    public void Explain(LegendEntry entry) => legend.Add(entry);

    /// <summary>For the ground and the marks of a panel, which follow its subject in the legend.</summary>
    public void ExplainLast(LegendEntry entry) => legendEnd.Add(entry);

    /// <summary>Text at a position, on top of all else.</summary>
    public void Annotate(Lettering text, Coordinates at) => labels.Put(text, at);

    /// <summary>Text at the first of some places that is still free when the panel is finished.</summary>
    public void LabelLater(Lettering text, IEnumerable<Coordinates> places, LegendEntry? otherwise = null) =>
        labels.PutLater(text, places, otherwise);

    /// <summary>Draws the contents, and the frame with the marks of the two rulers.</summary>
    public void Draw(Page page, SKRect frame, Ruler bottom, Ruler left)
    {
        const float Surround = 10;
        Plot.HideGrid();
        Plot.Axes.AntiAlias(true);
        Plot.FigureBackground.Color = Colors.Transparent;
        Plot.RenderManager.ClearCanvasBeforeEachRender = false;
        Plot.Axes.Bottom.TickGenerator = bottom.Marks();
        Plot.Axes.Left.TickGenerator = left.Marks();
        Plot.Axes.Frameless(!HasAxes);
        Plot.Axes.SetLimits(0, 1, 0, 1);
        Plot.Layout.Fixed(new PixelPadding(Surround));

        int saved = page.Canvas.Save();
        page.Canvas.Translate(frame.Left - Surround, frame.Top - Surround);
        RenderOnce(page.Canvas, new(0, Size.Width + 2 * Surround, Size.Height + 2 * Surround, 0));
        page.Canvas.RestoreToCount(saved);
        labels.Draw(page, frame);
    }

    public void Dispose() => Plot.Dispose();

    /// <summary>Plot.Render draws a new plot twice, which doubles the file and darkens all that is translucent.</summary>
    private void RenderOnce(SKCanvas canvas, PixelRect area)
    {
        using var pack = new RenderPack(Plot, area, canvas);
        foreach (IRenderAction action in Plot.RenderManager.RenderActions)
        {
            pack.CanvasState.Save();
            action.Render(pack);
            pack.CanvasState.RestoreAll();
        }
    }

    /// <summary>A history has thousands of rows. Those that nobody could tell from the last only cost time.</summary>
    private Coordinates[] Thinned(Coordinates[] line)
    {
        const double SmallestStep = 0.6;
        List<Coordinates> kept = [];
        for (int i = 0; i < line.Length; i++)
        {
            bool isInner = i > 0 && i + 1 < line.Length && line[i + 1].AreReal;
            if (!(isInner && line[i].Distance(kept[^1]) * Size.Width < SmallestStep))
            {
                kept.Add(line[i]);
            }
        }

        return [.. kept];
    }
}
