using ScottPlot;
using SkiaSharp;

namespace HotNu.Plots;

/// <summary>Leaves out what nobody could see, since a history has thousands of rows and a scan millions.</summary>
internal static class Thinning
{
    /// <summary>In points: the shortest step of a line, and the width of the spot that one dot hides.</summary>
    private const double ShortestStep = 0.6,
        SpotWidth = 1.5;

    /// <summary>The ends of each stretch stay.</summary>
    public static Coordinates[] OfLine(Coordinates[] line, SKSize panel)
    {
        List<Coordinates> kept = [];
        for (int i = 0; i < line.Length; i++)
        {
            bool isInner = i > 0 && i + 1 < line.Length && line[i + 1].AreReal;
            bool isHidden = isInner && line[i].Distance(kept[^1]) * panel.Width < ShortestStep;
            if (!isHidden)
            {
                kept.Add(line[i]);
            }
        }

        return [.. kept];
    }

    /// <summary>The last dot on each spot stays.</summary>
    public static (Coordinates At, Dot Dot)[] OfDots(IEnumerable<(Coordinates At, Dot Dot)> dots, SKSize panel)
    {
        (double X, double Y) Spot(Coordinates at) =>
            (Math.Round(at.X * panel.Width / SpotWidth), Math.Round(at.Y * panel.Height / SpotWidth));
        return [.. dots.Reverse().DistinctBy(dot => Spot(dot.At)).Reverse()];
    }
}
