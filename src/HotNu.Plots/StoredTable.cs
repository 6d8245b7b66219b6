using HotNu.Input;
using HotNu.Output;
using HotNu.Results;
using HotNu.Studies;

namespace HotNu.Plots;

/// <summary>One of our CSV files read back, with its record if that still lies beside it.</summary>
internal sealed class StoredTable
{
    private readonly IReadOnlyList<string> header;

    public StoredTable(string path)
    {
        using FileStream stream = TextFile.OpenBytes(path);
        var reader = new TableReader(stream, name =>
            ResultColumns.Contains(name) || Keys.Find(name) is not null || name == Evolution.PhaseAveraged
        );
        header = reader.Header;

        // Most cells repeat, and a scan may have millions of rows.
        HashSet<string> known = [];
        string Shared(string cell)
        {
            _ = known.Count < 100_000 && known.Add(cell);
            return known.TryGetValue(cell, out string? same) ? same : cell;
        }

        Rows =
        [
            .. reader
                .Rows()
                .Where(row => row.Cells.Length == header.Count)
                .Select(row => Array.ConvertAll(row.Cells, Shared)),
        ];
        Record = StudyRecord.Beside(path) is { } record && record.Header == Csv.Line(header) ? record : null;
    }

    public IReadOnlyList<string[]> Rows { get; }

    public StudyRecord? Record { get; }

    public IReadOnlyList<string> Names => header;

    public bool Has(params string[] names) => names.All(header.Contains);

    public Func<string[], string> Text(string name)
    {
        int column = header
            .Index()
            .Where(entry => entry.Item == name)
            .Select(entry => entry.Index)
            .DefaultIfEmpty(-1)
            .First();
        return column >= 0 ? row => row[column] : throw new InputException($"it has no column {name}.");
    }

    /// <summary>NaN where a cell holds no number.</summary>
    public Func<string[], double> Number(string name)
    {
        Func<string[], string> text = Text(name);
        return row => Numbers.TryParse(text(row).Replace(',', '.'), out double value) ? value : double.NaN;
    }

    public DataTable ToNumbers()
    {
        Func<string[], double>[] columns = [.. header.Select(Number)];
        return new(Rows.Select(row => header.Select((name, i) => (name, columns[i](row)))));
    }
}
