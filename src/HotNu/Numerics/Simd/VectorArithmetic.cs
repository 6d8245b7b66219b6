using System.Runtime.CompilerServices;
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
}
