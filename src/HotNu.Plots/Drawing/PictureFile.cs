using System.Security;
using System.Text;
using System.Xml;
using HotNu.Input;
using HotNu.Output;
using SkiaSharp;

namespace HotNu.Plots;

/// <summary>The three formats. None of them needs a font on the reader's machine.</summary>
internal static class PictureFile
{
    public static readonly string[] Extensions = [Png, Svg, Pdf];

    private const string Png = ".png",
        Svg = ".svg",
        Pdf = ".pdf";

    private const float PixelsPerPoint = 1.5f;

    /// <summary>Plots are mostly flat colour, on which filters and harder compression only take time.</summary>
    private static readonly SKPngEncoderOptions Compression = new(SKPngEncoderFilterFlags.NoFilters, zLibLevel: 3);

    public static string FormatOf(string path)
    {
        string extension = Path.GetExtension(path).ToLowerInvariant();
        return Extensions.Contains(extension)
            ? extension
            : throw new InputException(
                $"--out {InputException.Show(path)} is not allowed. It must end in {string.Join(", ", Extensions)}."
            );
    }

    public static void Write(string path, Sheet sheet)
    {
        Action<Sheet, Stream> write = FormatOf(path) switch
        {
            Png => WritePng,
            Svg => WriteSvg,
            _ => WritePdf,
        };

        // Skia would swallow a failure to write, such as a full disk, so it only ever writes to memory.
        using var picture = new MemoryStream();
        write(sheet, picture);
        OutputFile.Write(path, picture.WriteTo);
    }

    private static void WritePng(Sheet sheet, Stream stream)
    {
        int width = (int)(PixelsPerPoint * sheet.Size.Width),
            height = (int)(PixelsPerPoint * sheet.Size.Height);
        using var surface = SKSurface.Create(new SKImageInfo(width, height, SKColorType.Rgba8888, SKAlphaType.Opaque));
        surface.Canvas.Scale(PixelsPerPoint);
        sheet.Draw(new(surface.Canvas, outlines: false));
        using SKPixmap pixels = surface.PeekPixels();
        pixels.Encode(stream, Compression);
    }

    private static void WritePdf(Sheet sheet, Stream stream)
    {
        using var document = SKDocument.CreatePdf(stream);
        sheet.Draw(new(document.BeginPage(sheet.Size.Width, sheet.Size.Height), outlines: false));
        document.Close();
    }

    /// <summary>Letters are outlines, as many viewers ignore embedded fonts. The description holds the text.</summary>
    private static void WriteSvg(Sheet sheet, Stream stream)
    {
        using var drawn = new MemoryStream();
        Page page;
        using (SKCanvas canvas = SKSvgCanvas.Create(SKRect.Create(sheet.Size), drawn))
        {
            page = new(canvas, outlines: true);
            sheet.Draw(page);
        }

        string svg = Encoding.UTF8.GetString(drawn.ToArray());
        int endOfRootTag = svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal));
        string text = string.Concat(string.Join('\n', page.Texts).Where(XmlConvert.IsXmlChar));
        string viewBox = $" viewBox=\"0 0 {(int)sheet.Size.Width} {(int)sheet.Size.Height}\"";
        string description = $"\n<desc>{SecurityElement.Escape(text)}</desc>";
        stream.Write(Encoding.UTF8.GetBytes(svg.Insert(endOfRootTag + 1, description).Insert(endOfRootTag, viewBox)));
    }
}
