using HotNu.Numerics;

namespace HotNu.Plasma;

/// <summary>The expanding background at one temperature.</summary>
/// <param name="T">The temperature in GeV.</param>
/// <param name="Coordinate">Its <see cref="Temperatures.Coordinate"/>.</param>
/// <param name="Entropy">s/T³.</param>
/// <param name="HatT">T/(3 c_s² H): turns a rate in units of T into a rate per unit of x, eq. (2.2).</param>
/// <param name="Stretch">k/T of a co-moving mode over its value at 100 GeV, eq. (2.3).</param>
internal readonly record struct Expansion(double T, double Coordinate, double Entropy, double HatT, double Stretch)
{
    private const double PlanckMass = 1.22e19;

    private static readonly Axis Nodes = new(
        Temperatures.Coordinate(Temperatures.Lowest),
        Temperatures.Coordinate(Temperatures.Highest),
        2400
    );

    /// <summary>s/T³ at 100 GeV, where modes are labelled by their k/T.</summary>
    public static double LowestEntropy { get; } = EquationOfState.At(Temperatures.Lowest).Entropy;

    private static readonly (double[] Stretch, double[] HatTSq) Table = Tabulate();

    public static Expansion At(double temperature)
    {
        double coordinate = Temperatures.Coordinate(temperature);
        Stencil stencil = Nodes.StencilAt(coordinate);
        double stretch = stencil.Of(Table.Stretch);
        return new(
            temperature,
            coordinate,
            LowestEntropy * stretch * stretch * stretch,
            stencil.Of(Table.HatTSq) / temperature,
            stretch
        );
    }

    private static (double[] Stretch, double[] HatTSq) Tabulate()
    {
        double[] stretch = new double[Nodes.Count],
            hatTSq = new double[Nodes.Count];
        double pressure = EquationOfState.LowestPressure;
        (double T, double S, double Slope) last = (Temperatures.Lowest, LowestEntropy, 0);
        for (int i = 0; i < Nodes.Count; i++)
        {
            double t = Temperatures.AtCoordinate(Nodes[i]);
            (double s, double σ) = EquationOfState.At(t);

            // dp/dT = s, so p/T⁴ − s/(4T³) decays as T⁻⁴ and is driven by −σs/4 (trapezoidal rule).
            double h = Math.Log(t / last.T),
                decay = Math.Exp(-4 * h);
            pressure = s / 4 + decay * (pressure - last.S / 4) - h / 8 * (σ * s + decay * last.Slope * last.S);
            last = (t, s, σ);

            double hubbleOverTSq = Math.Sqrt(8 * Math.PI * (s - pressure) / 3) / PlanckMass;
            double soundSpeedSq = 1 / (3 + σ);
            hatTSq[i] = 1 / (3 * soundSpeedSq * hubbleOverTSq);
            stretch[i] = Math.Cbrt(s / LowestEntropy);
        }

        return (stretch, hatTSq);
    }
}
