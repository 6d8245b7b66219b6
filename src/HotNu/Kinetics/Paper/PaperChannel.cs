using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;

namespace HotNu.Kinetics.Paper;

/// <summary>The coefficients of one sign, X^± = (X₍₊₎ ± X₍₋₎)/2 of eq. (A.4), as matrices in I and J.</summary>
internal readonly struct PaperChannel
{
    public readonly Symmetric2 Q;
    public readonly Symmetric2 R;
    public readonly Symmetric2 S;

    /// <summary>n_F(1 − n_F) Q.</summary>
    public readonly Symmetric2 BlockedQ;

    /// <param name="mode">Its helicity-conserving coefficients still lack their factor M_I M_J.</param>
    /// <param name="sign">+1 or −1.</param>
    /// <param name="massProducts">M_I M_J.</param>
    public PaperChannel(in Coefficients<Lane> mode, int sign, Symmetric2 massProducts)
    {
        Symmetric2 Combined(Lane flip, Lane keep) =>
            Lane.Sum(flip) / 2 * new Symmetric2(1, 1, 1) + sign * Lane.Sum(keep) / 2 * massProducts;

        Q = Combined(mode.Flip.Q, mode.Keep.Q);
        R = Combined(mode.Flip.R, mode.Keep.R);
        S = Combined(mode.Flip.S, mode.Keep.S);
        BlockedQ = Combined(mode.Flip.BlockedQ, mode.Keep.BlockedQ);
    }

    /// <summary>μ_a R + μ_Y S, the square brackets of eqs. (2.6) and (2.7).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Symmetric2 Shift(double μa, double μY) => μa * R + μY * S;
}
