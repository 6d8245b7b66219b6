using ScottPlot.TickGenerators;
using SkiaSharp;

namespace HotNu.Plots;

internal enum Side
{
    Bottom,
    Left,
    Right,
}

/// <summary>A scale along one side of a rectangle, with as many labels as fit. We letter it, for the indices.</summary>
internal sealed class Ruler
{
    private const float TickRoom = 9,
        LineHeight = 19,
        TitleRoom = 32,
        LabelGap = 12;

    private readonly Scale scale;
    private readonly Side side;
    private readonly float length;

    /// <summary>Whether the labels lie across the axis, and not along it.</summary>
    private readonly bool crosswise;

    private readonly float labelDepth;

    public Ruler(Scale scale, Side side, float length)
    {
        this.scale = scale;
        this.side = side;
        this.length = length;
        Tick[]? along = side == Side.Bottom ? FirstThatFits(label => Label(label).Width + LabelGap) : null;
        crosswise = along is null;
        Ticks = along ?? FirstThatFits(_ => LineHeight) ?? scale.Rulings().Last();
        float widest = Labelled(Ticks).Select(tick => Label(tick.Label!).Width).DefaultIfEmpty(0).Max();
        labelDepth = crosswise ? widest : LineHeight;
    }

    public IReadOnlyList<Tick> Ticks { get; }

    /// <summary>The room that labels and title take beside the rectangle.</summary>
    public float Depth => TickRoom + labelDepth + TitleRoom;

    /// <summary>The marks alone, for ScottPlot to draw.</summary>
    public NumericManual Marks()
    {
        var marks = new NumericManual();
        foreach (Tick tick in Ticks)
        {
            double position = Math.Clamp(scale[tick.Value], 0, 1);
            if (tick.Label is null)
            {
                marks.AddMinor(position);
            }
            else
            {
                marks.AddMajor(position, "");
            }
        }

        return marks;
    }

    public void Draw(Page page, SKRect frame)
    {
        foreach (Tick tick in Labelled(Ticks))
        {
            Lettering label = Label(tick.Label!);
            SKPoint at = Place(frame, scale[tick.Value], crosswise ? TickRoom : TickRoom + LineHeight / 2);
            page.Write(crosswise ? TurnedOutwards(label) : label, at.X, at.Y);
        }

        var title = new Lettering(scale.Title)
        {
            Alignment = Lettering.Centred,
            Rotation = side == Side.Bottom ? 0 : Lettering.Upright,
        };
        float shrinkage = Math.Min(1, 1.1f * length / title.Width);
        SKPoint middle = Place(frame, 0.5, Depth - TitleRoom / 2 + 1);
        page.Write(title with { Size = shrinkage * title.Size }, middle.X, middle.Y);
    }

    /// <summary>The point at a position along the axis, and at a distance outside it.</summary>
    public SKPoint Place(SKRect frame, double position, float distance) =>
        side switch
        {
            Side.Bottom => new(frame.Left + (float)position * length, frame.Bottom + distance),
            Side.Left => new(frame.Left - distance, frame.Bottom - (float)position * length),
            _ => new(frame.Right + distance, frame.Bottom - (float)position * length),
        };

    private static Lettering Label(string text) => new(text, Lettering.Small) { Alignment = Lettering.Centred };

    private static Tick[] Labelled(IEnumerable<Tick> ticks) => [.. ticks.Where(tick => tick.Label is not null)];

    private Lettering TurnedOutwards(Lettering label) =>
        side switch
        {
            Side.Bottom => label with { Alignment = Lettering.RightAligned, Rotation = Lettering.Upright },
            Side.Left => label with { Alignment = Lettering.RightAligned },
            _ => label with { Alignment = 0 },
        };

    /// <param name="room">The length of axis that a label needs.</param>
    private Tick[]? FirstThatFits(Func<string, float> room)
    {
        bool AreApart(Tick one, Tick next) =>
            (scale[next.Value] - scale[one.Value]) * length >= (room(one.Label!) + room(next.Label!)) / 2;
        bool Fit(Tick[] labelled) =>
            (labelled.Length > 1 || scale is CategoryScale)
            && labelled.Zip(labelled.Skip(1), AreApart).All(areApart => areApart);
        return scale.Rulings().FirstOrDefault(ticks => Fit(Labelled(ticks)));
    }
}
