using System.Numerics;
using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;
using Wide = System.Numerics.Vector<double>;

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
            throw Outside(coordinate);
        }

        int first = Math.Clamp((int)position - 1, 0, Count - 4);
        double t = position - first;
        double low = t * (t - 1),
            high = (t - 2) * (t - 3);
        return new(first, (1 - t) * high * (1.0 / 6), t * high / 2, (3 - t) * low / 2, (t - 2) * low * (1.0 / 6));
    }

    /// <summary>The same for a coordinate in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideStencil StencilAt(Wide coordinate)
    {
        Wide position = (coordinate - From) * (1 / Spacing);
        double middle = (Count - 1) / 2.0;
        if (!Vector.LessThanAll(Vector.Abs(position - middle), new Wide(middle + RoundingSlack)))
        {
            throw Outside(coordinate);
        }

        Wide first = Vector.ClampNative(Vector.Floor(position) - 1, Wide.Zero, new Wide(Count - 4));
        Wide t = position - first;
        Wide low = t * (t - 1),
            high = (t - 2) * (t - 3);
        return new()
        {
            First = first,
            W0 = (1 - t) * high * (1.0 / 6),
            W1 = t * high * 0.5,
            W2 = (3 - t) * low * 0.5,
            W3 = (t - 2) * low * (1.0 / 6),
        };
    }

    private ArgumentOutOfRangeException Outside(object coordinate) =>
        new(nameof(coordinate), coordinate, $"The table covers {From} to {To}.");
}
