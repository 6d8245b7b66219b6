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

    /// <summary>Call it for each stage in turn. Other work in between can run during the divisions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Factorise(int stage)
    {
        if (stage == 1)
        {
            EliminateFirstFromSecond();
        }
        else if (stage == 2)
        {
            EliminateFirstFromThird();
            TMatrix.Apply(second, upper, upper, TMatrix.Size);
            TMatrix.SubtractApplied(lower, upper, third, TMatrix.Size);
        }

        TMatrix.Invert(Diagonal(stage));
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
    public void Forward(in StageTriangle<TMatrix> sources)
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
    public void Backward(in StageTriangle<TMatrix> probes)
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
        for (TMatrix* end = x + count; x < end; x++, ax++, bx++)
        {
            TMatrix matrix = *x;
            *ax = factorA * matrix;
            *bx = factorB * matrix;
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
    private void EliminateFirstFromSecond() => EliminateFirst(W21, second, W12, upper, W13, W23);

    private void EliminateFirstFromThird() => EliminateFirst(W31, third, W13, lower, W12, W32);

    /// <summary>For row i and the other later stage j: D_i −= W_i1 first W_1i, and W_ij − W_i1 first W_1j.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void EliminateFirst(double wi1, TMatrix* diagonal, double w1i, TMatrix* coupling, double w1j, double wij)
    {
        T toDiagonal = -wi1 * w1i;
        T toCoupling = -wi1 * w1j;
        T unit = wij;
        TMatrix* inverse = first;
        for (int column = 0; column < TMatrix.Size; column++, inverse++, diagonal++, coupling++)
        {
            TMatrix entries = *inverse;
            *diagonal = TMatrix.AddScaled(*diagonal, toDiagonal, entries);
            *coupling = toCoupling * entries;
            ((T*)coupling)[column] += unit;
        }
    }
}
