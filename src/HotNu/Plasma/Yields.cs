namespace HotNu.Plasma;

/// <summary>The asymmetries of the plasma over its entropy: Y_a − Y_B/3 for each flavour, and Y_B.</summary>
/// <remarks>Y_B stands in for the paper's Y_{B+L}, so that a small Y_B is not a difference of large lepton yields.</remarks>
internal readonly record struct Yields(double DeltaE, double DeltaMu, double DeltaTau, double Baryon)
{
    public const int Count = 4;

    public double LMinusB => DeltaE + DeltaMu + DeltaTau;

    public double BPlusL => LMinusB + 2 * Baryon;

    public double this[int index] =>
        index switch
        {
            0 => DeltaE,
            1 => DeltaMu,
            2 => DeltaTau,
            _ => Baryon,
        };

    public static Yields operator +(Yields a, Yields b) =>
        new(a.DeltaE + b.DeltaE, a.DeltaMu + b.DeltaMu, a.DeltaTau + b.DeltaTau, a.Baryon + b.Baryon);

    public static Yields operator *(double s, Yields a) =>
        new(s * a.DeltaE, s * a.DeltaMu, s * a.DeltaTau, s * a.Baryon);

    public static Yields operator -(Yields a, Yields b) => a + -1 * b;

    /// <summary>Y_a, the lepton yield of one flavour.</summary>
    public double Lepton(int flavour) => this[flavour] + Baryon / 3;
}
