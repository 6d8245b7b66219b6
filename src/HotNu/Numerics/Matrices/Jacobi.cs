namespace HotNu.Numerics.Matrices;

/// <summary>
/// Jacobi's rotations for a small real symmetric matrix. Unlike the QR method of libraries, they resolve a pair of
/// tiny eigenvalues beside a large one to full relative precision.
/// </summary>
internal static class Jacobi
{
    private const int MostSweeps = 30;

    /// <summary>A rotation by less than this changes no digit.</summary>
    private const double NegligibleAngle = 1e-20;

    /// <summary>Leaves the eigenvalues on the diagonal, and returns the eigenvectors as columns.</summary>
    public static double[,] Diagonalise(double[,] matrix)
    {
        int size = matrix.GetLength(0);
        double[,] vectors = new double[size, size];
        for (int i = 0; i < size; i++)
        {
            vectors[i, i] = 1;
        }

        bool rotated = true;
        for (int sweep = 0; sweep < MostSweeps && rotated; sweep++)
        {
            rotated = false;
            for (int q = 1; q < size; q++)
            {
                for (int p = 0; p < q; p++)
                {
                    rotated |= Rotate(matrix, vectors, p, q);
                }
            }
        }

        return vectors;
    }

    /// <summary>Makes the element (p, q) vanish, and says whether that took a rotation.</summary>
    private static bool Rotate(double[,] matrix, double[,] vectors, int p, int q)
    {
        double element = matrix[p, q];
        double halfGap = (matrix[q, q] - matrix[p, p]) / 2;
        if (Math.Abs(element) <= NegligibleAngle * Math.Abs(halfGap))
        {
            return false;
        }

        double tan = element / (halfGap + Math.CopySign(double.Hypot(halfGap, element), halfGap));
        double cos = 1 / Math.Sqrt(1 + tan * tan);
        (double, double) Turned(double x, double y) => (cos * (x - tan * y), cos * (y + tan * x));

        matrix[p, p] -= tan * element;
        matrix[q, q] += tan * element;
        matrix[p, q] = matrix[q, p] = 0;
        for (int i = 0; i < matrix.GetLength(0); i++)
        {
            (vectors[i, p], vectors[i, q]) = Turned(vectors[i, p], vectors[i, q]);
            if (i != p && i != q)
            {
                (matrix[i, p], matrix[i, q]) = Turned(matrix[i, p], matrix[i, q]);
                (matrix[p, i], matrix[q, i]) = (matrix[i, p], matrix[i, q]);
            }
        }

        return true;
    }
}
