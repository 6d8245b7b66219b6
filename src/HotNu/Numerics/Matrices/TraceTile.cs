using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;

namespace HotNu.Numerics.Matrices;

/// <summary>Lane-wise sums of tr(a_m b_n), for three matrices a and four matrices b. All twelve fit in registers.</summary>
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

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Add(TraceTile<TMatrix, T>* tile, TMatrix* a, TMatrix* b)
    {
        Column sum0 = tile->column0,
            sum1 = tile->column1,
            sum2 = tile->column2,
            sum3 = tile->column3;
        for (T* left = (T*)a, right = (T*)b, end = left + TMatrix.Size; left < end; left++, right++)
        {
            var components = new Column(left[0], left[TMatrix.Size], left[2 * TMatrix.Size]);
            sum0 = sum0.Plus(right[0], components);
            sum1 = sum1.Plus(right[TMatrix.Size], components);
            sum2 = sum2.Plus(right[2 * TMatrix.Size], components);
            sum3 = sum3.Plus(right[3 * TMatrix.Size], components);
        }

        tile->column0 = sum0;
        tile->column1 = sum1;
        tile->column2 = sum2;
        tile->column3 = sum3;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Entry(TraceTile<TMatrix, T>* tile, int row, int column) => ref ((T*)tile)[column * Rows + row];

    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Column(T first, T second, T third)
    {
        private readonly T first = first,
            second = second,
            third = third;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Column Plus(T factor, in Column other) =>
            new(
                T.AddProduct(first, factor, other.first),
                T.AddProduct(second, factor, other.second),
                T.AddProduct(third, factor, other.third)
            );
    }
}
