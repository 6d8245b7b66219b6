namespace HotNu.Plasma;

/// <summary>
/// The linear map from <see cref="Yields"/> to <see cref="Potentials"/>, for s/T³ = 1. Each member holds the
/// derivatives of one potential by the yields.
/// </summary>
internal readonly record struct Susceptibilities(
    Yields E,
    Yields Mu,
    Yields Tau,
    Yields Hypercharge,
    Yields BPlusL,
    Yields RightElectron
)
{
    /// <summary>Those of a plasma without masses, with all Yukawa interactions in equilibrium.</summary>
    public static Susceptibilities OfPaper { get; } = Of(PaperPotentials);

    /// <summary>The derivatives of a linear function.</summary>
    public static Susceptibilities Of(Func<Yields, Potentials> potentials)
    {
        Potentials e = potentials(new(1, 0, 0, 0, 0));
        Potentials mu = potentials(new(0, 1, 0, 0, 0));
        Potentials tau = potentials(new(0, 0, 1, 0, 0));
        Potentials baryon = potentials(new(0, 0, 0, 1, 0));
        Potentials right = potentials(new(0, 0, 0, 0, 1));
        Yields Derivatives(Func<Potentials, double> of) => new(of(e), of(mu), of(tau), of(baryon), of(right));

        return new(
            Derivatives(μ => μ.E),
            Derivatives(μ => μ.Mu),
            Derivatives(μ => μ.Tau),
            Derivatives(μ => μ.Hypercharge),
            Derivatives(μ => μ.BPlusL),
            Derivatives(μ => μ.RightElectron)
        );
    }

    /// <summary>The map for another s/T³.</summary>
    public Susceptibilities Times(double entropy) =>
        new(entropy * E, entropy * Mu, entropy * Tau, entropy * Hypercharge, entropy * BPlusL, entropy * RightElectron);

    public Potentials For(in Yields yields) =>
        new(
            Yields.Dot(E, yields),
            Yields.Dot(Mu, yields),
            Yields.Dot(Tau, yields),
            Yields.Dot(Hypercharge, yields),
            Yields.Dot(BPlusL, yields),
            Yields.Dot(RightElectron, yields)
        );

    /// <summary>Eqs. (2.21) to (2.23).</summary>
    private static Potentials PaperPotentials(Yields y)
    {
        double e = (319 * y.DeltaE + 31 * y.DeltaMu + 31 * y.DeltaTau - 23 * y.BPlusL) / 144;
        double mu = (31 * y.DeltaE + 319 * y.DeltaMu + 31 * y.DeltaTau - 23 * y.BPlusL) / 144;
        double tau = (31 * y.DeltaE + 31 * y.DeltaMu + 319 * y.DeltaTau - 23 * y.BPlusL) / 144;
        double bPlusL = (-23 * y.LMinusB + 79 * y.BPlusL) / 144;
        double hypercharge = 8.0 / 33 * (e + mu + tau + 1.5 * bPlusL);
        return new(e + bPlusL, mu + bPlusL, tau + bPlusL, hypercharge, bPlusL);
    }
}
