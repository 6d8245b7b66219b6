using ScottPlot;

namespace HotNu.Plots;

/// <summary>Three shares that add up to 1.</summary>
internal readonly record struct Shares(double E, double Mu, double Tau)
{
    /// <summary>All τ is at the lower left, all e at the lower right, and all μ at the top.</summary>
    public Coordinates Position => new(0.5 + Ternary.Side * (E - Tau) / 2, Ternary.Base + Ternary.Height * Mu);
}

/// <summary>The frame of a triangle of shares, laid out as is usual for neutrino flavours.</summary>
internal static class Ternary
{
    /// <summary>In parts of the panel: the triangle's side, its height, and the room below it.</summary>
    public const double Side = 0.88,
        Height = Side * 0.8660254 / Aspect,
        Base = 0.125;

    /// <summary>The height of the panel over its width.</summary>
    private const double Aspect = 0.97;

    private static readonly Pen GridLine = new(Colors.Black.WithAlpha(0.16), 0.7f);

    public static Panel NewPanel(float width, string? title)
    {
        Scale unit = Scale.Linear("", [0, 1], margin: 0);
        return new(unit, unit)
        {
            HasAxes = false,
            Size = new(width, (float)Aspect * width),
            Title = title,
        };
    }

    public static void Frame(Panel panel)
    {
        // Each side carries the share that grows along it, counter-clockwise. The next share is zero there.
        DrawSide(panel, Names.Shares[0], (share, next) => new(share, next, 1 - share - next), rotation: 0);
        DrawSide(panel, Names.Shares[1], (share, next) => new(1 - share - next, share, next), rotation: 60);
        DrawSide(panel, Names.Shares[2], (share, next) => new(next, 1 - share - next, share), rotation: -60);
    }

    /// <summary>Ticks continue the lines of a constant share, which shows how to read each side.</summary>
    private static void DrawSide(Panel panel, string name, Func<double, double, Shares> at, float rotation)
    {
        const int Steps = 5;
        const double TickEnd = -0.018,
            LabelPlace = -0.06,
            TitlePlace = -0.135;
        panel.Line([at(0, 0).Position, at(1, 0).Position], Styles.Hairline);
        for (int step = 0; step <= Steps; step++)
        {
            double share = (double)step / Steps;
            panel.Line([at(share, 0).Position, at(share, 1 - share).Position], GridLine);
            panel.Line([at(share, 0).Position, at(share, TickEnd).Position], Styles.Hairline);
            var label = new Lettering(Markup.Number(share), Lettering.Small) { Alignment = Lettering.Centred };
            panel.Labels.Put(label, at(share, LabelPlace).Position);
        }

        var title = new Lettering(Notation.Symbol(name)) { Alignment = Lettering.Centred, Rotation = rotation };
        panel.Labels.Put(title, at((1 - TitlePlace) / 2, TitlePlace).Position);
    }
}
