using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace HotNu.Numerics.Matrices;

/// <summary>One of up to 15 linear equations: the coefficients of the unknowns, and last the right-hand side.</summary>
[InlineArray(Vectors)]
internal struct Equation
{
    public const int Vectors = 4;
    public const int RightHandSide = 4 * Vectors - 1;

    private Vector256<double> first;
}

[SkipLocalsInit]
internal static unsafe class SmallSystem
{
    /// <summary>
    /// Gaussian elimination, which overwrites the equations. There is no pivoting, which is safe for the Radau stages
    /// of a dissipative system, and is not misled by rows of very different scale.
    /// </summary>
    public static void Solve(Equation* equations, int count, double* unknowns)
    {
        double* inversePivots = stackalloc double[Equation.RightHandSide];
        for (int pivot = 0; pivot < count; pivot++)
        {
            var pivotRow = (Vector256<double>*)(equations + pivot);
            double inverse = inversePivots[pivot] = 1 / ((double*)pivotRow)[pivot];
            Vector256<double> p0 = pivotRow[0],
                p1 = pivotRow[1],
                p2 = pivotRow[2],
                p3 = pivotRow[3];
            for (Equation* later = equations + pivot + 1; later < equations + count; later++)
            {
                var row = (Vector256<double>*)later;
                var factor = Vector256.Create(-inverse * ((double*)later)[pivot]);
                row[0] = Vector256.MultiplyAddEstimate(factor, p0, row[0]);
                row[1] = Vector256.MultiplyAddEstimate(factor, p1, row[1]);
                row[2] = Vector256.MultiplyAddEstimate(factor, p2, row[2]);
                row[3] = Vector256.MultiplyAddEstimate(factor, p3, row[3]);
            }
        }

        for (int pivot = count - 1; pivot >= 0; pivot--)
        {
            var row = (double*)(equations + pivot);
            double rest = row[Equation.RightHandSide];
            for (int known = count - 1; known > pivot; known--)
            {
                rest -= row[known] * unknowns[known];
            }

            unknowns[pivot] = rest * inversePivots[pivot];
        }
    }
}
