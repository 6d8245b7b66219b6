using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Numerics.Simd;

/// <summary>
/// Lets formulas mix numbers and vectors. It serves code that needs logarithms and comparisons, and runs at the one
/// width that the runtime prefers.
/// </summary>
internal static class VectorArithmetic
{
    extension(Wide)
    {
        public static Wide operator +(Wide a, double b) => a + new Wide(b);

        public static Wide operator +(double a, Wide b) => new Wide(a) + b;

        public static Wide operator -(Wide a, double b) => a - new Wide(b);

        public static Wide operator -(double a, Wide b) => new Wide(a) - b;

        public static Wide operator /(double a, Wide b) => new Wide(a) / b;
    }

    /// <summary>One lane, to be written. The index is not checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double Lane(this ref Wide vector, int lane) =>
        ref Unsafe.Add(ref Unsafe.As<Wide, double>(ref vector), lane);

    /// <summary>The floats that lie a stride apart, one in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe Wide Gather(float* start, int stride)
    {
        if (Wide.Count == Vector256<double>.Count)
        {
            var floats = Vector128.Create(start[0], start[stride], start[2 * stride], start[3 * stride]);
            return Vector256.WidenLower(floats.ToVector256Unsafe()).AsVector();
        }

        Wide gathered = default;
        for (int lane = 0; lane < Wide.Count; lane++)
        {
            gathered.Lane(lane) = start[lane * stride];
        }

        return gathered;
    }
}
