using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using MathNet.Numerics.RootFinding;

namespace HotNu.Numerics;

/// <summary>Searches on costly and slightly rough functions. Each returns the best point that it saw.</summary>
internal static class Search
{
    /// <summary>Nelder and Mead's simplex, until its values agree to <paramref name="tolerance"/>.</summary>
    public static (double[] At, double Value) Maximum(
        Func<double[], double> function,
        double[] start,
        double[] steps,
        double tolerance,
        int evaluations
    )
    {
        (double[] At, double Value) best = (start, double.NegativeInfinity);
        IObjectiveFunction negated = ObjectiveFunction.Value(point =>
        {
            double[] at = point.ToArray();
            double value = function(at);
            best = value > best.Value ? (at, value) : best;
            return -value;
        });
        try
        {
            NelderMeadSimplex.Minimum(
                negated,
                CreateVector.DenseOfArray(start),
                CreateVector.DenseOfArray(steps),
                tolerance,
                evaluations
            );
        }
        catch (MaximumIterationsException)
        {
            // The budget is spent, and the best point so far stands.
        }

        return best;
    }

    /// <summary>Brent's method between two points of opposite sign, until the value is within <paramref name="tolerance"/> of zero.</summary>
    public static double Zero(Func<double, double> function, double from, double to, double tolerance)
    {
        (double At, double Size) best = (from, double.PositiveInfinity);
        double Tracked(double fraction)
        {
            double at = double.Lerp(from, to, fraction),
                value = best.Size <= tolerance ? 0 : function(at);
            best = best.Size > tolerance && Math.Abs(value) < best.Size ? (at, Math.Abs(value)) : best;
            return best.Size <= tolerance ? 0 : value / tolerance;
        }

        Brent.TryFindRoot(Tracked, 0, 1, 1e-12, 60, out _);
        return best.At;
    }
}
