using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace HotNu.Plasma;

/// <summary>The asymmetries of the plasma over its entropy.</summary>
/// <param name="DeltaE">Y_e − Y_B/3.</param>
/// <param name="DeltaMu">Y_μ − Y_B/3.</param>
/// <param name="DeltaTau">Y_τ − Y_B/3.</param>
/// <param name="Baryon">
/// Y_B. It stands in for the paper's Y_{B+L}, so that a small Y_B is not a difference of large lepton yields.
/// </param>
/// <param name="RightElectron">
/// Y_R, the part of Y_e that right-handed electrons hold. It stays zero where they are taken to be in equilibrium.
/// </param>
internal readonly record struct Yields(
    double DeltaE,
    double DeltaMu,
    double DeltaTau,
    double Baryon,
    double RightElectron = 0
)
{
    public double LMinusB => DeltaE + DeltaMu + DeltaTau;

    public double BPlusL => LMinusB + 2 * Baryon;

    /// <summary>|Y_e| + |Y_μ| + |Y_τ|.</summary>
    public double LeptonSize => Math.Abs(Lepton(0)) + Math.Abs(Lepton(1)) + Math.Abs(Lepton(2));

    /// <summary>The four yields of the paper, which are the first four fields.</summary>
    public Vector256<double> OfPaper
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Unsafe.As<Yields, Vector256<double>>(ref Unsafe.AsRef(in this));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Yields operator +(in Yields a, in Yields b) =>
        From(a.OfPaper + b.OfPaper, a.RightElectron + b.RightElectron);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Yields operator *(double s, in Yields a) => From(s * a.OfPaper, s * a.RightElectron);

    public static Yields operator -(in Yields a, in Yields b) => a + -1 * b;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Yields From(Vector256<double> ofPaper, double rightElectron)
    {
        var yields = new Yields(0, 0, 0, 0, rightElectron);
        Unsafe.As<Yields, Vector256<double>>(ref yields) = ofPaper;
        return yields;
    }

    /// <summary>The sum of the products of like members.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(in Yields a, in Yields b) =>
        Vector256.Dot(a.OfPaper, b.OfPaper) + a.RightElectron * b.RightElectron;

    /// <summary>Y_a − Y_B/3, which sphalerons conserve.</summary>
    public double Delta(int flavour) =>
        flavour switch
        {
            0 => DeltaE,
            1 => DeltaMu,
            _ => DeltaTau,
        };

    /// <summary>Y_a, the lepton yield of one flavour.</summary>
    public double Lepton(int flavour) => Delta(flavour) + Baryon / 3;
}
