using System.Numerics;

namespace HotNu.Kinetics.Paper;

/// <summary>A complex 2×2 matrix in the space of sterile states.</summary>
internal readonly record struct Matrix2(Complex M11, Complex M12, Complex M21, Complex M22)
{
    public Complex Trace => M11 + M22;

    public Matrix2 Adjoint => new(Complex.Conjugate(M11), Complex.Conjugate(M21), Complex.Conjugate(M12), Complex.Conjugate(M22));

    public static Matrix2 Diagonal(double first, double second) => new(first, 0, 0, second);

    public static Matrix2 operator +(in Matrix2 a, in Matrix2 b) => new(a.M11 + b.M11, a.M12 + b.M12, a.M21 + b.M21, a.M22 + b.M22);

    public static Matrix2 operator -(in Matrix2 a, in Matrix2 b) => new(a.M11 - b.M11, a.M12 - b.M12, a.M21 - b.M21, a.M22 - b.M22);

    public static Matrix2 operator *(double s, in Matrix2 a) => new(s * a.M11, s * a.M12, s * a.M21, s * a.M22);

    public static Matrix2 operator *(in Matrix2 a, in Matrix2 b) => new(
        a.M11 * b.M11 + a.M12 * b.M21, a.M11 * b.M12 + a.M12 * b.M22, a.M21 * b.M11 + a.M22 * b.M21, a.M21 * b.M12 + a.M22 * b.M22);

    /// <summary>i times the matrix.</summary>
    public Matrix2 TimesI() => new(Turn(M11), Turn(M12), Turn(M21), Turn(M22));

    /// <summary>Multiplies the upper element by a phase, and the lower one by its conjugate, as in eq. (3.4).</summary>
    public Matrix2 Rotated(Complex phase) => new(M11, M12 * phase, M21 * Complex.Conjugate(phase), M22);

    public Complex[,] ToArray() => new[,] { { M11, M12 }, { M21, M22 } };

    private static Complex Turn(Complex z) => new(-z.Imaginary, z.Real);
}

/// <summary>A real symmetric 2×2 matrix, such as a rate coefficient Q_IJ or Re(h_Ia h*_Ja).</summary>
internal readonly record struct Symmetric2(double M11, double M12, double M22)
{
    public static Symmetric2 operator +(Symmetric2 a, Symmetric2 b) => new(a.M11 + b.M11, a.M12 + b.M12, a.M22 + b.M22);

    public static Symmetric2 operator *(double s, Symmetric2 a) => new(s * a.M11, s * a.M12, s * a.M22);
}
