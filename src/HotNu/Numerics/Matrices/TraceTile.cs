using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using HotNu.Numerics.Simd;

namespace HotNu.Numerics.Matrices;

/// <summary>Lane-wise sums of tr(a b) on both sides, for three pairs a and four b. They fit in registers.</summary>
[SkipLocalsInit]
internal unsafe struct TraceTile<TMatrix, T>
    where TMatrix : unmanaged, IHermitian<TMatrix, T>
    where T : unmanaged, ILanes<T>
{
    public const int Rows = 3,
        Columns = 4;

    private Column column0,
        column1,
        column2,
        column3;

    /// <summary>The components of a pair.</summary>
    private static int Length => 2 * TMatrix.Size;

    /// <summary>Adds Σ_j tr(a_j b_j) over the stages j, for the a and the b that belong to the given stages.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Add(
        TraceTile<TMatrix, T>* tile,
        in StageTriangle<TMatrix, T> a,
        int aStage,
        in StageTriangle<TMatrix, T> b,
        int bStage
    )
    {
        Column sum0 = tile->column0,
            sum1 = tile->column1,
            sum2 = tile->column2,
            sum3 = tile->column3;
        for (int stage = Math.Max(aStage, bStage); stage < Radau.Stages; stage++)
        {
            var left = (T*)a.Parts(stage, aStage);
            var right = (T*)b.Parts(stage, bStage);
            for (T* end = left + Length; left < end; left++, right++)
            {
                var components = new Column(left[0], left[Length], left[2 * Length]);
                sum0 = sum0.Plus(right[0], components);
                sum1 = sum1.Plus(right[Length], components);
                sum2 = sum2.Plus(right[2 * Length], components);
                sum3 = sum3.Plus(right[3 * Length], components);
            }
        }

        tile->column0 = sum0;
        tile->column1 = sum1;
        tile->column2 = sum2;
        tile->column3 = sum3;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Entry(TraceTile<TMatrix, T>* tile, int row, int column) => ref ((T*)tile)[column * Rows + row];

    /// <summary>The sums over the lanes of the entries in a row. Those start again from zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> TakeRow(TraceTile<TMatrix, T>* tile, int row)
    {
        ref T first = ref Entry(tile, row, 0),
            second = ref Entry(tile, row, 1),
            third = ref Entry(tile, row, 2),
            fourth = ref Entry(tile, row, 3);
        Vector256<double> sums = T.Sums(first, second, third, fourth);
        first = second = third = fourth = 0;
        return sums;
    }

    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Column(T first, T second, T third)
    {
        private readonly T first = first,
            second = second,
            third = third;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Column Plus(in T factor, in Column other) =>
            new(
                T.AddProduct(first, factor, other.first),
                T.AddProduct(second, factor, other.second),
                T.AddProduct(third, factor, other.third)
            );
    }
}
