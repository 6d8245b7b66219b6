namespace HotNu.Numerics.Optimisation;

/// <summary>Some equations at one point.</summary>
/// <param name="Residuals">What is to vanish.</param>
/// <param name="Restraints">Quantities whose change adds to the length of a step, so that it keeps them still.</param>
internal readonly record struct Equations(double[] Residuals, double[] Restraints);

/// <summary>Where a point lands when it is moved onto some equations.</summary>
/// <param name="At">The point reached.</param>
/// <param name="Miss">The largest residual that is left.</param>
/// <param name="Distance">How far it moved, in steps of the coordinates.</param>
internal sealed record Projection(double[] At, double Miss, double Distance)
{
    /// <summary>A residual that counts as zero.</summary>
    public const double Exact = 1e-6;

    private const int MostIterations = 100;

    /// <summary>An iteration that takes less than this share off the residuals is the last.</summary>
    private const double LeastGain = 1e-3;

    /// <summary>
    /// Solves a few equations in many unknowns by the shortest steps, Δ = −G⁻¹Jᵀ (J G⁻¹Jᵀ + λ)⁻¹ r, with the damping λ
    /// of Levenberg and Marquardt. Lengths are measured by G = 1 + DᵀD, where D holds the slopes of the restraints.
    /// Where there is no solution nearby, it ends at a least sum of squares.
    /// </summary>
    /// <param name="start">The point to move.</param>
    /// <param name="steps">The unit of length along each coordinate. One whose unit is 0 stays as it is.</param>
    /// <param name="equations">Their values at a point.</param>
    public static Projection Of(double[] start, double[] steps, Func<double[], Equations> equations)
    {
        (double[] at, Equations here) = (start, equations(start));
        Tangent? tangent = null;
        double damping = 0.03;
        for (int i = 0; i < MostIterations && Vectors.Length(here.Residuals) > Exact; i++)
        {
            double size = Vectors.Length(here.Residuals);
            tangent ??= new(at, here, steps, equations);
            double[] next = tangent.Advance(damping * size);
            Equations there = equations(next);
            double gain = 1 - Vectors.Length(there.Residuals) / size;
            if (!(gain >= 0))
            {
                damping *= 8;
                continue;
            }

            (at, here, tangent, damping) = (next, there, null, Math.Max(damping / 3, 1e-4));
            if (gain < LeastGain)
            {
                break;
            }
        }

        double[] moved = [.. steps.Select((step, axis) => step == 0 ? 0 : (at[axis] - start[axis]) / step)];
        return new(at, here.Residuals.Select(Math.Abs).DefaultIfEmpty().Max(), Vectors.Length(moved));
    }
}
