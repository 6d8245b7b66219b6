using System.Numerics;
using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;

namespace HotNu.Numerics.Matrices;

/// <summary>A 3×3 Hermitian matrix. Its Liouvillian comes from the structure constants of the basis.</summary>
[SkipLocalsInit]
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly unsafe struct Hermitian3<T>(T c0, T c1, T c2, T c3, T c4, T c5, T c6, T c7, T c8)
    : IHermitian<Hermitian3<T>, T>
    where T : unmanaged, ILanes<T>
{
    private static readonly (int Result, int A, int B, double Factor)[] Anticommutator =
        HermitianBasis.StructureConstants(3, 0.5);
    private static readonly (int Result, int A, int B, double Factor)[] Commutator = HermitianBasis.StructureConstants(
        3,
        Complex.ImaginaryOne
    );

    private readonly T c0 = c0,
        c1 = c1,
        c2 = c2,
        c3 = c3,
        c4 = c4,
        c5 = c5,
        c6 = c6,
        c7 = c7,
        c8 = c8;

    public static int Size => 9;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Hermitian3<T> operator +(in Hermitian3<T> a, in Hermitian3<T> b) => AddScaled(a, 1, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Hermitian3<T> operator *(T s, in Hermitian3<T> a) =>
        new(s * a.c0, s * a.c1, s * a.c2, s * a.c3, s * a.c4, s * a.c5, s * a.c6, s * a.c7, s * a.c8);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Hermitian3<T> AddScaled(in Hermitian3<T> a, T s, in Hermitian3<T> b) =>
        new(
            T.AddProduct(a.c0, s, b.c0),
            T.AddProduct(a.c1, s, b.c1),
            T.AddProduct(a.c2, s, b.c2),
            T.AddProduct(a.c3, s, b.c3),
            T.AddProduct(a.c4, s, b.c4),
            T.AddProduct(a.c5, s, b.c5),
            T.AddProduct(a.c6, s, b.c6),
            T.AddProduct(a.c7, s, b.c7),
            T.AddProduct(a.c8, s, b.c8)
        );

    public static Hermitian3<T> AddUnit(in Hermitian3<T> a, T s) =>
        new(a.c0 + s, a.c1 + s, a.c2 + s, a.c3, a.c4, a.c5, a.c6, a.c7, a.c8);

    public static T Trace(in Hermitian3<T> a) => a.c0 + a.c1 + a.c2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T AddTrace(T sum, in Hermitian3<T> a, in Hermitian3<T> b) =>
        T.AddProduct(T.AddProduct(T.AddProduct(sum, a.c0, b.c0), a.c1, b.c1), a.c2, b.c2)
        + T.AddProduct(T.AddProduct(a.c3 * b.c3, a.c4, b.c4), a.c5, b.c5)
        + T.AddProduct(T.AddProduct(a.c6 * b.c6, a.c7, b.c7), a.c8, b.c8);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Hermitian3<T> HalfAnticommutator(in Hermitian3<T> a, in Hermitian3<T> b)
    {
        T half = 0.5,
            via = 0.3535533905932738;
        T o01 = half * Dot(a.c3, b.c3, a.c4, b.c4),
            o02 = half * Dot(a.c5, b.c5, a.c6, b.c6),
            o12 = half * Dot(a.c7, b.c7, a.c8, b.c8);
        T a01 = half * (a.c0 + a.c1),
            a02 = half * (a.c0 + a.c2),
            a12 = half * (a.c1 + a.c2);
        T b01 = half * (b.c0 + b.c1),
            b02 = half * (b.c0 + b.c2),
            b12 = half * (b.c1 + b.c2);

        // An off-diagonal element also gets the path through the third state, with a factor 1/√8 in this basis.
        return new(
            T.AddProduct(o01 + o02, a.c0, b.c0),
            T.AddProduct(o01 + o12, a.c1, b.c1),
            T.AddProduct(o02 + o12, a.c2, b.c2),
            T.AddProduct(Dot(a01, b.c3, b01, a.c3), via, Dot(a.c5, b.c7, b.c5, a.c7) + Dot(a.c6, b.c8, b.c6, a.c8)),
            T.AddProduct(Dot(a01, b.c4, b01, a.c4), via, Dot(a.c6, b.c7, b.c6, a.c7) - Dot(a.c5, b.c8, b.c5, a.c8)),
            T.AddProduct(Dot(a02, b.c5, b02, a.c5), via, Dot(a.c3, b.c7, b.c3, a.c7) - Dot(a.c4, b.c8, b.c4, a.c8)),
            T.AddProduct(Dot(a02, b.c6, b02, a.c6), via, Dot(a.c3, b.c8, b.c3, a.c8) + Dot(a.c4, b.c7, b.c4, a.c7)),
            T.AddProduct(Dot(a12, b.c7, b12, a.c7), via, Dot(a.c3, b.c5, b.c3, a.c5) + Dot(a.c4, b.c6, b.c4, a.c6)),
            T.AddProduct(Dot(a12, b.c8, b12, a.c8), via, Dot(a.c3, b.c6, b.c3, a.c6) - Dot(a.c4, b.c5, b.c4, a.c5))
        );
    }

    public static void Liouvillian(
        Hermitian3<T>* map,
        double shift,
        in Hermitian3<T> damping,
        in Hermitian3<T> hamiltonian
    )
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

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Apply(Hermitian3<T>* map, Hermitian3<T>* x, Hermitian3<T>* y, int count)
    {
        for (Hermitian3<T>* end = x + count; x < end; x++, y++)
        {
            Hermitian3<T> sum = x->c0 * map[0];
            for (int j = 1; j < Size; j++)
            {
                sum = AddScaled(sum, ((T*)x)[j], map[j]);
            }

            *y = sum;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void SubtractApplied(Hermitian3<T>* map, Hermitian3<T>* x, Hermitian3<T>* y, int count)
    {
        for (Hermitian3<T>* end = x + count; x < end; x++, y++)
        {
            Hermitian3<T> rest = *y;
            for (int j = 0; j < Size; j++)
            {
                rest = AddScaled(rest, -((T*)x)[j], map[j]);
            }

            *y = rest;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void SubtractTransposed(Hermitian3<T>* map, Hermitian3<T>* x, Hermitian3<T>* y, int count)
    {
        for (Hermitian3<T>* end = x + count; x < end; x++, y++)
        {
            Hermitian3<T> negated = -1 * *x;
            for (int j = 0; j < Size; j++)
            {
                ((T*)y)[j] = AddTrace(((T*)y)[j], negated, map[j]);
            }
        }
    }

    /// <summary>Gauss-Jordan elimination on columns. The last, oscillating components go first.</summary>
    public static void Invert(Hermitian3<T>* map)
    {
        var entries = (T*)map;
        for (int pivot = Size - 1; pivot >= 0; pivot--)
        {
            T scale = 1 / entries[pivot * Size + pivot];
            entries[pivot * Size + pivot] = 1;
            Hermitian3<T> scaled = map[pivot] = scale * map[pivot];
            for (int column = 0; column < Size; column++)
            {
                if (column != pivot)
                {
                    T factor = -entries[column * Size + pivot];
                    entries[column * Size + pivot] = default;
                    map[column] = AddScaled(map[column], factor, scaled);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Dot(T a, T b, T c, T d) => T.AddProduct(a * b, c, d);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Component(in Hermitian3<T> a, int index) => Unsafe.Add(ref Unsafe.AsRef(in a.c0), index);
}
