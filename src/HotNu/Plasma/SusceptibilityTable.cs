using System.Runtime.InteropServices;
using HotNu.Numerics;

namespace HotNu.Plasma;

/// <summary>
/// The susceptibilities that follow from the <see cref="Pressure"/>, tabulated when they are first needed. The masses
/// of the bosons go as the root of the distance from the crossover, so that root is the coordinate in each phase.
/// </summary>
internal static class SusceptibilityTable
{
    private static readonly Phase Broken = new(Temperatures.LowestEvolved, nodes: 128);
    private static readonly Phase Symmetric = new(Temperatures.Highest, nodes: 72);

    /// <summary>At a temperature in GeV.</summary>
    public static void At(double temperature, out Susceptibilities result)
    {
        double distance = Math.Log(temperature / Crossover.Temperature);
        (distance < 0 ? Broken : Symmetric).At(distance, out result);
    }

    private sealed class Phase
    {
        private readonly Axis roots;
        private readonly Susceptibilities[] values;

        public Phase(double farEnd, int nodes)
        {
            double extent = Math.Log(farEnd / Crossover.Temperature);
            roots = new(0, Math.Sqrt(Math.Abs(extent)), nodes);
            values = new Susceptibilities[nodes];
            for (int node = 0; node < nodes; node++)
            {
                double distance = Math.CopySign(roots[node] * roots[node], extent);
                values[node] = Pressure.At(Crossover.Temperature * Math.Exp(distance)).Susceptibilities();
            }
        }

        public void At(double distance, out Susceptibilities result)
        {
            result = default;
            Interpolation.BetweenRows(
                roots.StencilAt(Math.Sqrt(Math.Abs(distance))),
                MemoryMarshal.Cast<Susceptibilities, double>(values),
                MemoryMarshal.Cast<Susceptibilities, double>(new Span<Susceptibilities>(ref result))
            );
        }
    }
}
