using HotNu.Numerics;

namespace HotNu.Plasma;

/// <summary>The plasma from 1 MeV to 100 GeV, tabulated when it is first needed.</summary>
internal static class ColdPlasma
{
    private static readonly Axis LogT = new(
        Math.Log(Temperatures.Nucleosynthesis),
        Math.Log(Temperatures.AfterSphalerons),
        2400
    );

    private static readonly Thermodynamics[] States = Tabulate();

    public static Thermodynamics At(double temperature)
    {
        (int first, double w0, double w1, double w2, double w3) = LogT.StencilAt(Math.Log(temperature));
        ReadOnlySpan<Thermodynamics> near = States.AsSpan(first, 4);
        return new(
            temperature,
            w0 * near[0].Entropy + w1 * near[1].Entropy + w2 * near[2].Entropy + w3 * near[3].Entropy,
            w0 * near[0].Slope + w1 * near[1].Slope + w2 * near[2].Slope + w3 * near[3].Slope,
            w0 * near[0].Pressure + w1 * near[1].Pressure + w2 * near[2].Pressure + w3 * near[3].Pressure
        );
    }

    private static Thermodynamics[] Tabulate()
    {
        double radiationPressure = EquationOfState.At(Temperatures.Nucleosynthesis).Entropy / 4;
        IEnumerable<double> temperatures = Enumerable.Range(0, LogT.Count).Select(node => Math.Exp(LogT[node]));
        return Thermodynamics.Along(temperatures, radiationPressure);
    }
}
