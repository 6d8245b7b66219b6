using System.Runtime.Intrinsics;
using HotNu.Numerics;
using HotNu.Plasma;
using static HotNu.Plasma.Statistics;

namespace HotNu.Rates;

/// <summary>The self-energy of an active neutrino in the broken phase, after arXiv:1605.07720. Units: T = 1.</summary>
internal static class ActiveNeutrino
{
    private const double Reach = 40;
    private const double Tolerance = 1e-7;

    /// <summary>Σ, the real part.</summary>
    public static double Sigma(ThermalMasses masses, double k)
    {
        (double g1Sq, double g2Sq, _, _, _) = masses.Couplings;
        return 2 * g2Sq * V(masses.WSq, k) + (g1Sq + g2Sq) * V(masses.ZSq, k);
    }

    /// <summary>Γ_ν, the width from soft gauge bosons, for v > 0.</summary>
    public static double Width(ThermalMasses masses)
    {
        (double g1Sq, double g2Sq, _, _, _) = masses.Couplings;

        // The neutral mass matrix is z zᵀ v²/4 + diag(m_E2², m_E1²), with z = (g₂, −g₁).
        double a = masses.WSq + masses.Debye2Sq,
            d = g1Sq * masses.VevSq / 4 + masses.Debye1Sq;
        double offDiagonalSq = g1Sq * g2Sq * masses.VevSq * masses.VevSq / 16;
        double gap = Math.Sqrt((a - d) * (a - d) + 4 * offDiagonalSq),
            heavy = (a + d + gap) / 2,
            light = heavy - gap;

        // The projections (z·u_i)² follow from |z|² and from z's expectation value of the matrix.
        double zSq = g1Sq + g2Sq,
            expectation = zSq * masses.ZSq + g2Sq * masses.Debye2Sq + g1Sq * masses.Debye1Sq;
        double onHeavy = (expectation - light * zSq) / gap;
        return (
                2 * g2Sq * Math.Log(1 + masses.Debye2Sq / masses.WSq)
                + onHeavy * Math.Log(heavy / masses.ZSq)
                + (zSq - onHeavy) * Math.Log(light / masses.ZSq)
            ) / (16 * Math.PI);
    }

    private static double V(double mSq, double k)
    {
        Vector512<double> Integrand(double p)
        {
            double energy = Math.Sqrt(p * p + mSq),
                sum = energy + p;
            double fermionRatio = (mSq - 4 * k * p) / (mSq + 4 * k * p);

            // E − p = m²/(E + p) keeps the second factor accurate at large p.
            double bosonRatio = (mSq - 2 * k * sum) / (mSq + 2 * k * sum) * (sum + 2 * k) / (sum - 2 * k);
            return Vector512.CreateScalar(
                NF(p) * (p + mSq / (8 * k) * LogModulus(fermionRatio))
                    + p / energy * NB(energy) * (p + mSq / (8 * k) * LogModulus(bosonRatio))
            );
        }

        double pole = mSq / (4 * k);
        return -Quadrature.Integrate(Integrand, 0, Reach, Tolerance, pole, Math.Abs(k - pole), 1, 8)[0]
            / (4 * Math.PI * Math.PI);
    }

    /// <summary>ln|x|, but 0 for a node that rounding has put right on an integrable singularity.</summary>
    private static double LogModulus(double x) => double.IsNormal(x) ? Math.Log(Math.Abs(x)) : 0;
}
