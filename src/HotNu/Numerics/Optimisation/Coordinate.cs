namespace HotNu.Numerics.Optimisation;

/// <summary>One axis of a search. A step beyond one of its ends is brought back into the range.</summary>
/// <param name="Name">What it stands for.</param>
/// <param name="Min">The lower end of its range.</param>
/// <param name="Max">The upper end.</param>
/// <param name="Step">A change that matters, and with which a climb starts.</param>
/// <param name="Periodic">Whether the ends join. If not, they reflect.</param>
public sealed record Coordinate(string Name, double Min, double Max, double Step, bool Periodic = false)
{
    /// <summary>A climb leaves a choice as it finds it.</summary>
    internal bool IsChoice => Step == 0;

    internal double Width => Max - Min;

    /// <summary>One of several alternatives, numbered by the whole part of the value.</summary>
    internal static Coordinate Choice(string name, int alternatives) => new(name, 0, alternatives, 0, Periodic: true);

    internal static Coordinate Angle(string name, double period, double step) =>
        new(name, -period / 2, period / 2, step, Periodic: true);

    /// <summary>The value within the range that any other stands for.</summary>
    internal double Fold(double value)
    {
        if (value >= Min && value < Max)
        {
            return value;
        }

        double period = Periodic ? Width : 2 * Width;
        double beyondMin = value - Min - period * Math.Floor((value - Min) / period);
        return Min + (beyondMin <= Width ? beyondMin : period - beyondMin);
    }
}
