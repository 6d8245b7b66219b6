namespace HotNu.Input;

/// <summary>One point to solve, with the text that stands for it in the output. A bad point has a reason in place of a card.</summary>
internal sealed record Point(string[] Cells, Card? Card, string? Invalid = null)
{
    public static Point Of(string[] cells, Func<Card> card)
    {
        try
        {
            return new(cells, card());
        }
        catch (InputException e)
        {
            return new(cells, null, e.Message);
        }
    }
}

/// <summary>Makes the point of one row, given a value for each key that has a range.</summary>
internal delegate Point PointMaker((Key Key, string? Value)[] choice);

/// <summary>The rows of a scan before its ranges multiply them. The work of reading a row is put off until it is needed.</summary>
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
