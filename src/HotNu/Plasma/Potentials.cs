namespace HotNu.Plasma;

/// <summary>Chemical potentials in units of T: μ_a of each flavour, μ_Y, and μ̃_{B+L}.</summary>
internal readonly record struct Potentials(double E, double Mu, double Tau, double Hypercharge, double BPlusL)
{
    /// <summary>μ_e, μ_μ, μ_τ and μ_Y for the indices 0 to 3: those that the rates depend on.</summary>
    public double this[int index] =>
        index == 0 ? E
        : index == 1 ? Mu
        : index == 2 ? Tau
        : Hypercharge;

    /// <summary>The susceptibilities, eqs. (2.21) to (2.23), with <paramref name="entropy"/> = s/T³.</summary>
    public static Potentials Of(in Yields y, double entropy)
    {
        double unit = entropy / 144;
        double e = unit * (319 * y.DeltaE + 31 * y.DeltaMu + 31 * y.DeltaTau - 23 * y.BPlusL);
        double mu = unit * (31 * y.DeltaE + 319 * y.DeltaMu + 31 * y.DeltaTau - 23 * y.BPlusL);
        double tau = unit * (31 * y.DeltaE + 31 * y.DeltaMu + 319 * y.DeltaTau - 23 * y.BPlusL);
        double bPlusL = unit * (-23 * y.LMinusB + 79 * y.BPlusL);
        return new(e + bPlusL, mu + bPlusL, tau + bPlusL, 8.0 / 33 * (e + mu + tau + 1.5 * bPlusL), bPlusL);
    }
}
