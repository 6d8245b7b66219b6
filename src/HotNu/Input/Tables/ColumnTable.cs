namespace HotNu.Input;

/// <summary>Points given as one array of values for each varied key, on top of a card. A bad value spoils only its point.</summary>
internal sealed class ColumnTable : IRows
{
    private readonly (Key Key, string[] Values)[] columns;
    private readonly Key[] shown;

    /// <param name="card">What holds for all points. The arrays override it.</param>
    /// <param name="beside">The keys that were given along with the arrays, which those must not conflict with.</param>
    /// <param name="columns">Arrays of one length.</param>
    public ColumnTable(Card card, Card beside, (Key Key, string[] Values)[] columns)
    {
        this.columns = columns;
        Card Placeholders(Card start) => columns.Aggregate(start, (sum, column) => sum.AddUnchecked(column.Key, "..."));
        Placeholders(beside);
        Card = card.With(Placeholders(Card.Empty));
        ModelReader.RequireComplete(Card);
        shown = [.. Card.Given];
    }

    /// <summary>With placeholders for the keys of the arrays.</summary>
    public Card Card { get; }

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
