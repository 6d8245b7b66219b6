namespace HotNu.Plasma;

/// <summary>Squared thermal masses and the squared Higgs expectation value, in units of T².</summary>
internal readonly record struct ThermalMasses(Couplings Couplings, double M0Sq)
{
    private const double HiggsMass = 125;

    /// <summary>
    /// Ours, not the paper's: the transition is a crossover, where the Higgs mass stays finite.
    /// At zero Higgs mass Q₍₋₎, S₍₊₎ and S₍₋₎ would diverge.
    /// </summary>
    private const double HiggsSqFloor = 0.01;

    /// <summary>The temperature in GeV at which m₀² changes sign. The rates have a kink there.</summary>
    public static double Crossover { get; } = FindCrossover();

    public double LeptonSq => Couplings.GSq / 16;

    public double HiggsSq => Math.Pow(Math.Pow(M0Sq > 0 ? M0Sq : -2 * M0Sq, 4) + Math.Pow(HiggsSqFloor, 4), 0.25);

    public double VevSq => M0Sq < 0 ? -M0Sq / Couplings.Lambda : 0;

    public double WSq => Couplings.G2Sq * VevSq / 4;

    public double ZSq => (Couplings.G1Sq + Couplings.G2Sq) * VevSq / 4;

    public double Debye1Sq => 11.0 / 6 * Couplings.G1Sq;

    public double Debye2Sq => 11.0 / 6 * Couplings.G2Sq;

    public static ThermalMasses At(double temperature)
    {
        var couplings = Couplings.At(temperature);
        return new(couplings, ThermalPart(couplings) - HiggsMass * HiggsMass / (2 * temperature * temperature));
    }

    private static double ThermalPart(Couplings c) => (c.GSq + 4 * c.TopSq + 8 * c.Lambda) / 16;

    private static double FindCrossover()
    {
        // The couplings run slowly, so each iteration gains more than a digit.
        double temperature = HiggsMass;
        for (int i = 0; i < 20; i++)
        {
            temperature = HiggsMass / Math.Sqrt(2 * ThermalPart(Couplings.At(temperature)));
        }

        return temperature;
    }
}
