using HotNu.Numerics;
using HotNu.Numerics.Optimisation;

namespace HotNu.Tests.Searches;

/// <summary>The standard test functions, each with its least value of 0.</summary>
public class OptimiserTests
{
    [Theory]
    [InlineData("ellipsoid", 10, 6000)]
    [InlineData("rosenbrock", 8, 8000)]
    [InlineData("ridge", 5, 6000)]
    public void OneClimbLearnsANarrowValley(string name, int dimensions, int evaluations)
    {
        Func<double[], double> depth = name switch
        {
            "ellipsoid" => TurnedEllipsoid,
            "rosenbrock" => Rosenbrock,
            _ => x => Math.Abs(x[0] - 1) + 100 * Vectors.Length(x[1..]),
        };
        double[] start = [.. Enumerable.Repeat(0.5, dimensions)];
        var climber = new Climber(Box(dimensions, 5, step: 0.3), new(start, -depth(start)), spread: 1, seed: 1);
        for (int spent = 0; spent < evaluations && climber.GoesOn; spent += climber.Population)
        {
            climber.Consider(Array.ConvertAll(climber.Propose(), x => -depth(x)), tolerance: 0);
        }

        Assert.InRange(-climber.Best.Height, 0, 1e-6);
    }

    [Theory]
    [InlineData("rastrigin", 5.12, 0.4)]
    [InlineData("ackley", 30, 3)]
    [InlineData("schwefel", 500, 60)]
    public void ARaceFindsTheDeepestOfManyPits(string name, double size, double step)
    {
        Func<double[], double> depth = name switch
        {
            "rastrigin" => Rastrigin,
            "ackley" => Ackley,
            _ => Schwefel,
        };
        for (int seed = 0; seed < 3; seed++)
        {
            Maximum top = Optimiser.Maximise(x => -depth([.. x]), Box(4, size, step), evaluations: 60000, seed);
            Assert.InRange(-top.Value, -1e-3, 1e-3);
        }
    }

    [Fact]
    public void TheOptimiserKeepsToItsRangesAndItsBudgetAndSurvivesNaN()
    {
        int calls = 0;
        double Slope(IReadOnlyList<double> x)
        {
            calls++;
            Assert.All(x, value => Assert.InRange(value, -1, 1));
            return x[0] < 0 ? double.NaN : x[0] + x[1];
        }

        Maximum top = Optimiser.Maximise(Slope, Box(2, 1, step: 0.2), evaluations: 3000);
        Assert.InRange(top.Value, 2 - 1e-3, 2);
        Assert.InRange(calls, 1000, 3000);
    }

    [Fact]
    public void ProjectionReachesTheNearestPointOfACircleOrSaysHowFarItIs()
    {
        static Equations OnCircle(double[] x) => new([Vectors.Dot(x, x) - 25], Restraints: []);
        var free = Projection.Of([6, 8], steps: [1, 1], OnCircle);
        var held = Projection.Of([6, 8], steps: [0, 1], OnCircle);

        Assert.Equal([3, 4], free.At.Select(x => Math.Round(x, 4)));
        Assert.InRange(free.Miss, 0, Projection.Exact);
        Assert.Equal(6, held.At[0]);
        Assert.InRange(held.Miss, 11, 11.5);
    }

    [Fact]
    public void SearchesAlongALineFindAMinimumAndAnEdge()
    {
        Assert.Equal(0.3, LineSearch.Minimum(x => Math.Abs(x - 0.3), -2, 5, share: 1e-6), 1e-4);
        Assert.InRange(LineSearch.Edge(x => x < 2, start: 0, 0.1, min: -9, max: 9, 1e-3)!.Value, 2 - 1e-3, 2);
        Assert.InRange(LineSearch.Edge(x => x < 2, start: 7, 0.1, min: -9, max: 9, 1e-3)!.Value, 2 - 1e-3, 2);
        Assert.Null(LineSearch.Edge(x => x < 2, start: 7, 0.1, min: 3, max: 9, 1e-3));
    }

    private static Coordinate[] Box(int dimensions, double size, double step) =>
        [.. Enumerable.Range(0, dimensions).Select(i => new Coordinate($"x{i}", -size, size, step))];

    /// <summary>Its axes are the partial sums of x, and their curvatures span a factor of a million.</summary>
    private static double TurnedEllipsoid(double[] x) =>
        x.Select((_, i) => Math.Pow(1e6, i / (x.Length - 1.0)) * Math.Pow(x[..(i + 1)].Sum(), 2)).Sum();

    private static double Rosenbrock(double[] x) =>
        x.Zip(x.Skip(1), (a, b) => 100 * Math.Pow(b - a * a, 2) + Math.Pow(1 - a, 2)).Sum();

    private static double Rastrigin(double[] x) => x.Sum(a => a * a + 10 - 10 * Math.Cos(Math.Tau * a));

    private static double Ackley(double[] x) =>
        20
        + Math.E
        - 20 * Math.Exp(-0.2 * Math.Sqrt(x.Average(a => a * a)))
        - Math.Exp(x.Average(a => Math.Cos(Math.Tau * a)));

    private static double Schwefel(double[] x) => x.Sum(a => 418.98288727 - a * Math.Sin(Math.Sqrt(Math.Abs(a))));
}
