using HotNu.Numerics;
using HotNu.Plasma;

namespace HotNu.Rates;

/// <summary>The table interpolated to a list of modes once, so that only the temperature is left for each step.</summary>
internal sealed class TabulatedModeRates(double[] modes, RateTable table) : IModeRates
{
    private TableGrid grid = TableGrid.Massless;
    private double[] rows = [];
    private double mass = double.NaN;

    /// <summary>Selects the sterile mass in GeV, or the paper's rates for a mass of zero.</summary>
    public TabulatedModeRates AtMass(double newMass)
    {
        if (newMass == mass)
        {
            return this;
        }

        grid = TableGrid.For(newMass);
        rows = rows.Length >= grid.RowLength * modes.Length ? rows : new double[grid.RowLength * modes.Length];
        ReadOnlySpan<float> slice = table.At(newMass);
        Span<float> row = stackalloc float[grid.RowLength];
        for (int mode = 0; mode < modes.Length; mode++)
        {
            Interpolation.BetweenRows(grid.LogModes.StencilAt(Math.Log(modes[mode])), slice, row);
            Span<double> column = rows.AsSpan(mode);
            for (int i = 0, stride = modes.Length; i < row.Length; i++)
            {
                column[i * stride] = row[i];
            }
        }

        mass = newMass;
        return this;
    }

    public void At(in Expansion expansion, Span<double> values) =>
        Interpolation.BetweenRows(
            grid.TemperatureStencil(expansion),
            rows,
            values[..(TableGrid.Quantities * modes.Length)]
        );
}
