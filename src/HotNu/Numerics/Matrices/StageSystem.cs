using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;
using static HotNu.Numerics.Radau;

namespace HotNu.Numerics.Matrices;

/// <summary>
/// Solves D_i x_i + Σ_{j≠i} W_ij x_j = r_i, the <see cref="Radau"/> stages of a linear equation for a Hermitian
/// matrix. The stages couple only through numbers, so block elimination needs three inverses and two products:
/// <code>
/// y₁ = first r₁                          x₃ = y₃
/// y₂ = second (r₂ − W₂₁ y₁)              x₂ = y₂ − upper x₃
/// y₃ = third (r₃ − W₃₁ y₁ − lower y₂)    x₁ = y₁ − first (W₁₂ x₂ + W₁₃ x₃)
/// </code>
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class StageSystem<TMatrix, T>
    where TMatrix : unmanaged, IHermitian<TMatrix, T>
    where T : unmanaged, ILanes<T>
{
    private readonly AlignedArray<TMatrix> storage = new(5 * TMatrix.Size + 1);
    private readonly TMatrix* first,
        second,
        third,
        upper,
        lower,
        scratch;

    public StageSystem()
    {
        first = storage.Pointer;
        second = first + TMatrix.Size;
        third = second + TMatrix.Size;
        upper = third + TMatrix.Size;
        lower = upper + TMatrix.Size;
        scratch = lower + TMatrix.Size;
    }

    /// <summary>Where to write the map D_i before <see cref="Factorise"/>.</summary>
    public TMatrix* Diagonal(int stage) => first + stage * TMatrix.Size;

    public void Factorise()
    {
        TMatrix.Invert(first);
        EliminateFirstStage();
        TMatrix.Invert(second);
        TMatrix.Apply(second, upper, upper, TMatrix.Size);
        TMatrix.SubtractApplied(lower, upper, third, TMatrix.Size);
        TMatrix.Invert(third);
    }

    /// <summary>Turns r₁, r₂ and r₃ into x₁, x₂ and x₃.</summary>
    public void Solve(TMatrix* x)
    {
        TMatrix.Apply(first, x, x, 1);
        x[1] = TMatrix.AddScaled(x[1], -W21, x[0]);
        x[2] = TMatrix.AddScaled(x[2], -W31, x[0]);
        TMatrix.Apply(second, x + 1, x + 1, 1);
        TMatrix.SubtractApplied(lower, x + 1, x + 2, 1);
        TMatrix.Apply(third, x + 2, x + 2, 1);

        TMatrix.SubtractApplied(upper, x + 2, x + 1, 1);
        *scratch = TMatrix.AddScaled((T)W12 * x[1], W13, x[2]);
        TMatrix.SubtractApplied(first, scratch, x, 1);
    }

    /// <summary>Turns right-hand sides that each act at one stage into their y₁, y₂ and y₃.</summary>
    public void Forward(StageTriangle<TMatrix> sources)
    {
        int count = sources.PerStage;
        TMatrix.Apply(first, sources.First, sources.First, count);
        Spread(sources.First, -W21, sources.Second, -W31, sources.Third, count);
        Clear(sources.Third + count, count);
        TMatrix.Apply(second, sources.Second, sources.Second, 2 * count);
        TMatrix.SubtractApplied(lower, sources.Second, sources.Third, 2 * count);
        TMatrix.Apply(third, sources.Third, sources.Third, 3 * count);
    }

    /// <summary>
    /// Turns probes p that each look at one stage i into the p_j for which tr(p x_i) = Σ_j tr(p_j y_j). That spares
    /// the back substitution for each right-hand side.
    /// </summary>
    public void Backward(StageTriangle<TMatrix> probes)
    {
        int count = probes.PerStage;
        Clear(probes.Second, count);
        TMatrix.SubtractTransposed(first, probes.First, probes.Second, count);
        Spread(probes.Second, W12, probes.Second, W13, probes.Third, count);
        Clear(probes.Third + count, count);
        TMatrix.SubtractTransposed(upper, probes.Second, probes.Third, 2 * count);
    }

    /// <summary>Writes two multiples of each x.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Spread(TMatrix* x, double a, TMatrix* ax, double b, TMatrix* bx, int count)
    {
        T factorA = a;
        T factorB = b;
        for (int i = 0; i < count * TMatrix.Size; i++)
        {
            T component = ((T*)x)[i];
            ((T*)ax)[i] = factorA * component;
            ((T*)bx)[i] = factorB * component;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Clear(TMatrix* matrices, int count)
    {
        for (int i = 0; i < count; i++)
        {
            matrices[i] = default;
        }
    }

    /// <summary>Leaves in <see cref="upper"/> what <see cref="second"/> must still be applied to.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void EliminateFirstStage()
    {
        T* inverse = (T*)first,
            block22 = (T*)second,
            block23 = (T*)upper,
            block32 = (T*)lower,
            block33 = (T*)third;
        T w22 = -W21 * W12,
            w23 = -W21 * W13,
            w32 = -W31 * W12,
            w33 = -W31 * W13;
        for (nint i = 0; i < TMatrix.Size * TMatrix.Size; i++)
        {
            T entry = inverse[i];
            block22[i] = T.AddProduct(block22[i], w22, entry);
            block23[i] = w23 * entry;
            block32[i] = w32 * entry;
            block33[i] = T.AddProduct(block33[i], w33, entry);
        }

        for (nint diagonal = 0; diagonal < TMatrix.Size * TMatrix.Size; diagonal += TMatrix.Size + 1)
        {
            block23[diagonal] += W23;
            block32[diagonal] += W32;
        }
    }
}
