using System.Runtime.Intrinsics;
using HotNu.Numerics;
using HotNu.Plasma;
using static HotNu.Plasma.Statistics;

namespace HotNu.Rates;

/// <summary>1+n ↔ 2+n scatterings at one temperature, LPM resummed as in arXiv:1703.06087. Units: T = 1.</summary>
internal sealed class Lpm(ThermalMasses masses)
{
    /// <summary>Lepton energies further than this outside [0, k] are Boltzmann suppressed.</summary>
    private const double Reach = 32;

    private const double Tolerance = 3e-5;

    private readonly TransverseProblem transverse = new(masses);
    private readonly double leptonSq = masses.LeptonSq;
    private readonly double higgsSq = masses.HiggsSq;

    public RateCoefficients Resummed(double k, double mass = 0) => Integrate(k, mass, transverse.Solve);

    public RateCoefficients ZeroWidth(double k) => Integrate(k, 0, TransverseProblem.ZeroWidth);

    private RateCoefficients Integrate(double k, double mass, Func<double, double, (double G, double F)> solve)
    {
        Vector512<double> Integrand(double ω2)
        {
            double ω1 = k - ω2;
            double mSq = (ω2 * leptonSq + ω1 * higgsSq) / k - ω1 * ω2 * mass * mass / (k * k);
            (double g, double f) = solve(2 * ω1 * ω2 / k, mSq);
            double fermi = NF(ω1) * NF(-ω1),
                bose = NB(ω2);
            double nQ = NF(-ω1) + bose,
                nR = -fermi,
                nS = (fermi + bose * (1 + bose)) / 2;
            return new RateCoefficients(nQ, nR, nS, nQ, nR, nS).Scaled(f / (ω1 * ω1), g / (k * k)).Packed
                / (4 * Math.PI * ω2);
        }

        // Pairing ω₂ = ±d takes the principal value that S needs at ω₂ = 0.
        Vector512<double> Paired(double d) => Integrand(d) + (d < Reach ? Integrand(-d) : default);
        (double first, double second) = Thresholds(mass);
        return RateCoefficients.Unpack(
            Quadrature.Integrate(
                Paired,
                0,
                k + Reach,
                Tolerance,
                k,
                k + 1,
                k + 6,
                Math.Abs(k * (1 - first)),
                Math.Abs(k * (1 - second))
            )
        );
    }

    /// <summary>The fractions ω₁/k at which m² changes sign; NaN or infinite where there is none.</summary>
    private (double, double) Thresholds(double mass)
    {
        double a = mass * mass,
            b = higgsSq - leptonSq - a;
        double q = -(b + Math.CopySign(Math.Sqrt(b * b - 4 * a * leptonSq), b)) / 2;
        return (leptonSq / q, q / a);
    }
}
