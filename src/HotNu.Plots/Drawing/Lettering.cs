using System.Text.RegularExpressions;
using ScottPlot;
using SkiaSharp;

namespace HotNu.Plots;

/// <summary>A line of <see cref="Markup"/>, and how it is set.</summary>
internal sealed partial record Lettering(string Text, float Size = Lettering.Normal)
{
    public const float Normal = 16,
        Small = 14,
        Tiny = 11.5f;

    public const float Centred = 0.5f,
        RightAligned = 1,
        Upright = -90;

    /// <summary>In units of the size: the size of an index, and how far its baseline is lowered or raised.</summary>
    private const float IndexSize = 0.72f,
        SubscriptDrop = 0.25f,
        SuperscriptRise = 0.4f;

    /// <summary>The fraction of the text that lies before its anchor.</summary>
    public float Alignment { get; init; }

    /// <summary>Clockwise, in degrees.</summary>
    public float Rotation { get; init; }

    public Color Colour { get; init; } = Colors.Black;

    public float Width => Runs().Select(run => run.Start.X + run.Width).DefaultIfEmpty(0).Max();

    public static SKFont Font(float size) =>
        new(Typeface.Regular, size)
        {
            Subpixel = true,
            LinearMetrics = true,
            Hinting = SKFontHinting.None,
        };

    /// <summary>The pieces of one size each. A superscript that follows a subscript stands above it.</summary>
    public IEnumerable<Run> Runs()
    {
        float x = 0;
        foreach (Match piece in Piece().Matches(Text))
        {
            Run[] runs =
            [
                Set(piece.Groups["plain"].Value, Size, new(x, 0)),
                Set(piece.Groups["below"].Value, IndexSize * Size, new(x, SubscriptDrop * Size)),
                Set(piece.Groups["above"].Value, IndexSize * Size, new(x, -SuperscriptRise * Size)),
            ];
            foreach (Run run in runs.Where(run => run.Text.Length > 0))
            {
                yield return run;
            }

            x += runs.Max(run => run.Width);
        }
    }

    /// <summary>Broken at each line feed, and between words where a line would be too wide.</summary>
    public IEnumerable<Lettering> Lines(float room)
    {
        foreach (
            string[] words in Text.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(' '))
        )
        {
            Lettering line = this with { Text = words[0] };
            foreach (string word in words.Skip(1))
            {
                Lettering longer = this with { Text = $"{line.Text} {word}" };
                if (longer.Width > room)
                {
                    yield return line;
                }

                line = longer.Width > room ? this with { Text = word } : longer;
            }

            yield return line;
        }
    }

    private static Run Set(string markup, float size, SKPoint start)
    {
        string text = markup.Replace(Markup.Escape, "", StringComparison.Ordinal);
        using SKFont font = Font(size);
        return new(text, size, start, font.MeasureText(text));
    }

    [GeneratedRegex(
        @"_\{(?<below>[^}]*)\}(?:\^\{(?<above>[^}]*)\})? | \^\{(?<above>[^}]*)\} | (?<plain>.+?)(?=[_^]\{|$)",
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Piece();

    internal readonly record struct Run(string Text, float Size, SKPoint Start, float Width);
}
