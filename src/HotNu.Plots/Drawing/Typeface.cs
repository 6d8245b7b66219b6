using ScottPlot;
using SkiaSharp;

namespace HotNu.Plots;

/// <summary>The embedded font. Cluster nodes often have none, and text would then vanish without a word.</summary>
internal sealed class Typeface : IFontResolver
{
    private const string Name = "DejaVu Sans";

    static Typeface()
    {
        Regular = SKTypeface.FromStream(typeof(Typeface).Assembly.GetManifestResourceStream("DejaVuSans.ttf"));
        Fonts.FontResolvers.Insert(0, new Typeface());
        Fonts.Default = Name;
    }

    public static SKTypeface Regular { get; }

    /// <summary>A plot that looks for no font on the system.</summary>
    public static Plot NewPlot() => new();

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing width) =>
        Regular;

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => Regular;
}
