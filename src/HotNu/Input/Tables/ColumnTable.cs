namespace HotNu.Input;

/// <summary>Points given as one array of values for each varied key, on top of a card. A bad value spoils only its point.</summary>
internal sealed class ColumnTable : IRows
{
    private readonly (Key Key, string[] Values)[] columns;
    private readonly Key[] shown;

    public ColumnTable(Source source)
    {
        columns = source.Arrays;
        Card Placeholders(Card start) =>
            columns.Aggregate(start, (sum, column) => sum.AddUnchecked(column.Key, SwitchKey.On));
        Placeholders(source.Overrides);
        Card = source.ReadCardBelowArrays().With(Placeholders(Card.Empty));
        shown = [.. Card.Given];
    }

    /// <summary>With placeholders for the keys of the arrays.</summary>
    public Card Card { get; }

    public Card Common => Card;

    public Card Shape => Card;

    public string? Hash() => null;

    public long Count => columns[0].Values.Length;

    public IEnumerable<string> Names => shown.Select(key => key.Name);

    public IEnumerable<PointMaker> Rows() =>
        Enumerable
            .Range(0, (int)Count)
            .Select(row =>
                (PointMaker)(
                    choice =>
                    {
                        Card raw = Card.Set([.. choice, .. columns.Select(column => (column.Key, column.Values[row]))]);
                        return Point.Of([.. shown.Select(key => raw[key]!)], () =>
                            raw.Set(
                                columns.Select(column =>
                                    (column.Key, (string?)column.Key.Canonical(column.Values[row]))
                                )
                            )
                        );
                    }
                )
            );
}
