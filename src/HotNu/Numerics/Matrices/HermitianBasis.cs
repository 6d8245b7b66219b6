using System.Numerics;

namespace HotNu.Numerics.Matrices;

/// <summary>
/// The orthonormal basis of n×n Hermitian matrices, in which tr(ab) is a dot product. The components are
/// the diagonal, then √2 Re and √2 Im of each element above it, row by row.
/// </summary>
internal static class HermitianBasis
{
    private static readonly double Sqrt2 = Math.Sqrt(2);

    public static double[] Components(int n, Func<int, int, Complex> element)
    {
        double[] components = new double[n * n];
        for (int i = 0, next = n; i < n; i++)
        {
            components[i] = element(i, i).Real;
            for (int j = i + 1; j < n; j++, next += 2)
            {
                Complex scaled = Sqrt2 * element(i, j);
                (components[next], components[next + 1]) = (scaled.Real, scaled.Imaginary);
            }
        }

        return components;
    }

    /// <summary>The components of v v†.</summary>
    public static void OuterProduct(ReadOnlySpan<Complex> v, Span<double> components)
    {
        for (int i = 0, next = v.Length; i < v.Length; i++)
        {
            components[i] = (v[i] * Complex.Conjugate(v[i])).Real;
            for (int j = i + 1; j < v.Length; j++, next += 2)
            {
                Complex scaled = Sqrt2 * (v[i] * Complex.Conjugate(v[j]));
                (components[next], components[next + 1]) = (scaled.Real, scaled.Imaginary);
            }
        }
    }

    public static Complex[,] Matrix(int n, ReadOnlySpan<double> components)
    {
        var matrix = new Complex[n, n];
        for (int i = 0, next = n; i < n; i++)
        {
            matrix[i, i] = components[i];
            for (int j = i + 1; j < n; j++, next += 2)
            {
                matrix[i, j] = new Complex(components[next], components[next + 1]) / Sqrt2;
                matrix[j, i] = Complex.Conjugate(matrix[i, j]);
            }
        }

        return matrix;
    }

    /// <summary>The non-zero terms of the bilinear product (a, b) ↦ c·ab + c*·ba, in components.</summary>
    public static (int Result, int A, int B, double Factor)[] StructureConstants(int n, Complex c)
    {
        int[] indices = [.. Enumerable.Range(0, n * n)];
        Complex[][,] basis = [.. indices.Select(one => Matrix(n, [.. indices.Select(i => i == one ? 1.0 : 0)]))];
        Complex Product(int a, int b, int i, int j) =>
            Enumerable.Range(0, n).Aggregate(Complex.Zero, (sum, l) => sum + basis[a][i, l] * basis[b][l, j]);

        return
        [
            .. from a in indices
            from b in indices
            let product = Components(n, (i, j) => c * Product(a, b, i, j) + Complex.Conjugate(c) * Product(b, a, i, j))
            from result in indices
            where Math.Abs(product[result]) > 0.1
            select (result, a, b, Exact(product[result])),
        ];
    }

    /// <summary>Each factor is a signed root of a multiple of 1/8. Equal factors must be equal to the last bit.</summary>
    private static double Exact(double factor) => Math.CopySign(Math.Sqrt(Math.Round(8 * factor * factor) / 8), factor);
}
