using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using HotNu.Numerics;
using HotNu.Plasma;

namespace HotNu.Rates;

/// <summary>Computes the embedded tables from first principles.</summary>
internal static class TableBuilder
{
    public static byte[] Build(TableGrid grid, Action<int, int> progress)
    {
        Func<double, HardScatterings> hard = InterpolatedHardScatterings();
        double[] sterileMasses = [.. Enumerable.Range(0, grid.MassCount).Select(grid.Mass)];
        float[] values = new float[grid.MassCount * grid.SliceLength];
        int done = 0;
        Parallel.For(0, grid.TemperatureCount, node =>
        {
            var expansion = Expansion.At(grid.Temperature(node));
            var masses = ThermalMasses.At(expansion.T);
            var direct = new DirectRates(masses, hard);
            for (int row = 0; row < grid.MassCount * grid.LogModes.Count; row++)
            {
                double k = Math.Exp(grid.LogModes[row % grid.LogModes.Count]) * expansion.Stretch;
                double m = sterileMasses[row / grid.LogModes.Count] / expansion.T, ω = double.Hypot(k, m);
                Vector512<double> entry = direct.At(ω, m).Scaled(ω, ω * ω).Packed
                    .WithElement(TableGrid.SigmaIndex, grid.IsBroken(node) ? ActiveNeutrino.Sigma(masses, ω) : 0);
                for (int q = 0; q < TableGrid.Quantities; q++)
                {
                    values[row * grid.RowLength + node * TableGrid.Quantities + q] = (float)entry[q];
                }
            }

            progress(Interlocked.Increment(ref done), grid.TemperatureCount);
        });
        return MemoryMarshal.AsBytes(values.AsSpan()).ToArray();
    }

    /// <summary>The hard scatterings are costly, smooth and the same at all T, so they are computed once.</summary>
    public static Func<double, HardScatterings> InterpolatedHardScatterings()
    {
        var logK = new Axis(Math.Log(0.9 * TableGrid.SoftestMomentum), Math.Log(1.1 * TableGrid.HardestMomentum), 300);
        Vector512<double>[] v = [.. Enumerable.Range(0, logK.Count).AsParallel().AsOrdered()
            .Select(i => HardScatterings.At(Math.Exp(logK[i])).Packed)];
        return k =>
        {
            (int i, double w0, double w1, double w2, double w3) = logK.StencilAt(Math.Log(k));
            return HardScatterings.Unpack(w0 * v[i] + w1 * v[i + 1] + w2 * v[i + 2] + w3 * v[i + 3]);
        };
    }
}
