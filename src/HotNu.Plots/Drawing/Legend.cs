using ScottPlot;
using SkiaSharp;

namespace HotNu.Plots;

/// <summary>A label, and the area, line or dot that it explains.</summary>
internal sealed record LegendEntry(string Label, Color? Fill = null, Pen? Pen = null, Dot? Dot = null);

/// <summary>Entries in rows of a given width. It stands above the axes, where it hides nothing.</summary>
internal sealed class Legend
{
    private const float RowHeight = 23,
        SwatchWidth = 28,
        SwatchHeight = 14,
        LabelIndent = SwatchWidth + 7,
        Gap = 18;

    private readonly List<(LegendEntry Entry, Lettering Label, SKPoint Start)> placed = [];

    public Legend(IEnumerable<LegendEntry> entries, float width)
    {
        var next = new SKPoint(0, RowHeight / 2);
        foreach (LegendEntry entry in entries.DistinctBy(entry => entry.Label))
        {
            var label = new Lettering(entry.Label, Lettering.Small);
            float entryWidth = LabelIndent + label.Width;
            if (next.X > 0 && next.X + entryWidth > width)
            {
                next = new(0, next.Y + RowHeight);
            }

            placed.Add((entry, label, next));
            Width = Math.Max(Width, next.X + entryWidth);
            Height = next.Y + RowHeight / 2;
            next.X += entryWidth + Gap;
        }
    }

    /// <summary>More than was given only if a single entry is.</summary>
    public float Width { get; }

    public float Height { get; }

    public void Draw(Page page, float left, float top)
    {
        foreach ((LegendEntry entry, Lettering label, SKPoint start) in placed)
        {
            SKPoint at = start + new SKPoint(left, top);
            DrawSwatch(page, entry, at);
            page.Write(label, at.X + LabelIndent, at.Y);
        }
    }

    private static void DrawSwatch(Page page, LegendEntry entry, SKPoint start)
    {
        if (entry.Fill is Color fill)
        {
            page.Fill(SKRect.Create(start.X, start.Y - SwatchHeight / 2, SwatchWidth, SwatchHeight), fill);
        }

        if (entry.Pen is not null)
        {
            page.Line(start, start + new SKPoint(SwatchWidth, 0), entry.Pen);
        }

        if (entry.Dot is not null)
        {
            page.Mark(
                start + new SKPoint(0.7f * SwatchWidth, 0),
                entry.Dot with
                {
                    Size = Math.Max(entry.Dot.Size, 7),
                }
            );
        }
    }
}
