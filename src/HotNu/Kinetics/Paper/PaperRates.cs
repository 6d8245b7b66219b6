using HotNu.Model;
using HotNu.Numerics.Simd;

namespace HotNu.Kinetics.Paper;

/// <summary>The hatted coefficients of one mode in the paper's basis: X^± = (X₍₊₎ ± X₍₋₎)/2, eq. (A.4).</summary>
internal readonly struct PaperRates
{
    public readonly Symmetric2 QPlus,
        QMinus,
        RPlus,
        RMinus,
        SPlus,
        SMinus;

    /// <summary>n_F(1 − n_F) Q^±.</summary>
    public readonly Symmetric2 BlockedQPlus,
        BlockedQMinus;

    public readonly double NF;

    /// <summary>Q̂₀ = T²/(24 k c_s² H), eq. (3.8).</summary>
    public readonly double Q0;

    /// <summary>Eq. (3.1), and the part of it that comes from the vacuum masses.</summary>
    public readonly double HFast,
        HVacuum;

    public PaperRates(in Coefficients<Lane> c, SterileModel model)
    {
        (double m1, double m2) = (model.Mass(0), model.Mass(1));
        Symmetric2 Combine(Lane flip, int sign, Lane keep) =>
            Lane.Sum(flip) / 2 * new Symmetric2(1, 1, 1)
            + sign * Lane.Sum(keep) / 2 * new Symmetric2(m1 * m1, m1 * m2, m2 * m2);
        (QPlus, QMinus) = (Combine(c.Flip.Q, +1, c.Keep.Q), Combine(c.Flip.Q, -1, c.Keep.Q));
        (RPlus, RMinus) = (Combine(c.Flip.R, +1, c.Keep.R), Combine(c.Flip.R, -1, c.Keep.R));
        (SPlus, SMinus) = (Combine(c.Flip.S, +1, c.Keep.S), Combine(c.Flip.S, -1, c.Keep.S));
        (BlockedQPlus, BlockedQMinus) = (
            Combine(c.Flip.BlockedQ, +1, c.Keep.BlockedQ),
            Combine(c.Flip.BlockedQ, -1, c.Keep.BlockedQ)
        );
        NF = Lane.Sum(c.Equilibrium);
        Q0 = Lane.Sum(c.Flip.Pi);
        HVacuum = Lane.Sum(c.Vacuum) * model.Masses.SquareDifference(0, 1) / 2;
        HFast = HVacuum + Q0 * (model.Product(0, 0).Real - model.Product(1, 1).Real) / 2;
    }
}
