using HotNu.Numerics;

namespace HotNu.Rates;

/// <summary>A table of <see cref="TableGrid"/>, cut at one sterile mass. Not thread-safe.</summary>
internal sealed class RateTable
{
    private float[]? slice;
    private double sliceMass;

    /// <summary>The values at a mass in GeV, or the paper's for a mass of zero. Valid until the next call.</summary>
    public ReadOnlySpan<float> At(double mass)
    {
        TableGrid grid = TableGrid.For(mass);
        if (mass == 0)
        {
            return grid.Values;
        }

        slice ??= new float[grid.SliceLength];
        if (mass != sliceMass)
        {
            Interpolation.BetweenRows(grid.MassStencil(mass), grid.Values, slice.AsSpan());
            sliceMass = mass;
        }

        return slice;
    }
}
