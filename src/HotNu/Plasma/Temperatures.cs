namespace HotNu.Plasma;

/// <summary>The range of temperatures, in GeV, and the coordinate in which tables cover it.</summary>
internal static class Temperatures
{
    public const double Lowest = 100;
    public const double Highest = 1e12;

    /// <summary>The distance in ln T from the crossover within which nodes are densest.</summary>
    private const double CrossoverWidth = 0.01;

    private static readonly double LogCrossover = Math.Log(ThermalMasses.Crossover);

    /// <summary>A coordinate that vanishes at the crossover; even steps in it cluster there.</summary>
    public static double Coordinate(double temperature)
    {
        double distance = (Math.Log(temperature) - LogCrossover) / CrossoverWidth;
        return Math.CopySign(Math.Log(Math.Abs(distance) + Math.Sqrt(distance * distance + 1)), distance);
    }

    public static double AtCoordinate(double coordinate) =>
        Math.Exp(LogCrossover + CrossoverWidth * Math.Sinh(coordinate));
}
