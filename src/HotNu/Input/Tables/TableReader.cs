using System.Text;
using CsvHelper;

namespace HotNu.Input;

/// <summary>
/// A table as people save it, in any encoding and with commas, semicolons, tabs or aligned columns. The header is
/// the line that looks most like one, so titles and comments may stand above it. Rows are streamed, never held.
/// </summary>
internal sealed class TableReader
{
    private const int LinesSearchedForHeader = 200;

    private static readonly char[] Delimiters = [',', ';', '\t', '|', ' '];

    private readonly Stream stream;
    private readonly Encoding encoding;
    private readonly long headerLine;

    /// <param name="stream">A stream that can seek. It stays the caller's.</param>
    /// <param name="isKnown">Whether a name is one that a header is expected to hold.</param>
    /// <param name="expected">Completes "a header that names ...", for the message where there is none.</param>
    public TableReader(Stream stream, Func<string, bool> isKnown, string expected = "a key, such as M or dM")
    {
        this.stream = stream;
        encoding = TextFile.EncodingOf(stream);
        using StreamReader reader = TextFile.Decode(stream, encoding);
        (int Known, bool Plain) best = (0, true);
        long number = 0;
        foreach (string line in TextFile.Lines(reader))
        {
            if (++number > LinesSearchedForHeader)
            {
                continue;
            }

            foreach (char delimiter in Delimiters)
            {
                string[] names = HeaderCells(line, delimiter);
                (int Known, bool Plain) score = (names.Count(isKnown), !line.TrimStart().StartsWith('#'));

                // A title may mention keys too. It is told from a header by the "=" in it.
                if (score.CompareTo(best) > 0 && !names.Contains("="))
                {
                    (best, headerLine, Delimiter, Header) = (score, number, delimiter, names);
                }
            }
        }

        if (Header.Count == 0)
        {
            throw new InputException(
                number == 0
                    ? "the file is empty."
                    : $"none of its first {LinesSearchedForHeader} lines is a header that names {expected}."
            );
        }

        if (Header.Count > Limits.Columns)
        {
            throw new InputException(
                $"line {headerLine} has {Header.Count} columns, and the limit is {Limits.Columns}."
            );
        }
    }

    public IReadOnlyList<string> Header { get; } = [];

    /// <summary>A space stands for aligned columns.</summary>
    public char Delimiter { get; }

    /// <summary>The rows below the header with their line numbers, without empty rows, comments and repeats of the header.</summary>
    public IEnumerable<(long Line, string[] Cells)> Rows()
    {
        using StreamReader reader = TextFile.Decode(stream, encoding);
        for (long i = 0; i < headerLine; i++)
        {
            reader.ReadLine();
        }

        using var csv = CsvReader.Create(
            reader,
            Options(Delimiter) with
            {
                CommentPrefix = '#',
                TrackLineNumbers = true,
                MaxRecordSize = 4 * Limits.LineLength,
                OnMalformedRecord = bad =>
                    _ = bad.Reason == CsvMalformedReason.UnterminatedQuote ? throw new CsvFormatException("") : 0,
            }
        );
        for (long line = headerLine; Next(csv, line) is { } cells; )
        {
            line = headerLine + csv.LineNumber;

            // Two stray quotes would swallow the lines between them, and with them points of the scan.
            if (
                Array.Exists(cells, cell =>
                    cell.AsSpan().ContainsAny('\n', '\r') && cell.Count(Delimiter) >= Header.Count - 1
                )
            )
            {
                throw new InputException(
                    $"line {line} opens a quote that takes in the next rows. Close it on that line."
                );
            }

            if (Array.Exists(cells, cell => cell.Length > 0) && !cells.SequenceEqual(Header))
            {
                yield return (line, cells);
            }
        }
    }

    private static CsvReaderOptions Options(char delimiter) =>
        new()
        {
            Separator = delimiter,
            HasHeader = false,
            TrimWhitespace = delimiter != ' ',
            BufferSize = 1 << 12,
        };

    private static string[] Cells(CsvReader csv, char delimiter)
    {
        IEnumerable<string> cells = Enumerable.Range(0, csv.FieldCount).Select(csv.GetString);
        return
        [
            .. delimiter == ' '
                ? cells.SelectMany(cell => cell.Split('\t', StringSplitOptions.RemoveEmptyEntries))
                : cells.Select(cell => cell.Trim()),
        ];
    }

    private static string[] HeaderCells(string line, char delimiter)
    {
        using var csv = CsvReader.FromText(line.TrimStart(' ').TrimStart('#'), Options(delimiter));
        return csv.Read() ? Cells(csv, delimiter) : [];
    }

    private string[]? Next(CsvReader csv, long lastLine)
    {
        try
        {
            return csv.Read() ? Cells(csv, Delimiter) : null;
        }
        catch (CsvFormatException)
        {
            throw new InputException($"the row after line {lastLine} opens a quote that is never closed.");
        }
    }
}
