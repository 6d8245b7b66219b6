using HotNu.Literature;
using MathNet.Numerics.Distributions;

namespace HotNu.Numerics.Optimisation;

/// <summary>A point of a search, with a value for each of its coordinates, and the height there.</summary>
internal sealed record Peak(double[] At, double Height);

/// <summary>The height of each of some points. Asking for many at a time spares calls of a user's function.</summary>
internal delegate double[] Heights(IReadOnlyList<double[]> points);

/// <summary>
/// One climb by the evolution strategy CMA-ES, in the notation of N. Hansen's tutorial (arXiv:1604.00772, appendix A).
/// It draws points from a normal distribution, and moves and shapes that towards the higher ones. Only their order
/// counts, so cliffs and slight noise do no harm. A Cholesky factor stands in for the root of the covariance.
/// </summary>
internal sealed class Climber
{
    /// <summary>The widest distribution, in steps. A wider one would only wrap around the ranges.</summary>
    private const double WidestSpread = 4;

    /// <summary>A climber that has settled widens its steps by this factor when the function changes.</summary>
    private const double Waking = 3;

    private readonly IReadOnlyList<Coordinate> coordinates;
    private readonly int[] moving;
    private readonly double[] start;
    private readonly Random random;
    private readonly LearningRates rates;

    public static Citation Source => new("1604.00772", "Hansen, N.", "The CMA Evolution Strategy: A Tutorial");

    // All of these count from the start, in steps of each coordinate that moves.
    private readonly double[] mean;
    private readonly double[] pσ;
    private readonly double[] pc;
    private readonly double[,] covariance;
    private double σ;
    private bool settled;
    private Draw[] generation = [];

    public Climber(IReadOnlyList<Coordinate> coordinates, Peak start, double spread, int seed)
    {
        (this.coordinates, this.start, Best, σ) = (coordinates, start.At, start, spread);
        moving = [.. Enumerable.Range(0, coordinates.Count).Where(i => !coordinates[i].IsChoice)];
        random = new(seed);
        int n = moving.Length;
        rates = new(Math.Max(n, 1));
        (mean, pσ, pc, covariance) = (new double[n], new double[n], new double[n], new double[n, n]);
        for (int i = 0; i < n; i++)
        {
            covariance[i, i] = 1;
        }
    }

    /// <summary>The highest point so far.</summary>
    public Peak Best { get; private set; }

    /// <summary>The number of points in a generation.</summary>
    public int Population => rates.Population;

    /// <summary>Whether it can move, and its last generation was not level.</summary>
    public bool GoesOn => moving.Length > 0 && !settled;

    /// <summary>Takes a new height of the best point, for a climb that goes on over another function.</summary>
    public void Remeasure(double height)
    {
        Best = new(Best.At, height);
        σ *= settled ? Waking : 1;
        settled = false;
    }

    /// <summary>The points of the next generation.</summary>
    public double[][] Propose()
    {
        var root = new Cholesky(covariance);
        generation = [.. Enumerable.Range(0, Population).Select(_ => DrawPoint(root))];
        return Array.ConvertAll(generation, draw => draw.At);
    }

    /// <summary>Learns from the heights of the points proposed, and settles if they are nearly level.</summary>
    public void Consider(double[] heights, double tolerance)
    {
        int[] order = [.. Enumerable.Range(0, Population).OrderByDescending(i => heights[i])];
        Best = heights[order[0]] > Best.Height ? new(generation[order[0]].At, heights[order[0]]) : Best;
        settled = heights[order[0]] - heights[order[^2]] <= tolerance;
        Learn(Array.ConvertAll(order, i => generation[i]));
    }

    private Draw DrawPoint(Cholesky root)
    {
        double[] z = Array.ConvertAll(moving, _ => Normal.Sample(random, 0, 1));
        double[] y = root.Times(z);
        double[] at = [.. start];
        for (int i = 0; i < moving.Length; i++)
        {
            at[moving[i]] += coordinates[moving[i]].Step * (mean[i] + σ * y[i]);
        }

        return new(z, y, at);
    }

    /// <summary>The tutorial's updates of the mean, the two paths, the covariance and the step size.</summary>
    private void Learn(Draw[] ranked)
    {
        int n = moving.Length;
        double[] meanY = WeightedMean(ranked, draw => draw.Y);
        double[] meanZ = WeightedMean(ranked, draw => draw.Z);
        for (int i = 0; i < n; i++)
        {
            mean[i] += σ * meanY[i];
            pσ[i] = (1 - rates.Cσ) * pσ[i] + Math.Sqrt(rates.Cσ * (2 - rates.Cσ) * rates.MuEffective) * meanZ[i];
        }

        double stride = Vectors.Length(pσ) / rates.ExpectedLength;
        double hσ = stride < 1.4 + 2.0 / (n + 1) ? 1 : 0;
        for (int i = 0; i < n; i++)
        {
            pc[i] = (1 - rates.Cc) * pc[i] + hσ * Math.Sqrt(rates.Cc * (2 - rates.Cc) * rates.MuEffective) * meanY[i];
        }

        double kept = 1 + rates.C1 * (1 - hσ) * rates.Cc * (2 - rates.Cc) - rates.C1 - rates.Cμ * rates.Weights.Sum();
        UpdateCovariance(kept, rates.C1, pc);
        foreach ((Draw draw, double weight) in ranked.Zip(rates.Weights))
        {
            double bounded = weight >= 0 ? weight : weight * n / Vectors.Dot(draw.Z, draw.Z);
            UpdateCovariance(1, rates.Cμ * bounded, draw.Y);
        }

        double largestVariance = Enumerable.Range(0, n).Max(i => covariance[i, i]);
        σ = Math.Min(σ * Math.Exp(rates.Cσ / rates.Dσ * (stride - 1)), WidestSpread / Math.Sqrt(largestVariance));
    }

    /// <summary>The weighted mean over the better half of a generation.</summary>
    private double[] WeightedMean(Draw[] ranked, Func<Draw, double[]> part)
    {
        double[] sum = new double[moving.Length];
        foreach ((Draw draw, double weight) in ranked.Zip(rates.Weights))
        {
            for (int i = 0; i < sum.Length; i++)
            {
                sum[i] += Math.Max(weight, 0) * part(draw)[i];
            }
        }

        return sum;
    }

    /// <summary>C ← kept · C + weight · y yᵀ.</summary>
    private void UpdateCovariance(double kept, double weight, double[] y)
    {
        for (int i = 0; i < y.Length; i++)
        {
            for (int j = 0; j < y.Length; j++)
            {
                covariance[i, j] = kept * covariance[i, j] + weight * y[i] * y[j];
            }
        }
    }

    /// <summary>A standard normal vector, its image under the root of the covariance, and the point it gives.</summary>
    private sealed record Draw(double[] Z, double[] Y, double[] At);
}
