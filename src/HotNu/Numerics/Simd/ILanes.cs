using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace HotNu.Numerics.Simd;

/// <summary>A few doubles that are computed on together. Code written against it runs at any SIMD width.</summary>
internal interface ILanes<T>
    where T : unmanaged, ILanes<T>
{
    static abstract int Count { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(in T a, in T b);

    static abstract T operator -(in T a, in T b);

    static abstract T operator -(T a);

    static abstract T operator *(in T a, in T b);

    static abstract T operator /(in T a, in T b);

    /// <summary>c + a·b, fused where the CPU can.</summary>
    static abstract T AddProduct(in T c, in T a, in T b);

    /// <summary>c − a·b, fused where the CPU can.</summary>
    static abstract T SubtractProduct(in T c, in T a, in T b);

    static abstract T Max(T a, T b);

    static abstract T Sqrt(T a);

    static abstract T Exp(T a);

    /// <summary>The sum over the lanes.</summary>
    static abstract double Sum(T a);

    /// <summary>The <see cref="Sum"/> of each of four, which wide types take with fewer shuffles.</summary>
    static virtual Vector256<double> Sums(in T a, in T b, in T c, in T d) =>
        Vector256.Create(T.Sum(a), T.Sum(b), T.Sum(c), T.Sum(d));
}

internal static class LaneAccess
{
    /// <summary>The elements from <paramref name="first"/> on as one vector. The array must be padded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Lanes<T>(this double[] array, int first)
        where T : unmanaged, ILanes<T> => ref Unsafe.As<double, T>(ref array[first]);

    /// <summary>The number in one lane of a vector.</summary>
    public static unsafe double At<T>(T* vector, int lane)
        where T : unmanaged, ILanes<T> => ((double*)vector)[lane];
}
