using HotNu.Input;

namespace HotNu.Studies;

/// <summary>The grid that the ranges of a card form. The last range varies fastest.</summary>
internal static class Grid
{
    public static double Size(Card card) => card.Sweeps.Aggregate(1.0, (size, sweep) => size * sweep.Count);

    public static double RequireSize(double points) =>
        points <= Limits.Points
            ? points
            : throw new InputException(
                $"this scan has {Numbers.Short(points, 12)} points, which is too many to be meant. "
                    + $"The limit is {Limits.Points:0e0}; --samples covers many keys with fewer."
            );

    public static (Key Key, string? Value)[] Choice(Card card, long index)
    {
        var choice = new (Key, string?)[card.Sweeps.Count];
        for (int i = choice.Length - 1; i >= 0; i--)
        {
            Sweep sweep = card.Sweeps[i];
            (index, long position) = Math.DivRem(index, sweep.Count);
            choice[i] = (sweep.Key, sweep[(int)position]);
        }

        return choice;
    }
}
