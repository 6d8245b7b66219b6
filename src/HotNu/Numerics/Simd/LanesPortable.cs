using System.Numerics;
using System.Runtime.CompilerServices;

namespace HotNu.Numerics.Simd;

/// <summary>The width that the runtime prefers, as on Arm.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct LanesPortable(Vector<double> value) : ILanes<LanesPortable>
{
    private readonly Vector<double> v = value;

    public static int Count => Vector<double>.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator LanesPortable(double value) => new(Vector.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesPortable operator +(in LanesPortable a, in LanesPortable b) => new(a.v + b.v);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesPortable operator -(in LanesPortable a, in LanesPortable b) => new(a.v - b.v);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesPortable operator *(in LanesPortable a, in LanesPortable b) => new(a.v * b.v);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesPortable operator /(in LanesPortable a, in LanesPortable b) => new(a.v / b.v);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesPortable operator -(LanesPortable a) => new(-a.v);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesPortable AddProduct(in LanesPortable c, in LanesPortable a, in LanesPortable b) =>
        new(Vector.MultiplyAddEstimate(a.v, b.v, c.v));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesPortable SubtractProduct(in LanesPortable c, in LanesPortable a, in LanesPortable b) =>
        new(Vector.MultiplyAddEstimate(-a.v, b.v, c.v));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesPortable Max(LanesPortable a, LanesPortable b) => new(Vector.MaxNative(a.v, b.v));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesPortable Sqrt(LanesPortable a) => new(Vector.SquareRoot(a.v));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesPortable Exp(LanesPortable a) => new(Vector.Exp(a.v));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(LanesPortable a) => Vector.Sum(a.v);
}
