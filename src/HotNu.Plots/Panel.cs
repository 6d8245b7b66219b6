using HotNu.Results;
using ScottPlot;
using SkiaSharp;

namespace HotNu.Plots;

/// <summary>One pair of axes with its curves. The legend stands above, where it hides nothing.</summary>
internal sealed class Panel : IDisposable
{
    public const float Width = 560,
        Left = 88,
        Right = 24,
        Bottom = 58,
        DataHeight = 340,
        LegendRow = 24;

    /// <summary>Okabe and Ito's colours, which stay distinct for colour-blind readers.</summary>
    public static readonly Color[] Palette = Color.FromHex([
        "#0072B2",
        "#D55E00",
        "#009E73",
        "#CC79A7",
        "#E69F00",
        "#56B4E9",
        "#000000",
    ]);

    private static readonly LinePattern[] Patterns =
    [
        LinePattern.Solid,
        LinePattern.DenselyDashed,
        LinePattern.Dashed,
        LinePattern.Solid,
        LinePattern.DenselyDashed,
        LinePattern.Dotted,
    ];
    private static readonly Color Shade = Color.FromHex("#EDEDED"),
        Observed = Color.FromHex("#777777");

    private readonly List<(string Label, LineStyle Style)> legend = [];
    private int curves;

    public Panel(Scale x, Scale y)
    {
        Typeface.Install();
        (X, Y, Plot) = (x, y, new());
        Plot.HideGrid();
        Plot.FigureBackground.Color = Colors.Transparent;
        Plot.Axes.Bottom.TickGenerator = x.Ticks();
        Plot.Axes.Left.TickGenerator = y.Ticks();
        Plot.Axes.Bottom.TickLabelStyle.FontSize = Plot.Axes.Left.TickLabelStyle.FontSize = 14;
        (Plot.Axes.Bottom.TickLabelStyle.OffsetY, Plot.Axes.Left.TickLabelStyle.OffsetY) = (6, 2);
    }

    public Scale X { get; }

    public Scale Y { get; }

    public Plot Plot { get; }

    public float FullWidth { get; init; } = Width;

    public float LegendHeight => LegendRow * Places().Select(place => place.Row + 1).DefaultIfEmpty(0).Max();

    public void Curve(string? label, IEnumerable<double> xs, IEnumerable<double> ys, int? style = null)
    {
        int index = style ?? curves++;
        Coordinates[] points =
        [
            .. xs.Zip(ys, (x, y) => new Coordinates(X[x], Y[y])).Where(point => double.IsFinite(point.X)),
        ];
        ScottPlot.Plottables.Scatter line = Plot.Add.Scatter(points, Palette[index % Palette.Length]);
        (line.LineWidth, line.LinePattern, line.MarkerSize) = (
            2,
            Patterns[index % Patterns.Length],
            points.Length <= 25 ? 6 : 0
        );
        Note(label, line.LineStyle);
    }

    public void Dots(string? label, IEnumerable<(double X, double Y)> points, Color colour, float size)
    {
        Coordinates[] placed =
        [
            .. points.Select(point => new Coordinates(X[point.X], Y[point.Y])).Where(point => point.AreReal),
        ];
        if (placed.Length > 0)
        {
            Plot.Add.ScatterPoints(placed, colour).MarkerSize = size;
            Note(label, new() { Color = colour, Width = 0 });
        }
    }

    /// <summary>The measured Y_B with its error. The band is never thinner than a line.</summary>
    public void ObservedBand()
    {
        const double Value = Result.ObservedBaryonYield,
            Error = Result.ObservedBaryonYieldError;
        double half = Math.Max((Y[Value + Error] - Y[Value - Error]) / 2, (Y.To - Y.From) * 1.2 / DataHeight);
        Plot.Add.VerticalSpan(Y[Value] - half, Y[Value] + half, Observed).LineWidth = 0;
        Note("observed Y_{B}", new() { Color = Observed, Width = 4 });
    }

    /// <summary>Shades the range of x that the given values span.</summary>
    public void Shaded(string label, IReadOnlyList<double> xs)
    {
        if (xs.Count > 0)
        {
            Plot.Add.HorizontalSpan(X[xs.Min()], X[xs.Max()], Shade).LineWidth = 0;
            Note(label, new() { Color = Shade, Width = 14 });
        }
    }

    /// <summary>Adds to the legend. A style of no width stands for dots.</summary>
    public void Note(string? label, LineStyle style)
    {
        if (label is not null)
        {
            legend.Add((label, style));
        }
    }

    public void Draw(SKCanvas canvas, float top)
    {
        Plot.Axes.SetLimits(X.From, X.To, Y.From, Y.To);
        Plot.Layout.Fixed(new PixelPadding(Left, Right, Bottom, top));
        Plot.RenderManager.ClearCanvasBeforeEachRender = false;
        Plot.Render(canvas, new PixelRect(0, FullWidth, top + DataHeight + Bottom, 0));
        Notation.Draw(
            canvas,
            X.Label,
            (Left + FullWidth - Right - Notation.Draw(null, X.Label, 0, 0)) / 2,
            top + DataHeight + Bottom - 12
        );
        canvas.Save();
        canvas.RotateDegrees(-90);
        Notation.Draw(canvas, Y.Label, -(top + (DataHeight + Notation.Draw(null, Y.Label, 0, 0)) / 2), 19);
        canvas.Restore();
        foreach (((string label, LineStyle style), (float x, int row)) in legend.Zip(Places()))
        {
            float y = top - LegendHeight + LegendRow * row + 12;
            DrawSwatch(canvas, style, x, y - 5);
            Notation.Draw(canvas, label, x + 34, y);
        }
    }

    public void Dispose() => Plot.Dispose();

    private static void DrawSwatch(SKCanvas canvas, LineStyle style, float x, float y)
    {
        using var paint = new SKPaint { Color = style.Color.ToSKColor(), IsAntialias = true };
        if (style.Width == 0)
        {
            canvas.DrawCircle(x + 22, y, 4, paint);
            return;
        }

        (paint.IsStroke, paint.StrokeWidth, paint.PathEffect) = (true, style.Width, style.Pattern.GetPathEffect());
        canvas.DrawLine(x, y, x + 28, y, paint);
    }

    private IEnumerable<(float X, int Row)> Places()
    {
        (float x, int row) = (Left, 0);
        foreach (float width in legend.Select(entry => 50 + Notation.Draw(null, entry.Label, 0, 0)))
        {
            (x, row) = x + width > FullWidth + 10 && x > Left ? (Left, row + 1) : (x, row);
            yield return (x, row);
            x += width;
        }
    }
}
