using System.Numerics;
using System.Runtime.CompilerServices;
using HotNu.Numerics;
using HotNu.Numerics.Simd;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Rates;

/// <summary>
/// The functions of <see cref="Plasma.Statistics"/> in each lane. They share one exponential and one logarithm.
/// </summary>
/// <param name="N">n_F or n_B.</param>
/// <param name="L1">ln(1 ± e^−x).</param>
/// <param name="L2">Li₂(∓e^−x).</param>
internal readonly record struct WideOccupation(Wide N, Wide L1, Wide L2)
{
    /// <summary>Exponents are cut here, where nothing is left, since denormal numbers are slow.</summary>
    private const double LargestExponent = 150;

    /// <summary>For x ≥ 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideOccupation Fermi(Wide x)
    {
        Wide boltzmann = Boltzmann(x);
        Wide log = WideMath.LogOfOnePlus(boltzmann);
        return new(boltzmann / (Wide.One + boltzmann), log, Dilogarithm.OfOneMinusExp(-log));
    }

    /// <summary>For x > 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideOccupation Bose(Wide x)
    {
        Wide boltzmann = Boltzmann(x);
        Wide log = WideMath.LogOfOnePlus(-boltzmann);

        // Euler's reflection keeps the series within its reach.
        Vector<long> reflect = Vector.LessThan(x, -log);
        Wide series = Dilogarithm.OfOneMinusExp(Vector.MinNative(x, -log));
        Wide dilogarithm = Vector.ConditionalSelect(reflect, Math.PI * Math.PI / 6 + x * log - series, series);
        return new(boltzmann / (Wide.One - boltzmann), log, dilogarithm);
    }

    /// <summary>1 − n_F(p) + n_B(q), for energies of either sign. No digits are lost where the terms cancel.</summary>
    public static Wide FermiPlusBose(Wide p, Wide q)
    {
        Wide fermi = Boltzmann(Vector.Abs(p)),
            bose = Boltzmann(Vector.Abs(q));
        Wide vacuum = 0.5 * (Vector.CopySign(Wide.One, p) + Vector.CopySign(Wide.One, q));
        return vacuum - Vector.CopySign(fermi / (1 + fermi), p) + Vector.CopySign(bose / (1 - bose), q);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide Boltzmann(Wide x) => WideMath.Exp(-Vector.MinNative(x, new Wide(LargestExponent)));
}
