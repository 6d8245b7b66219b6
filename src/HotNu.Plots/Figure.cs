using HotNu.Input;
using HotNu.Output;
using SkiaSharp;

namespace HotNu.Plots;

/// <summary>Panels in rows, saved as PNG, SVG or PDF. It owns the panels.</summary>
internal sealed class Figure(params Panel[][] rows) : IDisposable
{
    public static readonly string[] Extensions = [".png", ".svg", ".pdf"];

    private const float PngScale = 1.5f;

    public static string RequireFormat(string path) =>
        Path.GetExtension(path).ToLowerInvariant() is var extension && Extensions.Contains(extension)
            ? extension
            : throw new InputException(
                $"--out {InputException.Show(path)} is not allowed. It must end in {string.Join(", ", Extensions)}."
            );

    public void Save(string path)
    {
        string extension = RequireFormat(path);
        var size = new SKSize(rows.Max(row => row.Sum(panel => panel.FullWidth)), rows.Sum(Height));
        OutputFile.Write(path, stream =>
        {
            if (extension == ".pdf")
            {
                using var document = SKDocument.CreatePdf(stream);
                Draw(document.BeginPage(size.Width, size.Height), size);
                document.Close();
            }
            else if (extension == ".svg")
            {
                using SKCanvas canvas = SKSvgCanvas.Create(SKRect.Create(size), stream);
                Draw(canvas, size);
            }
            else
            {
                using var surface = SKSurface.Create(
                    new SKImageInfo((int)(PngScale * size.Width), (int)(PngScale * size.Height))
                );
                surface.Canvas.Scale(PngScale);
                Draw(surface.Canvas, size);
                using SKImage image = surface.Snapshot();
                using SKData data = image.Encode();
                data.SaveTo(stream);
            }
        });
    }

    public void SaveAll(string pathWithoutExtension) =>
        Array.ForEach(Extensions, extension => Save(pathWithoutExtension + extension));

    public void Dispose() => Array.ForEach([.. rows.SelectMany(row => row)], panel => panel.Dispose());

    private static float Top(Panel[] row) => 14 + row.Max(panel => panel.LegendHeight);

    private static float Height(Panel[] row) => Top(row) + Panel.DataHeight + Panel.Bottom;

    private void Draw(SKCanvas canvas, SKSize size)
    {
        using var white = new SKPaint { Color = SKColors.White };
        canvas.DrawRect(SKRect.Create(size), white);
        float y = 0;
        foreach (Panel[] row in rows)
        {
            float x = 0;
            foreach (Panel panel in row)
            {
                int saved = canvas.Save();
                canvas.Translate(x, y);
                panel.Draw(canvas, Top(row));
                canvas.RestoreToCount(saved);
                x += panel.FullWidth;
            }

            y += Height(row);
        }
    }
}
