using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;

namespace HotNu.Numerics.Matrices;

/// <summary>
/// The inversion in place of a real 4×4 matrix in each lane, which is stored by columns. It goes by the 2×2 blocks
/// [[P, Q], [R, S]], which takes two divisions in place of four. Each of the first two parts ends with one.
/// </summary>
[SkipLocalsInit]
internal static unsafe class BlockInversion<T>
    where T : unmanaged, ILanes<T>
{
    private const int Rows = 4;

    /// <summary>Where each block starts.</summary>
    private const int P = 0,
        R = 2,
        Q = 2 * Rows,
        S = Q + R;

    /// <summary>Leaves P⁻¹ in P.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Begin(T* matrix) => Store(matrix + P, Load(matrix + P).Inverse());

    /// <summary>Leaves P⁻¹Q in Q, and (S − R P⁻¹Q)⁻¹ in S.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Continue(T* matrix)
    {
        Block<T> pq = Load(matrix + P) * Load(matrix + Q);
        Store(matrix + Q, pq);
        Store(matrix + S, Block<T>.SubtractProduct(Load(matrix + S), Load(matrix + R), pq).Inverse());
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Finish(T* matrix)
    {
        Block<T> rp = Load(matrix + R) * Load(matrix + P);
        Block<T> lowerLeft = Block<T>.SubtractProduct(default, Load(matrix + S), rp);
        Store(matrix + R, lowerLeft);
        Block<T> pq = Load(matrix + Q);
        Store(matrix + P, Block<T>.SubtractProduct(Load(matrix + P), pq, lowerLeft));
        Store(matrix + Q, Block<T>.SubtractProduct(default, pq, Load(matrix + S)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Block<T> Load(T* corner) => new(corner[0], corner[Rows], corner[1], corner[Rows + 1]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(T* corner, in Block<T> block)
    {
        (corner[0], corner[Rows]) = (block.M11, block.M12);
        (corner[1], corner[Rows + 1]) = (block.M21, block.M22);
    }
}
