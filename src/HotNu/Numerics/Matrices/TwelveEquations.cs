using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace HotNu.Numerics.Matrices;

/// <summary>Gaussian elimination of a 12×12 system whose rows are three vectors each.</summary>
[SkipLocalsInit]
internal static unsafe class TwelveEquations
{
    private const int Size = 12,
        PerRow = 3;

    /// <summary>
    /// Overwrites <paramref name="x"/> with the solution. There is no pivoting, which is safe for the
    /// Radau stages of a dissipative system and is not misled by rows of very different scale.
    /// </summary>
    public static void Solve(Vector256<double>* rows, double* x)
    {
        var entries = (double*)rows;
        double* inverses = stackalloc double[Size];
        for (int p = 0; p < Size; p++)
        {
            double inverse = inverses[p] = 1 / entries[p * Size + p],
                right = x[p];
            Vector256<double> p0 = rows[p * PerRow],
                p1 = rows[p * PerRow + 1],
                p2 = rows[p * PerRow + 2];
            Vector256<double>* row = rows + (p + 1) * PerRow;
            for (int r = p + 1; r < Size; r++, row += PerRow)
            {
                double factor = -inverse * ((double*)row)[p];
                var factors = Vector256.Create(factor);
                row[0] = Vector256.MultiplyAddEstimate(factors, p0, row[0]);
                row[1] = Vector256.MultiplyAddEstimate(factors, p1, row[1]);
                row[2] = Vector256.MultiplyAddEstimate(factors, p2, row[2]);
                x[r] += factor * right;
            }
        }

        for (int p = Size - 1; p >= 0; p--)
        {
            double sum = x[p];
            for (int c = Size - 1; c > p; c--)
            {
                sum -= entries[p * Size + c] * x[c];
            }

            x[p] = sum * inverses[p];
        }
    }
}
