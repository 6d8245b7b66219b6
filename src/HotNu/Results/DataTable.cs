using HotNu.Input;
using HotNu.Output;

namespace HotNu.Results;

/// <summary>Named columns of numbers.</summary>
public sealed class DataTable
{
    private readonly string[] names;
    private readonly double[][] rows;

    /// <param name="rows">Each row as names with values. All rows have the same names.</param>
    internal DataTable(IEnumerable<IEnumerable<(string Name, double Value)>> rows)
    {
        (string Name, double Value)[][] all = [.. rows.Select(row => row.ToArray())];
        names = all.Length == 0 ? [] : Array.ConvertAll(all[0], cell => cell.Name);
        this.rows = Array.ConvertAll(all, row => Array.ConvertAll(row, cell => cell.Value));
    }

    /// <summary>The names of the columns.</summary>
    public IReadOnlyList<string> Names => names;

    /// <summary>The number of rows.</summary>
    public int Count => rows.Length;

    /// <summary>The values of one column.</summary>
    public IReadOnlyList<double> this[string name] =>
        Array.IndexOf(names, name) is int column and >= 0
            ? Array.ConvertAll(rows, row => row[column])
            : throw new KeyNotFoundException(
                $"There is no column '{name}'. The columns are {string.Join(", ", names)}."
            );

    /// <summary>The table as CSV text, with numbers that read back exactly.</summary>
    public string ToCsv() => Csv.Line(names) + string.Concat(rows.Select(row => Csv.Line(row.Select(Numbers.Exact))));
}
