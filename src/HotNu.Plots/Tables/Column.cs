using HotNu.Input;

namespace HotNu.Plots;

/// <summary>
/// The cells under one name. A scan may have millions of rows, so a column holds two bytes for each while its cells
/// repeat, and only their numbers once they do not.
/// </summary>
internal sealed class Column(string name)
{
    private const int MostSpellings = 4096;

    private readonly Dictionary<string, ushort> codeOfSpelling = [];
    private readonly List<(string Text, double Number)> cells = [];
    private readonly List<ushort> codes = [];
    private List<double>? numbers;

    public string Name => name;

    /// <summary>The key of this name, if there is one.</summary>
    public Key? Key { get; } = Keys.Find(name);

    /// <summary>Whether the cells are labels of our own, which are shown without the column's name.</summary>
    public bool HoldsCaptions { get; init; }

    public int Count => numbers?.Count ?? codes.Count;

    /// <summary>NaN where the cell holds no number.</summary>
    public double this[int row] => numbers?[row] ?? cells[codes[row]].Number;

    public string Text(int row)
    {
        if (numbers is null)
        {
            return cells[codes[row]].Text;
        }

        return double.IsNaN(numbers[row]) ? "" : Numbers.Exact(numbers[row]);
    }

    /// <summary>Whether the cells of these rows are quantities, and not the names of categories.</summary>
    public bool IsNumeric(IEnumerable<int> rows) =>
        Key is not ChoiceKey
        && !HoldsCaptions
        && rows.All(row => !double.IsNaN(this[row]) || Text(row) is "" or "NA" or "nan" or "NaN")
        && rows.Any(row => !double.IsNaN(this[row]) && !HoldsWord(row));

    /// <summary>Whether the cell is a key's name for a value, such as "thermal" for 1.</summary>
    public bool HoldsWord(int row) => Key is NumberKey && Text(row) is [char first, ..] && char.IsLetter(first);

    /// <summary>The number of different cells in these rows.</summary>
    public int CountValues(IEnumerable<int> rows) =>
        numbers is null
            ? rows.Select(row => codes[row]).Distinct().Select(code => cells[code].Text).Distinct().Count()
            : rows.Select(row => numbers[row]).Distinct().Count();

    public void Add(string cell)
    {
        if (numbers is null && cells.Count == MostSpellings)
        {
            numbers = [.. codes.Select(code => cells[code].Number)];
        }

        if (numbers is not null)
        {
            numbers.Add(NumberIn(cell));
            return;
        }

        if (!codeOfSpelling.TryGetValue(cell, out ushort code))
        {
            // "NO" and "normal" are one category.
            string text = Key is ChoiceKey or NumberKey ? Key.TryCanonical(cell) ?? cell : cell;
            code = codeOfSpelling[cell] = (ushort)cells.Count;
            cells.Add((text, NumberIn(text)));
        }

        codes.Add(code);
    }

    /// <summary>Adds empty cells, for the rows of a file that lacks this column.</summary>
    public void PadTo(int count)
    {
        while (Count < count)
        {
            Add("");
        }
    }

    private double NumberIn(string cell)
    {
        // A spreadsheet may have saved the file with decimal commas.
        if (Numbers.TryParse(cell.Replace(',', '.'), out double value))
        {
            return value;
        }

        if (Key is NumberKey key && key.TryCanonical(cell) is { } canonical and not NumberKey.Auto)
        {
            return key.Value(canonical);
        }

        return cell.ToUpperInvariant() switch
        {
            "INF" => double.PositiveInfinity,
            "-INF" => double.NegativeInfinity,
            _ => double.NaN,
        };
    }
}
