using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;
using static HotNu.Numerics.Radau;

namespace HotNu.Numerics.Matrices;

/// <summary>
/// Solves D_i x_i + Σ_{j≠i} W_ij x_j = r_i, the <see cref="Radau"/> stages of a linear equation for a Hermitian
/// matrix. The stages couple only through numbers, so block elimination needs three inverses and two products.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class StageSystem<TMatrix, T>
    where TMatrix : unmanaged, IHermitian<TMatrix, T>
    where T : unmanaged, ILanes<T>
{
    private readonly AlignedArray<TMatrix> storage = new(6 * TMatrix.Size);
    private readonly TMatrix* first,
        second,
        third,
        upper,
        lower,
        coupling;

    public StageSystem()
    {
        first = storage.Pointer;
        second = first + TMatrix.Size;
        third = second + TMatrix.Size;
        upper = third + TMatrix.Size;
        lower = upper + TMatrix.Size;
        coupling = lower + TMatrix.Size;
    }

    /// <summary>Where to write the map D_i before <see cref="Factorise"/>.</summary>
    public TMatrix* Diagonal(int stage) => first + stage * TMatrix.Size;

    public void Factorise()
    {
        TMatrix.Invert(first);
        EliminateFirstStage();
        TMatrix.Invert(second);
        Multiply(second, coupling, upper, TMatrix.Size);
        SubtractProduct(lower, upper, third, TMatrix.Size);
        TMatrix.Invert(third);
    }

    /// <summary>
    /// Solves in place for several right-hand sides. Only the first <paramref name="count1"/> of them may have an
    /// r₁, and only the first <paramref name="count2"/> an r₂; what stands in the rest of x₁ and x₂ is not read.
    /// </summary>
    public void Solve(TMatrix* x1, int count1, TMatrix* x2, int count2, TMatrix* x3, int count)
    {
        ForwardFirst(x1, x2, x3, count1);
        ForwardSecond(x2, x3, count2);
        BackwardSecond(x2, count2, x3, count);
        BackwardFirst(x1, count1, x2, x3, count);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Multiply(TMatrix* map, TMatrix* x, TMatrix* result, int count)
    {
        for (TMatrix* end = x + count; x < end; x++, result++)
        {
            *result = TMatrix.Apply(map, *x);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void SubtractProduct(TMatrix* map, TMatrix* x, TMatrix* result, int count)
    {
        for (TMatrix* end = x + count; x < end; x++, result++)
        {
            *result = TMatrix.SubtractApplied(*result, map, *x);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void EliminateFirstStage()
    {
        for (int c = 0; c < TMatrix.Size; c++)
        {
            TMatrix inverse = first[c];
            second[c] = TMatrix.AddScaled(second[c], -W21 * W12, inverse);
            third[c] = TMatrix.AddScaled(third[c], -W31 * W13, inverse);
            coupling[c] = (T)(-W21 * W13) * inverse;
            lower[c] = (T)(-W31 * W12) * inverse;
            ((T*)(coupling + c))[c] += W23;
            ((T*)(lower + c))[c] += W32;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ForwardFirst(TMatrix* x1, TMatrix* x2, TMatrix* x3, int count)
    {
        for (TMatrix* end = x1 + count; x1 < end; x1++, x2++, x3++)
        {
            TMatrix x = TMatrix.Apply(first, *x1);
            *x1 = x;
            *x2 = TMatrix.AddScaled(*x2, -W21, x);
            *x3 = TMatrix.AddScaled(*x3, -W31, x);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ForwardSecond(TMatrix* x2, TMatrix* x3, int count)
    {
        for (TMatrix* end = x2 + count; x2 < end; x2++, x3++)
        {
            TMatrix x = TMatrix.Apply(second, *x2);
            *x2 = x;
            *x3 = TMatrix.SubtractApplied(*x3, lower, x);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void BackwardSecond(TMatrix* x2, int count2, TMatrix* x3, int count)
    {
        for (TMatrix* end = x2 + count, filled = x2 + count2; x2 < end; x2++, x3++)
        {
            TMatrix x = TMatrix.Apply(third, *x3);
            *x3 = x;
            TMatrix start = x2 < filled ? *x2 : default;
            *x2 = TMatrix.SubtractApplied(start, upper, x);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void BackwardFirst(TMatrix* x1, int count1, TMatrix* x2, TMatrix* x3, int count)
    {
        for (TMatrix* end = x1 + count, filled = x1 + count1; x1 < end; x1++, x2++, x3++)
        {
            TMatrix start = x1 < filled ? *x1 : default;
            *x1 = TMatrix.SubtractApplied(start, first, TMatrix.AddScaled((T)W12 * *x2, W13, *x3));
        }
    }
}
