using System.Text.RegularExpressions;

namespace HotNu.Input;

/// <summary>A table with one model in each row. An empty cell leaves its key unset.</summary>
internal sealed partial class PointTable : IRows, IDisposable
{
    private readonly Stream stream;
    private readonly TableReader reader;
    private readonly Card overrides;
    private readonly List<(int Index, string Name, Key? Key)> columns = [];

    /// <param name="stream">The file.</param>
    /// <param name="source">What holds for every row.</param>
    /// <param name="isResult">Whether a name is that of a result column, which is dropped and computed again.</param>
    public PointTable(Stream stream, Source source, Func<string, bool> isResult)
    {
        reader = new(stream, name => source.Vocabulary.Find(name) is not null);
        (this.stream, overrides) = (stream, source.Overrides);
        IReadOnlyList<string> header = reader.Header;
        bool mixingIsResult =
            !source.Vocabulary.HasConditions
            && header.Any(name =>
                Keys.Find(name) is { } key && key != Keys.U2 && key != Keys.ImZSign && FixesMixing(key)
            );
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        for (int i = 0; i < header.Count; i++)
        {
            Key? key = source.Vocabulary.Find(header[i]);
            string name = key?.Name
                ?? (
                    header[i].Length > 0 ? header[i]
                    : i == 0 ? "index"
                    : $"column_{i + 1}"
                );
            if (!seen.Add(name))
            {
                throw new InputException(
                    $"the column '{InputException.Show(name)}' appears twice. Each name may appear once, in any letter case."
                );
            }

            if (key is null && !isResult(name) && Spelling.Suspect(name) is { } meant)
            {
                throw new InputException(
                    $"the column '{InputException.Show(name)}' is no key, but looks like '{meant.Name}'. Correct it, or give it a clearly different name to pass it through."
                );
            }

            bool result = key is null ? isResult(name) : key == Keys.U2 && mixingIsResult;
            if (
                !result
                && (
                    header[i].Length > 0
                    || reader.Rows().Any(row => !string.IsNullOrEmpty(row.Cells.ElementAtOrDefault(i)))
                )
            )
            {
                columns.Add((i, name, key));
            }
        }

        Count = CountRows();
        Card shape = Card
            .Empty.Set(
                columns.Where(column => column.Key is not null).Select(column => (column.Key!, (string?)SwitchKey.On))
            )
            .With(overrides);
        Shape = shape;
        if (!source.Vocabulary.HasConditions)
        {
            RequireModel(shape);
        }

        if (PassedThrough.Any())
        {
            string names = string.Join(", ", PassedThrough.Select(InputException.Show));
            source.Notice($"These columns are no keys, and pass through: {names}.");
        }

        Shown =
        [
            .. columns
                .Where(column => column.Key is null || shape.Has(column.Key))
                .Select(column => (column.Index, column.Name, column.Key)),
        ];
        Shown.AddRange(
            shape
                .Given.Where(key => !columns.Exists(column => column.Key == key))
                .Select(key => (-1, key.Name, (Key?)key))
        );
    }

    public long Count { get; }

    public Card Common => overrides;

    public Card Shape { get; }

    public void Dispose() => stream.Dispose();

    public string? Hash() => Digest.Of(stream);

    /// <summary>The table's columns, less the displaced ones, and then the overrides.</summary>
    public IEnumerable<string> Names => Shown.Select(column => column.Name);

    public IEnumerable<string> PassedThrough =>
        columns.Where(column => column.Key is null).Select(column => column.Name);

    private List<(int Index, string Name, Key? Key)> Shown { get; }

    public IEnumerable<PointMaker> Rows() =>
        reader.Rows().Select(row => (PointMaker)(choice => Read(row.Line, row.Cells, overrides.Set(choice))));

    private static bool FixesMixing(Key key) =>
        key == Keys.ImZ || Keys.ThreeStateAngles.Contains(key) || key is CouplingKey;

    /// <summary>Rows may differ in their kind of model, so only a table in which no row can be complete is refused.</summary>
    private static void RequireModel(Card shape)
    {
        if (!shape.Given.Any(key => Keys.AlternativesTo(key).Any(shape.Has)))
        {
            ModelReader.RequireComplete(shape);
        }
    }

    [GeneratedRegex(@"^[-+−]?[1-9]\d{0,2},\d{3}$")]
    private static partial Regex MayBeThousands();

    private Point Read(long line, string[] row, Card chosen)
    {
        string Cell(int index, Key? key) =>
            index < 0 || index >= row.Length ? ""
            : key is null ? row[index]
            : WithDecimalPoint(row[index]);
        Point point = Point.Of([], () =>
        {
            if (
                row.Length < reader.Header.Count
                    && columns.Exists(column =>
                        column.Index >= row.Length && (column.Key is not null || reader.Delimiter == ' ')
                    )
                || row.Skip(reader.Header.Count).Any(cell => cell.Length > 0)
            )
            {
                throw new InputException(
                    $"line {line} has {row.Length} cells, but the header has {reader.Header.Count}."
                );
            }

            Card card = Card.Empty;
            foreach ((int index, _, Key? key) in columns)
            {
                card =
                    key is null || chosen.Has(key) || Cell(index, key).Length == 0
                        ? card
                        : card.Add(key, Cell(index, key));
            }

            return card.With(chosen);
        });
        return point with
        {
            Cells =
            [
                .. Shown.Select(column =>
                    column.Key is null
                        ? Cell(column.Index, null)
                        : (point.Card ?? chosen)[column.Key] ?? Cell(column.Index, column.Key)
                ),
            ],
        };
    }

    private static string WithDecimalPoint(string cell) =>
        Numbers.TryParse(cell.Replace(',', '.'), out System.Numerics.Complex _) ? cell.Replace(',', '.') : cell;

    /// <summary>Also makes sure that a comma in a number is a decimal comma throughout.</summary>
    private long CountRows()
    {
        long count = 0;
        string? withPoint = null,
            withComma = null,
            certainComma = null;
        foreach ((long line, string[] row) in reader.Rows())
        {
            count++;
            foreach (
                (int index, string name, _) in columns.Where(column =>
                    column.Key is NumberKey && column.Index < row.Length
                )
            )
            {
                string Place() => $"line {line} has {name} = {InputException.Show(row[index])}";
                bool comma = row[index].Contains(',', StringComparison.Ordinal);
                withPoint ??= row[index].Contains('.', StringComparison.Ordinal) ? Place() : null;
                withComma ??= comma ? Place() : null;
                certainComma ??= comma && !MayBeThousands().IsMatch(row[index]) ? Place() : null;
            }
        }

        if (withComma is not null && (withPoint is not null || (certainComma is null && reader.Delimiter != ';')))
        {
            throw new InputException(
                $"{withComma}{(withPoint is null ? "" : $", but {withPoint}")}. It is unclear whether the comma is a decimal comma. "
                    + "Use one decimal mark throughout, and no thousands separators."
            );
        }

        return count > 0 ? count : throw new InputException("the table has a header but no rows.");
    }
}
