namespace HotNu.Observables;

/// <summary>The Standard Model in the vacuum, in GeV.</summary>
internal static class Particles
{
    /// <summary>In GeV s.</summary>
    public const double HBar = 6.582119569e-25;

    public const double GeVPerEV = 1e-9;
    public const double Fermi = 1.1663788e-5;
    public const double FineStructure = 1 / 137.036;

    /// <summary>sin²θ_W.</summary>
    public const double WeakMixing = 0.2312;

    public const double WMass = 80.37;
    public const double WWidth = 2.085;
    public const double ZMass = 91.188;
    public const double ZWidth = 2.495;
    public const double HiggsMass = 125;

    /// <summary>Of e, μ and τ.</summary>
    public static ReadOnlySpan<double> LeptonMasses => [0.000511, 0.105658, 1.77686];
}
