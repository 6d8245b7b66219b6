using HotNu.Numerics;
using MathNet.Numerics;

namespace HotNu.Plasma;

/// <summary>The Fermi and Bose functions and their integrals, eqs. (A.5) and (A.6). Units: T = 1.</summary>
internal static class Statistics
{
    private const double Ln2 = 0.6931471805599453;

    public static double NF(double x) => 1 / (Math.Exp(x) + 1);

    public static double NB(double x) => 1 / SpecialFunctions.Expm1(x);

    /// <summary>ln(1 + e^−x).</summary>
    public static double L1F(double x) => Math.Max(-x, 0) + SpecialFunctions.Log1p(Math.Exp(-Math.Abs(x)));

    /// <summary>ln(1 − e^−x), for x > 0.</summary>
    public static double L1B(double x) =>
        x < Ln2 ? Math.Log(-SpecialFunctions.Expm1(-x)) : SpecialFunctions.Log1p(-Math.Exp(-x));

    /// <summary>Li₂(−e^−x), for x ≥ 0.</summary>
    public static double L2F(double x) => Dilogarithm.OfOneMinusExp(-L1F(x));

    /// <summary>Li₂(e^−x), for x > 0.</summary>
    public static double L2B(double x) =>
        x < Ln2
            ? Math.PI * Math.PI / 6 + x * L1B(x) - Dilogarithm.OfOneMinusExp(x)
            : Dilogarithm.OfOneMinusExp(-L1B(x));

    /// <summary>χ_F = 6/π² ∫dp p² n_F (1 − n_F): a fermion's susceptibility over that of a massless one.</summary>
    public static double ChiF(double mass) => 6 / (Math.PI * Math.PI) * Fluctuations(mass, sign: 1, softest: 1);

    /// <summary>χ_B = 3/π² ∫dp p² n_B (1 + n_B): the same for a boson.</summary>
    public static double ChiB(double mass) =>
        3 / (Math.PI * Math.PI) * Fluctuations(mass, sign: -1, softest: Math.Clamp(mass, 1e-7, 1));

    public static Dual NF(Dual x)
    {
        double n = NF(x.Value);
        return x.Chain(n, -n * (1 - n));
    }

    public static Dual NB(Dual x)
    {
        double n = NB(x.Value);
        return x.Chain(n, -n * (1 + n));
    }

    public static Dual L1F(Dual x) => x.Chain(L1F(x.Value), -NF(x.Value));

    public static Dual L2F(Dual x) => x.Chain(L2F(x.Value), L1F(x.Value));

    /// <summary>
    /// ∫dp p² e^−E/(1 + sign·e^−E)², by the trapezoidal rule in u, where p = softest·sinh u. The integrand is even
    /// in u, so the rule converges exponentially.
    /// </summary>
    private static double Fluctuations(double mass, int sign, double softest)
    {
        const double Step = 0.2,
            Reach = 30;
        double growth = Math.Exp(Step);
        double sum = 0;
        double energy = mass;
        for (double expU = growth; energy < mass + Reach; expU *= growth)
        {
            double p = softest * (expU - 1 / expU) / 2;
            double dpByDu = softest * (expU + 1 / expU) / 2;
            energy = Math.Sqrt(p * p + mass * mass);
            double boltzmann = Math.Exp(-energy);
            double denominator = 1 + sign * boltzmann;
            sum += dpByDu * p * p * boltzmann / (denominator * denominator);
        }

        return Step * sum;
    }
}
