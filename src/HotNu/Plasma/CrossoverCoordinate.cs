namespace HotNu.Plasma;

/// <summary>
/// The coordinate in which tables cover the temperature. It vanishes at the crossover, and even steps in it cluster
/// there.
/// </summary>
internal static class CrossoverCoordinate
{
    /// <summary>The distance in ln T from the crossover within which nodes are densest.</summary>
    private const double Width = 0.01;

    private static readonly double LogCrossover = Math.Log(Crossover.Temperature);

    public static double Of(double temperature)
    {
        // This is asinh, which the library computes at half the speed.
        double distance = (Math.Log(temperature) - LogCrossover) / Width;
        return Math.CopySign(Math.Log(Math.Abs(distance) + Math.Sqrt(distance * distance + 1)), distance);
    }

    public static double Temperature(double coordinate) => Math.Exp(LogCrossover + Width * Math.Sinh(coordinate));
}
