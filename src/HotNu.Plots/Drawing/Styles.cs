using ScottPlot;
using SkiaSharp;

namespace HotNu.Plots;

/// <summary>How a line is drawn.</summary>
internal sealed record Pen(Color Colour, float Width = 2)
{
    public LinePattern Pattern { get; init; } = LinePattern.Solid;

    public LineStyle ToStyle() => new(Width, Colour, Pattern) { AntiAlias = true };

    public SKPaint ToPaint()
    {
        using SKPathEffect? dashes = Pattern.GetPathEffect();
        return new()
        {
            Color = Colour.ToSKColor(),
            IsAntialias = true,
            IsStroke = true,
            StrokeWidth = Width,
            StrokeJoin = SKStrokeJoin.Round,
            PathEffect = dashes,
        };
    }
}

/// <summary>How a point is drawn.</summary>
internal sealed record Dot(Color Colour, float Size = 7, MarkerShape Shape = MarkerShape.FilledCircle)
{
    public MarkerStyle ToStyle() => new(Shape, Size, Colour);
}

/// <summary>Okabe and Ito's colours, which stay distinct for colour-blind readers, with dashes for print.</summary>
internal static class Styles
{
    public static readonly Color Blue = Color.FromHex("#0072B2"),
        Red = Color.FromHex("#D55E00"),
        Green = Color.FromHex("#009E73"),
        Purple = Color.FromHex("#CC79A7"),
        Orange = Color.FromHex("#E69F00"),
        SkyBlue = Color.FromHex("#56B4E9");

    public static readonly Color PaleGrey = Color.FromHex("#EDEDED"),
        LightGrey = Color.FromHex("#C8C8C8"),
        MidGrey = Color.FromHex("#A6A6A6"),
        Grey = Color.FromHex("#777777"),
        DarkGrey = Color.FromHex("#444444");

    public static readonly Pen Hairline = new(Colors.Black, 1);

    private static readonly Color[] Colours = [Blue, Red, Green, Purple, Orange, SkyBlue, Colors.Black];

    private static readonly LinePattern[] Patterns =
    [
        LinePattern.Solid,
        LinePattern.DenselyDashed,
        LinePattern.Dashed,
        LinePattern.Solid,
        LinePattern.DenselyDashed,
        LinePattern.Dotted,
    ];

    private static readonly MarkerShape[] Shapes =
    [
        MarkerShape.FilledCircle,
        MarkerShape.FilledSquare,
        MarkerShape.FilledTriangleUp,
        MarkerShape.FilledDiamond,
    ];

    /// <summary>How many series have a colour of their own.</summary>
    public static int Count => Colours.Length;

    public static Pen Pen(int series) =>
        new(Colours[series % Colours.Length]) { Pattern = Patterns[series % Patterns.Length] };

    public static Dot Dot(int series) => new(Colours[series % Colours.Length], Shape: Shapes[series % Shapes.Length]);
}
