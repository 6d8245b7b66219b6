using HotNu.Input;
using HotNu.Numerics.Optimisation;

namespace HotNu.Studies;

/// <summary>
/// One quantity at a point of a search. Only such readings know where a coordinate stands in the point.
/// </summary>
internal delegate T Reading<out T>(double[] at);

/// <summary>Collects the coordinates of a search space. A key that the card gives is held, and gets none.</summary>
internal sealed class Axes(Card held)
{
    private readonly List<Coordinate> coordinates = [];

    public Card Held => held;

    public IReadOnlyList<Coordinate> Coordinates => coordinates;

    public Reading<double> Free(Coordinate coordinate)
    {
        int index = coordinates.Count;
        coordinates.Add(coordinate);
        return at => coordinate.Fold(at[index]);
    }

    /// <summary>The card's value of a key, or else a function of a new coordinate.</summary>
    public Reading<double> Of(Key key, Coordinate coordinate, Func<double, double>? value = null)
    {
        if (held.Has(key))
        {
            double given = held.Number(key);
            return _ => given;
        }

        Reading<double> free = Free(coordinate);
        return value is null ? free : at => value(free(at));
    }

    public Reading<T> OneOf<T>(string name, params T[] alternatives)
    {
        if (alternatives is [T only])
        {
            return _ => only;
        }

        Reading<double> choice = Free(Coordinate.Choice(name, alternatives.Length));
        return at => alternatives[Math.Min((int)choice(at), alternatives.Length - 1)];
    }
}
