using System.Runtime.Intrinsics;
using MathNet.Numerics.Integration;

namespace HotNu.Numerics;

/// <summary>Adaptive Gauss-Kronrod quadrature of up to eight functions that share their evaluations.</summary>
internal static class Quadrature
{
    private const int MaxDepth = 24;
    private static readonly GaussLegendreRule Legendre = new(0, 1, 48);
    private static readonly GaussKronrodRule Kronrod = new(15);
    private static readonly double[] Nodes = Kronrod.KronrodAbscissas;
    private static readonly double[] KronrodWeights = Kronrod.KronrodWeights;
    private static readonly double[] GaussWeights = Kronrod.GaussWeights;

    /// <summary>
    /// Integrates over [from, to], with panel edges at those <paramref name="edges"/> that lie inside.
    /// The tolerance is relative to the integral of each component's modulus.
    /// </summary>
    public static Vector512<double> Integrate(
        Func<double, Vector512<double>> f,
        double from,
        double to,
        double tolerance,
        params ReadOnlySpan<double> edges
    )
    {
        double[] points = [from, .. edges.ToArray().Where(edge => edge > from && edge < to).Distinct().Order(), to];
        Panel[] panels = [.. points.Zip(points.Skip(1), (a, b) => Evaluate(f, a, b))];
        Vector512<double> allowed = tolerance * panels.Aggregate(Vector512<double>.Zero, (sum, p) => sum + p.Modulus);
        return panels.Aggregate(Vector512<double>.Zero, (sum, panel) => sum + Refine(f, panel, allowed, MaxDepth));
    }

    /// <summary>One 48-point Gauss rule. As an inner integral it is free of the jumps that adaptivity would pass on.</summary>
    public static Vector512<double> Fixed(Func<double, Vector512<double>> f, double from, double to)
    {
        Vector512<double> sum = default;
        for (int i = 0; i < Legendre.Order; i++)
        {
            sum += Legendre.GetWeight(i) * f(from + (to - from) * Legendre.GetAbscissa(i));
        }

        return (to - from) * sum;
    }

    private static Vector512<double> Refine(
        Func<double, Vector512<double>> f,
        Panel panel,
        Vector512<double> allowed,
        int depth
    )
    {
        if (depth == 0 || !Vector512.GreaterThanAny(panel.Error, allowed))
        {
            return panel.Value;
        }

        double middle = (panel.From + panel.To) / 2;
        return Refine(f, Evaluate(f, panel.From, middle), allowed, depth - 1)
            + Refine(f, Evaluate(f, middle, panel.To), allowed, depth - 1);
    }

    private static Panel Evaluate(Func<double, Vector512<double>> f, double from, double to)
    {
        double middle = (from + to) / 2,
            half = (to - from) / 2;
        Vector512<double> kronrod = default,
            gauss = default,
            modulus = default;
        for (int i = 0; i < Nodes.Length; i++)
        {
            Vector512<double> right = f(middle + half * Nodes[i]);
            Vector512<double> left = i == 0 ? default : f(middle - half * Nodes[i]);
            kronrod += KronrodWeights[i] * (left + right);
            modulus += KronrodWeights[i] * (Vector512.Abs(left) + Vector512.Abs(right));
            gauss += i % 2 == 0 ? GaussWeights[i / 2] * (left + right) : default;
        }

        return new(from, to, half * kronrod, half * Vector512.Abs(kronrod - gauss), half * modulus);
    }

    private readonly record struct Panel(
        double From,
        double To,
        Vector512<double> Value,
        Vector512<double> Error,
        Vector512<double> Modulus
    );
}
