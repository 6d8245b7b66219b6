namespace HotNu.Plasma;

/// <summary>The electroweak crossover of our plasma, where m₀² changes sign. The rates have a kink there.</summary>
internal static class Crossover
{
    /// <summary>In GeV.</summary>
    public static double Temperature { get; } = Find();

    private static double Find()
    {
        // The couplings run slowly, so each iteration gains more than a digit.
        double temperature = Couplings.HiggsMass;
        for (int i = 0; i < 20; i++)
        {
            double thermalPart = ThermalMasses.ThermalPartOfM0Sq(Couplings.At(temperature));
            temperature = Couplings.HiggsMass / Math.Sqrt(2 * thermalPart);
        }

        return temperature;
    }
}
