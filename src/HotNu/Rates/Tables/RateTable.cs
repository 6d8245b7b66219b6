using HotNu.Numerics;

namespace HotNu.Rates;

/// <summary>An embedded table of <see cref="TableGrid"/>, cut at one sterile mass. Not thread-safe.</summary>
internal sealed unsafe class RateTable
{
    private float[]? slice;
    private double sliceMass;

    /// <summary>All of the embedded values, as <see cref="TableBuilder"/> wrote them.</summary>
    public static ReadOnlySpan<float> Embedded(TableGrid grid) => new(Load(grid), grid.MassCount * grid.SliceLength);

    /// <summary>The values at a mass in GeV, or the paper's for a mass of zero. Valid until the next call.</summary>
    public ReadOnlySpan<float> At(double mass)
    {
        if (mass == 0)
        {
            return Embedded(TableGrid.Massless);
        }

        TableGrid grid = TableGrid.Massive;
        slice ??= new float[grid.SliceLength];
        if (mass != sliceMass)
        {
            Interpolation.BetweenRows(grid.MassStencil(mass), Embedded(grid), slice.AsSpan());
            sliceMass = mass;
        }

        return slice;
    }

    /// <summary>Resources are mapped with the assembly, so nothing is read until it is used.</summary>
    private static float* Load(TableGrid grid)
    {
        using var stream = (UnmanagedMemoryStream?)typeof(RateTable).Assembly.GetManifestResourceStream(grid.FileName);
        return stream?.Length == (long)grid.MassCount * grid.SliceLength * sizeof(float)
            ? (float*)stream.PositionPointer
            : throw new InvalidOperationException(
                $"The embedded {grid.FileName} does not fit its grid. Regenerate it with 'hotnu tables'."
            );
    }
}
