using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;

namespace HotNu.Numerics.Matrices;

/// <summary>The 2×2 matrix with the diagonal (A, B) and the upper element (X + iY)/√2, written out in full.</summary>
[SkipLocalsInit]
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly unsafe struct Hermitian2<T>(T a, T b, T x, T y) : IHermitian<Hermitian2<T>, T>
    where T : unmanaged, ILanes<T>
{
    public readonly T A = a,
        B = b,
        X = x,
        Y = y;

    public static int Size => 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Hermitian2<T> operator +(in Hermitian2<T> a, in Hermitian2<T> b) =>
        new(a.A + b.A, a.B + b.B, a.X + b.X, a.Y + b.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Hermitian2<T> operator *(T s, in Hermitian2<T> a) => new(s * a.A, s * a.B, s * a.X, s * a.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Hermitian2<T> AddScaled(in Hermitian2<T> a, T s, in Hermitian2<T> b) =>
        new(T.AddProduct(a.A, s, b.A), T.AddProduct(a.B, s, b.B), T.AddProduct(a.X, s, b.X), T.AddProduct(a.Y, s, b.Y));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Hermitian2<T> AddUnit(in Hermitian2<T> a, T s) => new(a.A + s, a.B + s, a.X, a.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Trace(in Hermitian2<T> a) => a.A + a.B;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T AddTrace(T sum, in Hermitian2<T> a, in Hermitian2<T> b) =>
        T.AddProduct(T.AddProduct(T.AddProduct(T.AddProduct(sum, a.A, b.A), a.B, b.B), a.X, b.X), a.Y, b.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddHalfAnticommutator(Hermitian2<T>* sum, in Hermitian2<T> a, in Hermitian2<T> b)
    {
        T half = 0.5;
        T overlap = T.AddProduct(a.X * b.X, a.Y, b.Y);
        T meanA = half * (a.A + a.B);
        T meanB = half * (b.A + b.B);
        *sum = new(
            T.AddProduct(T.AddProduct(sum->A, a.A, b.A), half, overlap),
            T.AddProduct(T.AddProduct(sum->B, a.B, b.B), half, overlap),
            T.AddProduct(T.AddProduct(sum->X, meanA, b.X), meanB, a.X),
            T.AddProduct(T.AddProduct(sum->Y, meanA, b.Y), meanB, a.Y)
        );
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Liouvillian(
        Hermitian2<T>* map,
        double shift,
        in Hermitian2<T> damping,
        in Hermitian2<T> hamiltonian
    )
    {
        ref readonly Hermitian2<T> g = ref damping;
        ref readonly Hermitian2<T> h = ref hamiltonian;
        T unit = shift;
        var p = new PairTerms<T>(unit, g.A + g.B, h.A - h.B, g.X, g.Y, h.X, h.Y);
        map[0] = new(unit + g.A, 0, p.Vx, p.Vy);
        map[1] = new(0, unit + g.B, p.Ux, p.Uy);
        map[2] = new(p.Ux, p.Vx, p.Mean, -p.Gap);
        map[3] = new(p.Uy, p.Vy, p.Gap, p.Mean);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Apply(Hermitian2<T>* map, Hermitian2<T>* x, Hermitian2<T>* y, int count)
    {
        for (Hermitian2<T>* end = x + count; x < end; x++, y++)
        {
            Hermitian2<T> sum = x->A * map[0];
            sum = AddScaled(sum, x->B, map[1]);
            sum = AddScaled(sum, x->X, map[2]);
            *y = AddScaled(sum, x->Y, map[3]);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void SubtractApplied(Hermitian2<T>* map, Hermitian2<T>* x, Hermitian2<T>* y, int count)
    {
        for (Hermitian2<T>* end = x + count; x < end; x++, y++)
        {
            Hermitian2<T> rest = SubtractScaled(*y, x->A, map[0]);
            rest = SubtractScaled(rest, x->B, map[1]);
            rest = SubtractScaled(rest, x->X, map[2]);
            *y = SubtractScaled(rest, x->Y, map[3]);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void SubtractTransposed(Hermitian2<T>* map, Hermitian2<T>* x, Hermitian2<T>* y, int count)
    {
        for (Hermitian2<T>* end = x + count; x < end; x++, y++)
        {
            var negated = new Hermitian2<T>(-x->A, -x->B, -x->X, -x->Y);
            *y = new(
                AddTrace(y->A, negated, map[0]),
                AddTrace(y->B, negated, map[1]),
                AddTrace(y->X, negated, map[2]),
                AddTrace(y->Y, negated, map[3])
            );
        }
    }

    /// <summary>By 2×2 blocks [[P, Q], [R, S]], which takes two divisions in place of four.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Invert(Hermitian2<T>* map)
    {
        Block<T> p = new Block<T>(map[0].A, map[1].A, map[0].B, map[1].B).Inverse();
        Block<T> pq = p * new Block<T>(map[2].A, map[3].A, map[2].B, map[3].B),
            r = new(map[0].X, map[1].X, map[0].Y, map[1].Y);
        Block<T> lowerRight = Block<T>.SubtractProduct(new(map[2].X, map[3].X, map[2].Y, map[3].Y), r, pq).Inverse();
        Block<T> lowerLeft = Block<T>.SubtractProduct(default, lowerRight, r * p);
        Block<T> upperRight = Block<T>.SubtractProduct(default, pq, lowerRight),
            upperLeft = Block<T>.SubtractProduct(p, pq, lowerLeft);
        map[0] = new(upperLeft.M11, upperLeft.M21, lowerLeft.M11, lowerLeft.M21);
        map[1] = new(upperLeft.M12, upperLeft.M22, lowerLeft.M12, lowerLeft.M22);
        map[2] = new(upperRight.M11, upperRight.M21, lowerRight.M11, lowerRight.M21);
        map[3] = new(upperRight.M12, upperRight.M22, lowerRight.M12, lowerRight.M22);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Hermitian2<T> SubtractScaled(in Hermitian2<T> a, T s, in Hermitian2<T> b) =>
        new(
            T.SubtractProduct(a.A, s, b.A),
            T.SubtractProduct(a.B, s, b.B),
            T.SubtractProduct(a.X, s, b.X),
            T.SubtractProduct(a.Y, s, b.Y)
        );
}
