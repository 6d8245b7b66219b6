namespace HotNu.Plasma;

/// <summary>The Chern-Simons diffusion rate of appendix C.</summary>
internal static class Sphalerons
{
    /// <summary>About where they stop, in GeV.</summary>
    public const double FreezeOut = 129.5;

    private const int Generations = 3;
    private const double EulerGamma = MathNet.Numerics.Constants.EulerMascheroni;

    /// <summary>The square bracket of eq. (C.2) at the scale 2πT.</summary>
    private static readonly double Matching =
        43.0 / 3 * (Math.Log(0.5) - EulerGamma) - 8 * (Math.Log(2) - EulerGamma) + 2.0 / 3;

    /// <summary>Γ_diff/T⁴, eq. (C.3). A <paramref name="shift"/> in GeV makes them stop that much earlier.</summary>
    public static double Diffusion(double temperature, double shift = 0)
    {
        double running = 19 / (48 * Math.PI * Math.PI) * Math.Log(2 * Math.PI * temperature / Couplings.ZMass);
        double gSq = 1 / (1 / Couplings.G2SqAtZ + running);
        double α = gSq * (1 + gSq / (16 * Math.PI * Math.PI) * Matching) / (4 * Math.PI);
        double symmetric = 18 * α * α * α * α * α;
        double brokenExponent = -147.7 + 0.83 * (temperature - shift);
        return brokenExponent > 0 ? symmetric : Math.Min(symmetric, Math.Exp(brokenExponent));
    }

    /// <summary>F_diff = −(this) · μ̃_{B+L}/T, eq. (2.20).</summary>
    public static double ForcePerPotential(in Expansion expansion, double shift) =>
        2 * Generations * Generations * Diffusion(expansion.T, shift) * expansion.HatT / expansion.Entropy;
}
