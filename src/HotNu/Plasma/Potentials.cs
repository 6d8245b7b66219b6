namespace HotNu.Plasma;

/// <summary>Chemical potentials in units of T.</summary>
/// <param name="E">μ_e.</param>
/// <param name="Mu">μ_μ.</param>
/// <param name="Tau">μ_τ.</param>
/// <param name="Hypercharge">μ_Y.</param>
/// <param name="BPlusL">μ̃_{B+L}, which drives sphalerons.</param>
/// <param name="RightElectron">μ_R, which drives the electron's Yukawa interaction.</param>
internal readonly record struct Potentials(
    double E,
    double Mu,
    double Tau,
    double Hypercharge,
    double BPlusL,
    double RightElectron = 0
)
{
    /// <summary>The largest |μ_a|.</summary>
    public double LargestOfLeptons => Math.Max(Math.Abs(E), Math.Max(Math.Abs(Mu), Math.Abs(Tau)));

    /// <summary>μ_a.</summary>
    public double this[int flavour] =>
        flavour switch
        {
            0 => E,
            1 => Mu,
            _ => Tau,
        };
}
