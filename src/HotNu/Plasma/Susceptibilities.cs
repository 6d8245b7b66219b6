namespace HotNu.Plasma;

/// <summary>
/// The linear map from <see cref="Yields"/> to <see cref="Potentials"/>, for s/T³ = 1. Each member holds the
/// derivatives of one potential by the yields.
/// </summary>
internal readonly struct Susceptibilities(
    Yields e,
    Yields mu,
    Yields tau,
    Yields hypercharge,
    Yields bPlusL,
    Yields rightElectron
)
{
    public readonly Yields E = e;
    public readonly Yields Mu = mu;
    public readonly Yields Tau = tau;
    public readonly Yields Hypercharge = hypercharge;
    public readonly Yields BPlusL = bPlusL;
    public readonly Yields RightElectron = rightElectron;

    /// <summary>Those of a plasma without masses, with all Yukawa interactions in equilibrium.</summary>
    public static readonly Susceptibilities OfPaper = Of(PaperPotentials);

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

    /// <summary>The potentials for the densities n/T³, which are s/T³ times the yields.</summary>
    public Potentials For(in Yields densities) =>
        new(
            Yields.Dot(E, densities),
            Yields.Dot(Mu, densities),
            Yields.Dot(Tau, densities),
            Yields.Dot(Hypercharge, densities),
            Yields.Dot(BPlusL, densities),
            Yields.Dot(RightElectron, densities)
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
