using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace HotNu.Kinetics.Paper;

/// <summary>A complex 2×2 matrix in the space of sterile states. Each row is a vector (Re, Im, Re, Im).</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Matrix2(Vector256<double> upper, Vector256<double> lower)
{
    private readonly Vector256<double> upper = upper,
        lower = lower;

    /// <summary>The real parts of the diagonal.</summary>
    public (double, double) Occupations
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (upper[0], lower[2]);
    }

    public double RealTrace => upper[0] + lower[2];

    public Matrix2 Adjoint
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            new(
                Conjugate(Vector256.Create(upper.GetLower(), lower.GetLower())),
                Conjugate(Vector256.Create(upper.GetUpper(), lower.GetUpper()))
            );
    }

    public Matrix2 Diagonal
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(upper * Vector256.Create(1.0, 1, 0, 0), lower * Vector256.Create(0.0, 0, 1, 1));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Matrix2 Hermitian(double m11, double m22, double re12 = 0, double im12 = 0) =>
        new(Vector256.Create(m11, 0, re12, im12), Vector256.Create(re12, -im12, m22, 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Matrix2 operator +(in Matrix2 a, in Matrix2 b) => new(a.upper + b.upper, a.lower + b.lower);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Matrix2 operator -(in Matrix2 a, in Matrix2 b) => new(a.upper - b.upper, a.lower - b.lower);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Matrix2 operator *(double s, in Matrix2 a) => new(s * a.upper, s * a.lower);

    public static Matrix2 operator *(in Matrix2 a, in Matrix2 b)
    {
        Matrix2 ib = b.TimesI();
        return new(
            a.upper[0] * b.upper + a.upper[1] * ib.upper + a.upper[2] * b.lower + a.upper[3] * ib.lower,
            a.lower[0] * b.upper + a.lower[1] * ib.upper + a.lower[2] * b.lower + a.lower[3] * ib.lower
        );
    }

    /// <summary>tr(ab).</summary>
    public static double TraceOfHermitians(in Matrix2 a, in Matrix2 b) =>
        Vector256.Sum(a.upper * b.upper + a.lower * b.lower);

    /// <summary>X + X†.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Matrix2 PlusAdjoint() => this + Adjoint;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Matrix2 TimesI() => new(RowTimesI(upper), RowTimesI(lower));

    /// <summary>Multiplies the element 12 by a number, and the element 21 by its conjugate, as in eq. (3.4).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Matrix2 Rotated(Complex by) =>
        new(
            Vector256.Create(1, 1, by.Real, by.Real) * upper
                + Vector256.Create(0, 0, by.Imaginary, by.Imaginary) * RowTimesI(upper),
            Vector256.Create(by.Real, by.Real, 1, 1) * lower
                - Vector256.Create(by.Imaginary, by.Imaginary, 0, 0) * RowTimesI(lower)
        );

    public Complex[,] ToArray() =>
        new Complex[,]
        {
            { new(upper[0], upper[1]), new(upper[2], upper[3]) },
            { new(lower[0], lower[1]), new(lower[2], lower[3]) },
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Conjugate(Vector256<double> row) => row * Vector256.Create(1.0, -1, 1, -1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> RowTimesI(Vector256<double> row) =>
        Vector256.Shuffle(row, Vector256.Create(1, 0, 3, 2)) * Vector256.Create(-1.0, 1, -1, 1);
}

/// <summary>A real symmetric 2×2 matrix, such as a rate coefficient Q_IJ or Re(h_Ia h*_Ja).</summary>
internal readonly record struct Symmetric2(double M11, double M12, double M22)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Symmetric2 operator +(Symmetric2 a, Symmetric2 b) => new(a.M11 + b.M11, a.M12 + b.M12, a.M22 + b.M22);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Symmetric2 operator *(double s, Symmetric2 a) => new(s * a.M11, s * a.M12, s * a.M22);
}
