using HotNu.Numerics;
using MathNet.Numerics;

namespace HotNu.Plasma;

/// <summary>The Fermi and Bose functions and their integrals, eqs. (A.5) and (A.6), of an energy in units of T.</summary>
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
}
