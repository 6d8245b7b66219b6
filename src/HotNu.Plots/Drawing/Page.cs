using ScottPlot;
using SkiaSharp;

namespace HotNu.Plots;

/// <summary>What a figure is drawn on. Lengths are in points, and y runs downwards.</summary>
/// <param name="canvas">The canvas of one file format.</param>
/// <param name="outlines">Whether letters become paths, for a format that cannot bring its font.</param>
internal sealed class Page(SKCanvas canvas, bool outlines)
{
    private readonly List<string> texts = [];

    public SKCanvas Canvas => canvas;

    /// <summary>All that has been written, as markup.</summary>
    public IReadOnlyList<string> Texts => texts;

    /// <summary>The anchor is level with the middle of the capitals.</summary>
    public void Write(Lettering lettering, float x, float y)
    {
        const float HalfCapital = 0.36f;
        texts.Add(lettering.Text.Replace(Markup.Escape, "", StringComparison.Ordinal));
        using var paint = new SKPaint { Color = lettering.Colour.ToSKColor(), IsAntialias = true };
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.Translate(x, y);
        canvas.RotateDegrees(lettering.Rotation);
        canvas.Translate(-lettering.Alignment * lettering.Width, HalfCapital * lettering.Size);
        foreach (Lettering.Run run in lettering.Runs())
        {
            using SKFont font = Lettering.Font(run.Size);
            if (outlines)
            {
                using SKPath letters = font.GetTextPath(run.Text, run.Start);
                canvas.DrawPath(letters, paint);
            }
            else
            {
                canvas.DrawText(run.Text, run.Start, font, paint);
            }
        }
    }

    public void Fill(SKRect rectangle, Color colour)
    {
        using var paint = new SKPaint { Color = colour.ToSKColor() };
        canvas.DrawRect(rectangle, paint);
    }

    public void Line(SKPoint from, SKPoint to, Pen pen)
    {
        using SKPaint paint = pen.ToPaint();
        canvas.DrawLine(from, to, paint);
    }

    public void Mark(SKPoint centre, Dot dot)
    {
        using var paint = Paint.NewDisposablePaint();
        Drawing.DrawMarker(canvas, paint, new Pixel(centre.X, centre.Y), dot.ToStyle());
    }
}
