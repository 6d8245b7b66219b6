namespace HotNu.Numerics.Optimisation;

/// <summary>
/// The factor L of a small positive matrix A = L Lᵀ. A search takes one for every few models, where a general
/// library's matrices would cost more than the models do.
/// </summary>
internal sealed class Cholesky
{
    /// <summary>A pivot that rounding has taken below this share of its diagonal element is raised to it.</summary>
    private const double LeastPivot = 1e-14;

    private readonly double[,] lower;
    private readonly int size;

    public Cholesky(double[,] matrix)
    {
        size = matrix.GetLength(0);
        lower = new double[size, size];
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double rest = matrix[i, j];
                for (int k = 0; k < j; k++)
                {
                    rest -= lower[i, k] * lower[j, k];
                }

                lower[i, j] = i == j ? Math.Sqrt(Math.Max(rest, LeastPivot * matrix[i, i])) : rest / lower[j, j];
            }
        }
    }

    /// <summary>L z.</summary>
    public double[] Times(double[] z)
    {
        double[] y = new double[size];
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                y[i] += lower[i, j] * z[j];
            }
        }

        return y;
    }

    /// <summary>The x of A x = b.</summary>
    public double[] Solve(double[] b)
    {
        double[] x = [.. b];
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j < i; j++)
            {
                x[i] -= lower[i, j] * x[j];
            }

            x[i] /= lower[i, i];
        }

        for (int i = size - 1; i >= 0; i--)
        {
            for (int j = i + 1; j < size; j++)
            {
                x[i] -= lower[j, i] * x[j];
            }

            x[i] /= lower[i, i];
        }

        return x;
    }
}
