using System.Numerics;
using HotNu.Input;

namespace HotNu.Output;

/// <summary>The CSV that we write: UTF-8, commas, one line for each row.</summary>
internal static class Csv
{
    public static string Line(IEnumerable<string> cells) => string.Join(',', cells.Select(Cell)) + "\n";

    /// <summary>
    /// Text that a spreadsheet would run as a formula gets an apostrophe, and a complex number gets brackets.
    /// Line breaks become spaces, so that an unfinished file can always be cut at its last line.
    /// </summary>
    private static string Cell(string text)
    {
        text = text.AsSpan().ContainsAnyInRange('\0', '\u001F')
            ? string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)).Trim()
            : text;
        if (text is ['=' or '+' or '-' or '@', ..] && !Numbers.TryParse(text, out double _))
        {
            text = Numbers.TryParse(text, out Complex _) ? $"({text})" : "'" + text;
        }

        // Semicolons separate cells in some spreadsheets, and a leading # would make the row a comment.
        return text.AsSpan().ContainsAny("\",;") || text.StartsWith('#')
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }
}
