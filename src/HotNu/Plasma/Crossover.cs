namespace HotNu.Plasma;

/// <summary>The electroweak crossover of our plasma. The rates have kinks at these temperatures, in GeV.</summary>
internal static class Crossover
{
    /// <summary>Where m₀² changes sign.</summary>
    public static double Temperature { get; } = WhereM0SqIs(_ => 0);

    /// <summary>
    /// A little earlier, where the Higgs becomes lighter than a lepton, and so stops decaying to one.
    /// </summary>
    public static double HiggsThreshold { get; } = WhereM0SqIs(masses => masses.LeptonSq);

    private static double WhereM0SqIs(Func<ThermalMasses, double> target)
    {
        // The couplings run slowly, so each iteration gains more than a digit.
        double temperature = Couplings.HiggsMass;
        for (int i = 0; i < 20; i++)
        {
            var masses = ThermalMasses.At(temperature);
            double vacuumPart = ThermalMasses.ThermalPartOfM0Sq(masses.Couplings) - target(masses);
            temperature = Couplings.HiggsMass / Math.Sqrt(2 * vacuumPart);
        }

        return temperature;
    }
}
