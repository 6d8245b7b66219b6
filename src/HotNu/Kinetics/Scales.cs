using HotNu.Model;
using HotNu.Plasma;
using HotNu.Rates;

namespace HotNu.Kinetics;

/// <summary>The temperatures in GeV at which things happen to a mode with k = T. They only steer steps and warnings.</summary>
internal static class Scales
{
    /// <summary>T²/(3 c_s² H), which is nearly constant.</summary>
    private static readonly double Expanded = 1e4 * Expansion.At(1e4).HatT;

    /// <summary>The vacuum phase of a pair is (this/T)³. Compare eq. (5.1).</summary>
    public static double Oscillation(SterileModel model, (int I, int J) pair) =>
        Math.Cbrt(Math.Abs(model.Masses.SquareDifference(pair.I, pair.J)) * Expanded / 6);

    /// <summary>The phase from the thermal masses is at most this/T.</summary>
    public static double Refraction(SterileModel model) => model.CouplingSq() * Mixing.ThermalPiFlip / 2 * Expanded;

    /// <summary>Above this the thermal masses exceed the splitting of a pair, and hold back its oscillation.</summary>
    public static double Resonance(SterileModel model, (int I, int J) pair) =>
        Math.Sqrt(
            Math.Abs(model.Masses.SquareDifference(pair.I, pair.J))
                / (Mixing.ThermalPiFlip * model.CouplingSq() + double.Epsilon)
        );

    /// <summary>The <see cref="Oscillation"/> of the pair that oscillates first.</summary>
    public static double FirstOscillation(SterileModel model)
    {
        double first = 0;
        foreach ((int I, int J) pair in model.Masses.Pairs)
        {
            first = Math.Max(first, Oscillation(model, pair));
        }

        return first;
    }

    /// <summary>
    /// What a finite T_max misses of an asymmetry: the production before it, a share of order T_osc/T_max.
    /// At the paper's benchmark the share is 0.5 T_osc/T_max; the factor here allows for soft modes and cancellations.
    /// </summary>
    public static double MissedShare(Scenario scenario) =>
        scenario.TMaxIsInfinite ? 2 * FirstOscillation(scenario.Model) / scenario.TMax : 0;
}
