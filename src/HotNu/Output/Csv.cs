using System.Numerics;
using System.Text.RegularExpressions;
using HotNu.Input;

namespace HotNu.Output;

/// <summary>The CSV that we write: UTF-8, commas, one line for each row.</summary>
internal static partial class Csv
{
    public static string Line(IEnumerable<string> cells) => string.Join(',', cells.Select(Cell)) + "\n";

    /// <summary>Line breaks become spaces, so that an unfinished file can always be cut at its last line.</summary>
    private static string Cell(string text)
    {
        if (text.AsSpan().ContainsAnyInRange('\0', '\u001F'))
        {
            text = string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)).Trim();
        }

        if (text is ['=' or '+' or '-' or '@', ..] && !Numbers.TryParsePlain(text, out _))
        {
            text = Harmless(text);
        }

        // Semicolons separate cells in some spreadsheets, and a leading # would make the row a comment.
        return text.AsSpan().ContainsAny("\",;") || text.StartsWith('#')
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }

    /// <summary>
    /// What a spreadsheet would run as a formula gets an apostrophe, and a complex number gets brackets.
    /// A real number in any program's form stays, as do -inf and a dash.
    /// </summary>
    private static string Harmless(string text)
    {
        bool callsFunction = text.Contains('(', StringComparison.Ordinal);
        if (NoNumber().IsMatch(text) || (!callsFunction && IsReal(text)))
        {
            return text;
        }

        return !callsFunction && Numbers.TryParse(text, out Complex _) ? $"({text})" : "'" + text;
    }

    private static bool IsReal(string text) =>
        !text.EndsWith("0i", StringComparison.Ordinal)
        && Quantity.Parse(DecimalMark.WithPoint(text)) is { Value.Imaginary: 0 };

    [GeneratedRegex(@"^(?:[-+](?:inf(?:inity)?|nan|∞|[\d.]+e\+?\d+)|-+|\+)$", RegexOptions.IgnoreCase)]
    private static partial Regex NoNumber();
}
