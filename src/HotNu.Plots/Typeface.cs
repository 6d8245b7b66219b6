using ScottPlot;
using SkiaSharp;

namespace HotNu.Plots;

/// <summary>The embedded font. Cluster nodes often have no fonts, and text would then vanish without a word.</summary>
internal sealed class Typeface : IFontResolver
{
    private const string Name = "DejaVu Sans";

    public static SKTypeface Regular { get; } =
        SKTypeface.FromStream(typeof(Typeface).Assembly.GetManifestResourceStream("DejaVuSans.ttf"));

    public static void Install()
    {
        if (!Fonts.FontResolvers.OfType<Typeface>().Any())
        {
            Fonts.FontResolvers.Insert(0, new Typeface());
            Fonts.Default = Name;
        }
    }

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing width) =>
        Regular;

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => Regular;
}
