namespace HotNu.Input;

/// <summary>The rows of a card that has Python's arrays, all of one length, among its ranges.</summary>
internal sealed class ArrayRows(Card card) : IRows
{
    private readonly ArraySweep[] arrays = [.. card.Sweeps.OfType<ArraySweep>()];
    private readonly Key[] shown = [.. card.Given];

    public long Count => arrays[0].Count;

    public Card Common { get; } = Card.OfRanges(card.Sweeps.Where(sweep => sweep is not ArraySweep));

    public Card Shape => card;

    public IEnumerable<string> Names => card.Names;

    public string? Hash() => null;

    public IEnumerable<PointMaker> Rows() =>
        Enumerable.Range(0, (int)Count).Select(row => (PointMaker)(choice => At(row, choice)));

    private Point At(int row, (Key Key, string? Value)[] choice)
    {
        try
        {
            IEnumerable<(Key, string?)> values = arrays.Select(array =>
                (array.Key, (string?)array.Key.Canonical(array[row]))
            );
            return Point.At(card, [.. choice, .. values], shown);
        }
        catch (InputException e)
        {
            // Allowed values beside the bad one are still shown in our units.
            string? Shown(ArraySweep array) => array.Key.TryCanonical(array[row]) ?? array[row];
            return Point.Refused(
                card,
                [.. choice, .. arrays.Select(array => (array.Key, Shown(array)))],
                shown,
                e.Message
            );
        }
    }
}
