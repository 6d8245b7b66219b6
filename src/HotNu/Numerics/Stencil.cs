namespace HotNu.Numerics;

/// <summary>Weights of cubic interpolation through the four nodes that start at <paramref name="First"/>.</summary>
internal readonly record struct Stencil(int First, double W0, double W1, double W2, double W3)
{
    public Stencil Shifted(int nodes) => this with { First = First + nodes };

    public double Of(ReadOnlySpan<double> values) =>
        W0 * values[First] + W1 * values[First + 1] + W2 * values[First + 2] + W3 * values[First + 3];
}
