namespace HotNu.Numerics.Optimisation;

/// <summary>Where a point lands when it is moved onto some equations.</summary>
/// <param name="At">The point reached.</param>
/// <param name="Miss">The largest residual that is left.</param>
/// <param name="Distance">How far it moved, in steps of the coordinates.</param>
internal sealed record Projection(double[] At, double Miss, double Distance)
{
    /// <summary>A residual that counts as zero.</summary>
    public const double Exact = 1e-6;

    private const int MostIterations = 40;

    /// <summary>For derivatives, in steps of a coordinate.</summary>
    private const double Nudge = 1e-5;

    /// <summary>An iteration that takes less than this share off the residuals is the last.</summary>
    private const double LeastGain = 2e-3;

    /// <summary>
    /// Solves a few equations in many unknowns by the shortest steps, Δ = −Jᵀ (J Jᵀ + λ)⁻¹ r, with the damping λ of
    /// Levenberg and Marquardt. Where there is no solution nearby, it ends at a least sum of squares.
    /// </summary>
    /// <param name="start">The point to move.</param>
    /// <param name="steps">The unit of length along each coordinate. One whose unit is 0 stays as it is.</param>
    /// <param name="equations">The residuals at a point.</param>
    public static Projection Of(double[] start, double[] steps, Func<double[], double[]> equations)
    {
        (double[] at, double[] residuals) = (start, equations(start));
        double[][]? jacobian = null;
        double damping = 0.03;
        for (int i = 0; i < MostIterations && Vectors.Length(residuals) > Exact; i++)
        {
            jacobian ??= Jacobian(at, residuals, steps, equations);
            double[] next = Advance(at, steps, jacobian, residuals, damping * Vectors.Length(residuals));
            double[] nextResiduals = equations(next);
            double gain = 1 - Vectors.Length(nextResiduals) / Vectors.Length(residuals);
            if (!(gain >= 0))
            {
                damping *= 8;
                continue;
            }

            (at, residuals, jacobian, damping) = (next, nextResiduals, null, Math.Max(damping / 3, 1e-4));
            if (gain < LeastGain)
            {
                break;
            }
        }

        double[] moved = [.. steps.Select((step, axis) => step == 0 ? 0 : (at[axis] - start[axis]) / step)];
        return new(at, residuals.Select(Math.Abs).DefaultIfEmpty().Max(), Vectors.Length(moved));
    }

    private static double[] Advance(double[] at, double[] steps, double[][] jacobian, double[] residuals, double λ)
    {
        var normal = new double[residuals.Length, residuals.Length];
        for (int i = 0; i < residuals.Length; i++)
        {
            for (int j = 0; j < residuals.Length; j++)
            {
                normal[i, j] = Vectors.Dot(jacobian[i], jacobian[j]) + (i == j ? λ : 0);
            }
        }

        double[] multipliers = new Cholesky(normal).Solve(residuals);
        double[] next = [.. at];
        for (int i = 0; i < residuals.Length; i++)
        {
            for (int axis = 0; axis < next.Length; axis++)
            {
                next[axis] -= steps[axis] * jacobian[i][axis] * multipliers[i];
            }
        }

        return next;
    }

    /// <summary>For each residual, its change over one step of each coordinate.</summary>
    private static double[][] Jacobian(
        double[] at,
        double[] residuals,
        double[] steps,
        Func<double[], double[]> equations
    )
    {
        double[][] jacobian = Array.ConvertAll(residuals, _ => new double[at.Length]);
        for (int axis = 0; axis < at.Length; axis++)
        {
            if (steps[axis] == 0)
            {
                continue;
            }

            double[] beside = [.. at];
            beside[axis] += Nudge * steps[axis];
            double[] there = equations(beside);
            for (int i = 0; i < there.Length; i++)
            {
                jacobian[i][axis] = (there[i] - residuals[i]) / Nudge;
            }
        }

        return jacobian;
    }
}
