using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;

namespace HotNu.Numerics.Matrices;

/// <summary>
/// What one pair of states i &lt; j adds to the map x ↦ shift·x + A x + x A†, where A = Γ/2 − iH. The arguments are
/// components in the <see cref="HermitianBasis"/>.
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct PairTerms<T>(T shift, T dampingSum, T gap, T dampingX, T dampingY, T energyX, T energyY)
    where T : unmanaged, ILanes<T>
{
    /// <summary>shift + (Γ_ii + Γ_jj)/2.</summary>
    public readonly T Mean = T.AddProduct(shift, 0.5, dampingSum);

    /// <summary>H_ii − H_jj.</summary>
    public readonly T Gap = gap;

    /// <summary>U = √2 A_ij.</summary>
    public readonly T Ux = 0.5 * dampingX + energyY,
        Uy = 0.5 * dampingY - energyX;

    /// <summary>V = √2 A*_ji.</summary>
    public readonly T Vx = 0.5 * dampingX - energyY,
        Vy = 0.5 * dampingY + energyX;
}
