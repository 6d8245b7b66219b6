using HotNu.Input;

namespace HotNu.Plots;

/// <summary>The columns along the two axes, and the one that the user chose for the colours.</summary>
internal sealed record View(Column X, Column Y, Column? Colour)
{
    public Column[] Columns => Colour is null ? [X, Y] : [X, Y, Colour];

    /// <summary>Fills what the options leave open with the varied keys that they do not name.</summary>
    public static View Choose(Dataset data, PlotOptions options)
    {
        Column? x = data.Chosen(options.X),
            y = data.Chosen(options.Y),
            colour = data.Chosen(options.Colour);
        if (options.Searches is not null)
        {
            return new(x ?? data.Mass, y ?? data.Varied.FirstOrDefault(Names.IsMixing) ?? data[Keys.U2.Name], colour);
        }

        Column[] open = [.. data.Varied.Where(column => column != x && column != y && column != colour)];
        Column[] numeric = [.. open.Where(data.IsNumeric)];
        if (data.Content == Content.Search && x is null && y is null && numeric.Contains(data.Mass))
        {
            return new(data.Mass, numeric.FirstOrDefault(Names.IsMixing) ?? Outcome(data), colour);
        }

        if (x is null && y is null && MixingPlane(data, numeric) is { } plane)
        {
            return plane with { Colour = colour };
        }

        // The keys with the most values, in the order in which the user gave them.
        Column[] widest = [.. numeric.OrderByDescending(data.CountValues).Take(2)];
        if (x is null && y is null && widest is [Column first, Column second] && !SuitsCurves(data, first, second))
        {
            Column[] inOrder = [.. numeric.Intersect(widest)];
            return new(inOrder[0], inOrder[1], colour);
        }

        x ??= widest.FirstOrDefault() ?? open.FirstOrDefault() ?? data.Varied.FirstOrDefault() ?? data.Mass;
        return new(x, y ?? Partner(data, x, Array.Find(widest, column => column != x)), colour);
    }

    /// <summary>A sample in which the mixing is free shows it against the mass, or else against another key.</summary>
    private static View? MixingPlane(Dataset data, Column[] numeric)
    {
        bool isMixingFree =
            data.Content == Content.Scan && data.Varied.Any(column => Names.MixingKeys.Contains(column.Key));
        Column[] others = [.. numeric.Where(column => !Names.MixingKeys.Contains(column.Key))];
        if (data.IsGrid || !isMixingFree || others.Length == 0)
        {
            return null;
        }

        return new(Array.Find(others, Names.IsMass) ?? others[0], data[Keys.U2.Name], null);
    }

    /// <summary>What to draw against x: the next varied key, unless curves show that better.</summary>
    private static Column Partner(Dataset data, Column x, Column? next)
    {
        Column outcome = Outcome(data);
        if (x == outcome)
        {
            return next ?? data[Keys.U2.Name];
        }

        bool spansPlane =
            next is not null && data.Varied.Contains(x) && data.IsNumeric(x) && !SuitsCurves(data, x, next);
        return spansPlane ? next! : outcome;
    }

    private static Column Outcome(Dataset data) =>
        data.Content switch
        {
            Content.Search => data[Names.LargestBaryonYield],
            Content.Spectra => data["plus_11"],
            Content.Flavours => data[Keys.U2.Name],
            _ => data.Asymmetry,
        };

    /// <summary>Whether the second key has so few values that each can be a curve along the first.</summary>
    private static bool SuitsCurves(Dataset data, Column along, Column across)
    {
        int points = data.CountValues(along),
            curves = data.CountValues(across);
        bool isFew = curves <= 3 || (curves < Styles.Count && points >= 4 * curves);
        return data.Content == Content.Spectra || (isFew && data.Solved.Length >= 2 * curves);
    }
}
