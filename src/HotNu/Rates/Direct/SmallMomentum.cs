using System.Runtime.Intrinsics;
using HotNu.Plasma;
using static HotNu.Plasma.Statistics;

namespace HotNu.Rates;

/// <summary>
/// At small k the collinear approximation overestimates Higgs decays, and the exact Born result replaces it.
/// The paper describes this only in words, below eq. (A.12); this reading agrees with the authors' tables.
/// </summary>
internal static class SmallMomentum
{
    /// <summary>What is added to the resummed coefficients. Units: T = 1.</summary>
    public static RateCoefficients Correction(ThermalMasses masses, double k, RateCoefficients resummed, Lpm lpm)
    {
        if (masses.HiggsSq <= masses.LeptonSq)
        {
            return default;
        }

        Vector512<double> x = resummed.Packed,
            collinear = lpm.ZeroWidth(k).Packed,
            born = Born(masses.HiggsSq, k).Packed;
        Vector512<double> share = Vector512.Clamp(x / collinear, Vector512<double>.Zero, Vector512<double>.One);
        Vector512<double> overestimated = Vector512.LessThan(Vector512.Abs(born), Vector512.Abs(collinear));
        return RateCoefficients.Unpack(Vector512.ConditionalSelect(overestimated, (born - collinear) * share, default));
    }

    /// <summary>Eqs. (A.7) to (A.12).</summary>
    private static RateCoefficients Born(double higgsSq, double k)
    {
        double p = higgsSq / (4 * k),
            logs = L1F(p) - L1B(k + p);
        return new RateCoefficients(
            logs,
            -NF(p),
            (NF(p) + NB(k + p)) / 2,
            L2B(k + p) - L2F(p),
            -L1F(p),
            logs / 2
        ).Scaled(higgsSq / (8 * Math.PI * k * k), 1 / (8 * Math.PI * k * k * k));
    }
}
