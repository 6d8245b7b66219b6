namespace HotNu.Input;

/// <summary>One point to solve, and its text in the output. A bad point has a reason in place of a card.</summary>
internal sealed record Point(string[] Cells, Card? Card, string? Invalid = null)
{
    /// <summary>A card with a value for each of its ranges, and the cells of some of its keys.</summary>
    public static Point At(Card card, (Key Key, string? Value)[] choice, Key[] shown)
    {
        try
        {
            Card point = card.Set(choice);
            return new(Array.ConvertAll(shown, point.Text), point);
        }
        catch (InputException e)
        {
            return Refused(card, choice, shown, e.Message);
        }
    }

    /// <summary>Couplings that were to follow the choice are left empty.</summary>
    public static Point Refused(Card card, (Key Key, string? Value)[] choice, Key[] shown, string reason)
    {
        string? Fixed(Key key) => key is CouplingKey && card.Derivation is not null ? "" : card[key];
        string Cell(Key key) => Array.Find(choice, chosen => chosen.Key == key).Value ?? Fixed(key) ?? "";
        return new(Array.ConvertAll(shown, Cell), null, reason);
    }
}

/// <summary>Makes the point of one row, given a value for each key that has a range.</summary>
internal delegate Point PointMaker((Key Key, string? Value)[] choice);

/// <summary>The rows of a study before its ranges multiply them. A row is read only when it is needed.</summary>
internal interface IRows
{
    long Count { get; }

    /// <summary>What holds for every row, with the ranges.</summary>
    Card Common { get; }

    /// <summary>Has each key that any row has, and each switch on that any row may have on.</summary>
    Card Shape { get; }

    /// <summary>The input columns of the output.</summary>
    IEnumerable<string> Names { get; }

    IEnumerable<PointMaker> Rows();

    /// <summary>Tells these rows from others, where <see cref="Common"/> does not.</summary>
    string? Hash();
}
