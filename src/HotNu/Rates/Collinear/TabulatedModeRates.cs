using HotNu.Numerics;
using HotNu.Plasma;

namespace HotNu.Rates;

/// <summary>
/// The table interpolated to a list of modes once, so that only the temperature is left for each step.
/// </summary>
internal sealed class TabulatedModeRates(double[] modes, RateTable table) : ITableQuantities
{
    private TableGrid grid = TableGrid.Massless;
    private double[] rows = [];
    private double selectedMass = double.NaN;

    public void Select(double mass)
    {
        if (mass == selectedMass)
        {
            return;
        }

        grid = TableGrid.For(mass);
        rows = rows.Length >= grid.RowLength * modes.Length ? rows : new double[grid.RowLength * modes.Length];
        ReadOnlySpan<float> slice = table.At(mass);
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

        selectedMass = mass;
    }

    public void At(in Expansion expansion, Span<double> values) =>
        Interpolation.BetweenRows(
            grid.TemperatureStencil(expansion),
            rows,
            values[..(TableGrid.Quantities * modes.Length)]
        );
}
