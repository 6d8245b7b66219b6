using HotNu.Numerics;

namespace HotNu.Plasma;

/// <summary>The expanding background at one temperature.</summary>
/// <param name="T">The temperature in GeV.</param>
/// <param name="Coordinate">Its <see cref="CrossoverCoordinate"/>, which is negative in the broken phase.</param>
/// <param name="Entropy">s/T³.</param>
/// <param name="HatT">T/(3 c_s² H): turns a rate in units of T into a rate per unit of x, eq. (2.2).</param>
/// <param name="Stretch">k/T of a co-moving mode over its label, eq. (2.3).</param>
/// <param name="Cooling">−d ln T/d ln a = 3 c_s².</param>
internal readonly record struct Expansion(
    double T,
    double Coordinate,
    double Entropy,
    double HatT,
    double Stretch,
    double Cooling
)
{
    private static readonly Axis Nodes = new(
        CrossoverCoordinate.Of(Temperatures.AfterSphalerons),
        CrossoverCoordinate.Of(Temperatures.Highest),
        2400
    );

    /// <summary>s/T³ at <see cref="Temperatures.ModeLabel"/>.</summary>
    public static double EntropyAtLabel { get; } = EquationOfState.At(Temperatures.ModeLabel).Entropy;

    private static readonly (double[] Stretch, double[] HatTSq, double[] Cooling) Table = Tabulate();

    /// <summary>In GeV, the momentum of the mode with the label 1. It falls as 1/a.</summary>
    public double Redshifted => Stretch * T;

    public static Expansion At(double temperature)
    {
        double coordinate = CrossoverCoordinate.Of(temperature);
        if (temperature < Temperatures.AfterSphalerons)
        {
            Thermodynamics cold = ColdPlasma.At(temperature);
            return new(
                temperature,
                coordinate,
                cold.Entropy,
                HatTSq(cold) / temperature,
                StretchOf(cold),
                CoolingOf(cold)
            );
        }

        Stencil stencil = Nodes.StencilAt(coordinate);
        double stretch = stencil.Of(Table.Stretch);
        double entropy = EntropyAtLabel * stretch * stretch * stretch;
        double hatT = stencil.Of(Table.HatTSq) / temperature;
        return new(temperature, coordinate, entropy, hatT, stretch, stencil.Of(Table.Cooling));
    }

    /// <summary>
    /// The background that has this <see cref="Redshifted"/>, between two others, by Newton's method.
    /// </summary>
    public static Expansion Between(in Expansion hot, in Expansion cold, double redshifted)
    {
        Expansion guess = hot.Redshifted * cold.Redshifted < redshifted * redshifted ? hot : cold;
        for (int iteration = 0; iteration < 20; iteration++)
        {
            double miss = redshifted / guess.Redshifted;
            if (Math.Abs(miss - 1) < 1e-10)
            {
                break;
            }

            guess = At(Math.Clamp(guess.T * Math.Pow(miss, guess.Cooling), cold.T, hot.T));
        }

        return guess;
    }

    /// <summary>T²/(3 c_s² H), which varies slowly.</summary>
    private static double HatTSq(Thermodynamics plasma) => 1 / (CoolingOf(plasma) * plasma.HubbleOverTSq);

    private static double CoolingOf(Thermodynamics plasma) => 3 * plasma.SoundSpeedSq;

    private static double StretchOf(Thermodynamics plasma) => Math.Cbrt(plasma.Entropy / EntropyAtLabel);

    private static (double[] Stretch, double[] HatTSq, double[] Cooling) Tabulate()
    {
        IEnumerable<double> temperatures = Enumerable
            .Range(0, Nodes.Count)
            .Select(node => CrossoverCoordinate.Temperature(Nodes[node]));
        Thermodynamics[] states = Thermodynamics.Along(temperatures, EquationOfState.PressureAfterSphalerons);
        return (
            Array.ConvertAll(states, StretchOf),
            Array.ConvertAll(states, HatTSq),
            Array.ConvertAll(states, CoolingOf)
        );
    }
}
