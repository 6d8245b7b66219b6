namespace HotNu.Numerics;

/// <summary>Evenly spaced nodes of a table, both ends included.</summary>
internal sealed record Axis(double From, double To, int Count)
{
    private const double RoundingSlack = 1e-6;

    public double Spacing { get; } = (To - From) / (Count - 1);

    public double this[int node] => From + node * Spacing;

    /// <summary>Throws beyond the ends: a table is never extrapolated.</summary>
    public Stencil StencilAt(double coordinate)
    {
        double position = (coordinate - From) / Spacing;
        if (!(position > -RoundingSlack && position < Count - 1 + RoundingSlack))
        {
            throw new ArgumentOutOfRangeException(nameof(coordinate), coordinate, $"The table covers {From} to {To}.");
        }

        int first = Math.Clamp((int)position - 1, 0, Count - 4);
        double t = position - first;
        double low = t * (t - 1),
            high = (t - 2) * (t - 3);
        return new(first, (1 - t) * high * (1.0 / 6), t * high / 2, (3 - t) * low / 2, (t - 2) * low * (1.0 / 6));
    }
}
