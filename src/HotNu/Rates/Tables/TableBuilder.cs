using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using HotNu.Numerics;
using HotNu.Plasma;

namespace HotNu.Rates;

/// <summary>Computes the embedded tables from first principles.</summary>
internal static class TableBuilder
{
    public static byte[] Build(TableGrid grid, Action<long, long> progress)
    {
        Func<double, HardScatterings> hard = InterpolatedHardScatterings();
        double[] modes = [.. Enumerable.Range(0, grid.LogModes.Count).Select(i => Math.Exp(grid.LogModes[i]))];
        float[] values = new float[grid.MassCount * grid.SliceLength];
        int done = 0;
        Parallel.For(0, grid.TemperatureCount, node =>
        {
            // The crossover is a node of both phases. Rounding must not decide which of them gets a Σ.
            Expansion expansion = Expansion.At(grid.Temperature(node)) with
            {
                Coordinate = grid.IsBroken(node) ? -1 : 1,
            };
            double[] column = new double[TableGrid.Quantities * modes.Length];
            for (int mass = 0; mass < grid.MassCount; mass++)
            {
                new DirectModeRates(modes, grid.Mass(mass), hard).At(expansion, column);
                for (int i = 0; i < column.Length; i++)
                {
                    (int quantity, int mode) = Math.DivRem(i, modes.Length);
                    values[mass * grid.SliceLength + mode * grid.RowLength + node * TableGrid.Quantities + quantity] =
                        (float)column[i];
                }
            }

            lock (values)
            {
                progress(++done, grid.TemperatureCount);
            }
        });
        return MemoryMarshal.AsBytes(values.AsSpan()).ToArray();
    }

    /// <summary>The hard scatterings are costly, smooth and the same at all T, so they are computed once.</summary>
    public static Func<double, HardScatterings> InterpolatedHardScatterings()
    {
        var logK = new Axis(Math.Log(0.9 * TableGrid.SoftestMomentum), Math.Log(1.1 * TableGrid.HardestMomentum), 300);
        Vector512<double>[] v =
        [
            .. Enumerable
                .Range(0, logK.Count)
                .AsParallel()
                .AsOrdered()
                .Select(i => HardScatterings.At(Math.Exp(logK[i])).Packed),
        ];
        return k =>
        {
            (int i, double w0, double w1, double w2, double w3) = logK.StencilAt(Math.Log(k));
            return HardScatterings.Unpack(w0 * v[i] + w1 * v[i + 1] + w2 * v[i + 2] + w3 * v[i + 3]);
        };
    }
}
