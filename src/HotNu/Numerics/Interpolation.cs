using System.Numerics;
using System.Runtime.InteropServices;

namespace HotNu.Numerics;

internal static class Interpolation
{
    /// <summary>Interpolates a whole row of a table whose rows are as long as <paramref name="result"/>.</summary>
    public static void BetweenRows<T>(Stencil stencil, ReadOnlySpan<T> table, Span<T> result)
        where T : unmanaged, IFloatingPoint<T>
    {
        int length = result.Length,
            i = 0;
        T w0 = T.CreateTruncating(stencil.W0),
            w1 = T.CreateTruncating(stencil.W1);
        T w2 = T.CreateTruncating(stencil.W2),
            w3 = T.CreateTruncating(stencil.W3);
        ref T row0 = ref MemoryMarshal.GetReference(table.Slice(stencil.First * length, 4 * length));
        ref T target = ref MemoryMarshal.GetReference(result);
        for (nuint n = (nuint)length; i <= length - Vector<T>.Count; i += Vector<T>.Count)
        {
            nuint at = (nuint)i;
            (
                w0 * Vector.LoadUnsafe(ref row0, at)
                + w1 * Vector.LoadUnsafe(ref row0, at + n)
                + w2 * Vector.LoadUnsafe(ref row0, at + 2 * n)
                + w3 * Vector.LoadUnsafe(ref row0, at + 3 * n)
            ).StoreUnsafe(ref target, at);
        }

        for (int at = stencil.First * length + i; i < length; i++, at++)
        {
            result[i] =
                w0 * table[at] + w1 * table[at + length] + w2 * table[at + 2 * length] + w3 * table[at + 3 * length];
        }
    }
}
