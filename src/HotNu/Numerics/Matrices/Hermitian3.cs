using System.Numerics;
using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;

namespace HotNu.Numerics.Matrices;

/// <summary>A 3×3 Hermitian matrix. Its products come from the structure constants of the basis.</summary>
[SkipLocalsInit]
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly unsafe struct Hermitian3<T>(T c0, T c1, T c2, T c3, T c4, T c5, T c6, T c7, T c8) : IHermitian<Hermitian3<T>, T>
    where T : unmanaged, ILanes<T>
{
    private static readonly (int Result, int A, int B, double Factor)[] Anticommutator = HermitianBasis.StructureConstants(3, 0.5);
    private static readonly (int Result, int A, int B, double Factor)[] Commutator = HermitianBasis.StructureConstants(3, Complex.ImaginaryOne);

    private readonly T c0 = c0, c1 = c1, c2 = c2, c3 = c3, c4 = c4, c5 = c5, c6 = c6, c7 = c7, c8 = c8;

    public static int Size => 9;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Hermitian3<T> operator +(in Hermitian3<T> a, in Hermitian3<T> b) => AddScaled(a, 1, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Hermitian3<T> operator *(T s, in Hermitian3<T> a) =>
        new(s * a.c0, s * a.c1, s * a.c2, s * a.c3, s * a.c4, s * a.c5, s * a.c6, s * a.c7, s * a.c8);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Hermitian3<T> AddScaled(in Hermitian3<T> a, T s, in Hermitian3<T> b) => new(
        T.AddProduct(a.c0, s, b.c0), T.AddProduct(a.c1, s, b.c1), T.AddProduct(a.c2, s, b.c2),
        T.AddProduct(a.c3, s, b.c3), T.AddProduct(a.c4, s, b.c4), T.AddProduct(a.c5, s, b.c5),
        T.AddProduct(a.c6, s, b.c6), T.AddProduct(a.c7, s, b.c7), T.AddProduct(a.c8, s, b.c8));

    public static Hermitian3<T> AddUnit(in Hermitian3<T> a, T s) => new(a.c0 + s, a.c1 + s, a.c2 + s, a.c3, a.c4, a.c5, a.c6, a.c7, a.c8);

    public static T Trace(in Hermitian3<T> a) => a.c0 + a.c1 + a.c2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T AddTrace(T sum, in Hermitian3<T> a, in Hermitian3<T> b) =>
        T.AddProduct(T.AddProduct(T.AddProduct(sum, a.c0, b.c0), a.c1, b.c1), a.c2, b.c2)
        + T.AddProduct(T.AddProduct(a.c3 * b.c3, a.c4, b.c4), a.c5, b.c5)
        + T.AddProduct(T.AddProduct(a.c6 * b.c6, a.c7, b.c7), a.c8, b.c8);

    public static Hermitian3<T> HalfAnticommutator(in Hermitian3<T> a, in Hermitian3<T> b)
    {
        Hermitian3<T> result = default;
        foreach ((int r, int i, int j, double factor) in Anticommutator)
        {
            ((T*)&result)[r] = T.AddProduct(((T*)&result)[r], factor * Component(a, i), Component(b, j));
        }

        return result;
    }

    public static void Liouvillian(Hermitian3<T>* map, double shift, in Hermitian3<T> damping, in Hermitian3<T> hamiltonian)
    {
        var entries = (T*)map;
        for (int i = 0; i < Size * Size; i++)
        {
            entries[i] = default;
        }

        // The commutator comes first, so that large diagonal elements cancel before small terms join them.
        foreach ((int r, int i, int j, double factor) in Commutator)
        {
            entries[j * Size + r] = T.SubtractProduct(entries[j * Size + r], factor, Component(hamiltonian, i));
        }

        foreach ((int r, int i, int j, double factor) in Anticommutator)
        {
            entries[j * Size + r] = T.AddProduct(entries[j * Size + r], factor, Component(damping, i));
        }

        for (int i = 0; i < Size; i++)
        {
            entries[i * Size + i] += shift;
        }
    }

    public static Hermitian3<T> Apply(Hermitian3<T>* map, in Hermitian3<T> x)
    {
        Hermitian3<T> sum = x.c0 * map[0];
        for (int j = 1; j < Size; j++)
        {
            sum = AddScaled(sum, Component(x, j), map[j]);
        }

        return sum;
    }

    public static Hermitian3<T> SubtractApplied(in Hermitian3<T> y, Hermitian3<T>* map, in Hermitian3<T> x) =>
        AddScaled(y, -1, Apply(map, x));

    /// <summary>Gauss-Jordan elimination on columns. The last, oscillating components go first.</summary>
    public static void Invert(Hermitian3<T>* map)
    {
        var entries = (T*)map;
        for (int pivot = Size - 1; pivot >= 0; pivot--)
        {
            T scale = 1 / entries[pivot * Size + pivot];
            entries[pivot * Size + pivot] = 1;
            map[pivot] = scale * map[pivot];
            for (int column = 0; column < Size; column++)
            {
                if (column != pivot)
                {
                    T factor = -entries[column * Size + pivot];
                    entries[column * Size + pivot] = default;
                    map[column] = AddScaled(map[column], factor, map[pivot]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Component(in Hermitian3<T> a, int index) => Unsafe.Add(ref Unsafe.AsRef(in a.c0), index);
}
