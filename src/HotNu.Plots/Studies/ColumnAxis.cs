namespace HotNu.Plots;

/// <summary>A column along an axis. Categories stand at the values 0, 1, 2, ...</summary>
internal sealed record ColumnAxis(Scale Scale, Func<int, double> Value)
{
    public static ColumnAxis Of(Dataset data, Column column, double margin)
    {
        if (data.IsNumeric(column))
        {
            return new(ScaleOf(data, column, data.Values(column), margin), row => column[row]);
        }

        int[] examples = [.. data.Solved.DistinctBy(column.Text)];
        Dictionary<string, double> places = examples
            .Index()
            .ToDictionary(example => column.Text(example.Item), example => (double)example.Index);
        string[] labels = Array.ConvertAll(examples, row => Notation.Value(column, row));
        var scale = new CategoryScale(Notation.Symbol(column.Name), labels);
        return new(scale, row => places.GetValueOrDefault(column.Text(row), double.NaN));
    }

    public static Scale ScaleOf(Dataset data, Column column, IEnumerable<double> values, double margin)
    {
        string title = Notation.Title(column);
        if (data.Varied.Contains(column))
        {
            return Scale.ForInput(title, values, margin);
        }

        if (column.IsMixing() && values.All(value => value != 0))
        {
            return Scale.Log(title, values, margin);
        }

        return Scale.ForResult(title, column.IsAsymmetry() ? values.Append(Panel.Observed) : values, margin);
    }

    /// <summary>The colours of a numeric column.</summary>
    public static ColourBar ColoursOf(Dataset data, Column column, double[] values) =>
        column.IsAsymmetry()
            ? ColourBar.ForAsymmetry(Notation.Title(column), values)
            : ColourBar.For(values, range => ScaleOf(data, column, range, margin: 0));

    public ColumnAxis Within(Extent? range) => this with { Scale = Scale.Within(range) };

    public double Position(int row) => Scale[Value(row)];
}
