using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;

namespace HotNu.Numerics.Matrices;

/// <summary>A real 2×2 matrix in each lane.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Block<T>(T m11, T m12, T m21, T m22)
    where T : unmanaged, ILanes<T>
{
    public readonly T M11 = m11,
        M12 = m12,
        M21 = m21,
        M22 = m22;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block<T> operator *(in Block<T> a, in Block<T> b) =>
        new(
            T.AddProduct(a.M11 * b.M11, a.M12, b.M21),
            T.AddProduct(a.M11 * b.M12, a.M12, b.M22),
            T.AddProduct(a.M21 * b.M11, a.M22, b.M21),
            T.AddProduct(a.M21 * b.M12, a.M22, b.M22)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Block<T> SubtractProduct(in Block<T> c, in Block<T> a, in Block<T> b) =>
        new(
            T.SubtractProduct(T.SubtractProduct(c.M11, a.M11, b.M11), a.M12, b.M21),
            T.SubtractProduct(T.SubtractProduct(c.M12, a.M11, b.M12), a.M12, b.M22),
            T.SubtractProduct(T.SubtractProduct(c.M21, a.M21, b.M11), a.M22, b.M21),
            T.SubtractProduct(T.SubtractProduct(c.M22, a.M21, b.M12), a.M22, b.M22)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Block<T> Inverse()
    {
        T scale = 1 / T.SubtractProduct(M11 * M22, M12, M21);
        return new(scale * M22, scale * -M12, scale * -M21, scale * M11);
    }
}
