using HotNu.Numerics.Sampling;
using MathNet.Numerics;

namespace HotNu.Testing;

/// <summary>A likelihood on the unit cube whose evidence is known, and the posterior share of one region.</summary>
internal sealed record KnownTarget(Dimension[] Axes, Func<double[], double> Cheap, double LogEvidence) : ITarget
{
    public static readonly string[] Names =
    [
        "shells",
        "egg-box",
        "funnel",
        "periodic",
        "categories",
        "staged",
        "crossing",
    ];

    private const double RingRadius = 0.3,
        RingWidth = 0.0005;

    private static readonly double RootTau = Math.Sqrt(Math.Tau);

    public required Func<double[], bool> Region { get; init; }

    public required double ShareOfRegion { get; init; }

    public Func<double[], double>? Costly { get; init; }

    public Func<double[], double>? Exact { get; init; }

    public Shell? Shell { get; init; }

    public bool IsThin => Exact is not null;

    public IReadOnlyList<Symmetry> Symmetries { get; init; } = [];

    public double Hopeless { get; init; } = double.NegativeInfinity;

    public IReadOnlyList<Dimension> Dimensions => Axes;

    public Factor Last => Exact is null ? Factor.Cheap : Factor.Exact;

    public static KnownTarget Named(string name) =>
        name switch
        {
            "shells" => Shells(),
            "egg-box" => EggBox(),
            "funnel" => Funnel(),
            "periodic" => Periodic(),
            "categories" => Categories(),
            "crossing" => Staged() with { Shell = Ring() },
            _ => Staged(),
        };

    public double[] LogLikelihoods(Factor factor, IReadOnlyList<double[]> points) =>
        [
            .. points.Select(
                factor == Factor.Cheap ? Cheap
                : factor == Factor.Costly ? Costly!
                : Exact!
            ),
        ];

    public PopulationState Finish(int goal, int seed, int index, PopulationState? state = null)
    {
        var population = new Population(Shell is null ? this : new ThickenedShell(this, Shell), goal, seed, index);
        for (state ??= PopulationState.Start; state.Summary is null; )
        {
            state = population.Advance(state);
        }

        return state;
    }

    /// <summary>Runs eight populations, and finds the share of the region in their pooled samples.</summary>
    public (Consensus Consensus, double Share) Sample(int goal, int seed)
    {
        PopulationState[] ends = [.. Enumerable.Range(0, 8).Select(index => Finish(goal, seed, index))];
        var consensus = new Consensus([.. ends.Select(end => end.Summary!)]);
        double Share(Draw[] draws) =>
            draws.Where(d => Region(d.Particle.At)).Sum(d => d.Weight) / draws.Sum(d => d.Weight);
        return (consensus, ends.Select((end, index) => consensus.Shares[index] * Share(end.Draws)).Sum());
    }

    private static double Gauss(double x, double width) => -x * x / (2 * width * width);

    /// <summary>The squared distance of all coordinates but the first from one value.</summary>
    private static double Across(double[] u, double centre)
    {
        double sum = 0;
        foreach (double x in u.AsSpan(1))
        {
            sum += (x - centre) * (x - centre);
        }

        return sum;
    }

    private static double LogSum(double a, double b) => Math.Max(a, b) + Math.Log(1 + Math.Exp(-Math.Abs(a - b)));

    /// <summary>
    /// Two Gaussian shells in five dimensions. Each holds its area, 8π²r⁴/3, averaged over its width.
    /// </summary>
    private static KnownTarget Shells()
    {
        const double Width = 0.004;
        static double Shell(double[] u, double centre, double radius) =>
            Gauss(Math.Sqrt((u[0] - centre) * (u[0] - centre) + Across(u, 0.5)) - radius, Width);
        static double Mass(double r) =>
            8 * Math.PI * Math.PI / 3 * RootTau * Width * (Math.Pow(r, 4) + 6 * Math.Pow(r * Width, 2));

        double total = Mass(0.2) + Mass(0.15);
        return new(new Dimension[5], u => LogSum(Shell(u, 0.25, 0.2), Shell(u, 0.75, 0.15)), Math.Log(total))
        {
            Region = u => u[0] < 0.5,
            ShareOfRegion = Mass(0.2) / total,
        };
    }

    /// <summary>
    /// ln L = (2 + cos 5πu cos 5πv)⁵ has 18 peaks, of which those on the edges are cut: 8 whole ones in 12.5. It is
    /// smooth and periodic over twice the square, so the midpoint rule gives its integral to all digits that matter.
    /// </summary>
    private static KnownTarget EggBox()
    {
        const int Nodes = 400;
        static double Height(double[] u) =>
            Math.Pow(2 + Math.Cos(5 * Math.PI * u[0]) * Math.Cos(5 * Math.PI * u[1]), 5);
        double[] nodes = [.. Enumerable.Range(0, Nodes).Select(i => (i + 0.5) / Nodes)];
        double mean = nodes.SelectMany(u => nodes.Select(v => Math.Exp(Height([u, v])))).Average();
        return new(new Dimension[2], Height, Math.Log(mean))
        {
            Region = u => Array.TrueForAll(u, x => x is > 0.1 and < 0.9),
            ShareOfRegion = 8 / 12.5,
        };
    }

    /// <summary>Neal's funnel, v ~ N(0, 3²) and three x ~ N(0, e^v), within |v| &lt; 6 and |x| &lt; 100.</summary>
    private static KnownTarget Funnel()
    {
        static double Density(double[] u)
        {
            double v = 12 * (u[0] - 0.5);
            double width = Math.Exp(v / 2) / 200;
            return Gauss(v, 3) + Gauss(Math.Sqrt(Across(u, 0.5)), width) - 3 * Math.Log(RootTau * width);
        }

        static double Within(double sigmas) => SpecialFunctions.Erf(sigmas / Math.Sqrt(2));
        return new(new Dimension[4], Density, Math.Log(RootTau * 3 / 12 * Within(2)))
        {
            Region = u => u[0] < 0.25,
            ShareOfRegion = (Within(2) - Within(1)) / 2 / Within(2),
        };
    }

    /// <summary>A von Mises peak across the seam of one angle, and a ridge that winds round two others.</summary>
    private static KnownTarget Periodic()
    {
        const double Kappa = 200;
        static double Peak(double turns) => Kappa * (Math.Cos(Math.Tau * turns) - 1);
        double mass = Math.Log(SpecialFunctions.BesselI0(Kappa)) - Kappa;
        return new(
            [.. Enumerable.Repeat(new Dimension(Periodic: true), 3)],
            u => Peak(u[0]) + Peak(u[1] - 2 * u[2]),
            2 * mass
        )
        {
            Region = u => u[0] < 0.5 && u[2] < 0.5,
            ShareOfRegion = 0.25,
        };
    }

    /// <summary>Two categories with peaks in different places, whose widths give odds of 8 to 1.</summary>
    private static KnownTarget Categories()
    {
        static double Peak(double[] u) =>
            u[0] < 0.5 ? Gauss(Math.Sqrt(Across(u, 0.2)), 0.02) : Gauss(Math.Sqrt(Across(u, 0.7)), 0.01);
        double mass = (Math.Pow(RootTau * 0.02, 3) + Math.Pow(RootTau * 0.01, 3)) / 2;
        return new([new(Categories: 2), default, default, default], Peak, Math.Log(mass))
        {
            Region = u => u[0] < 0.5,
            ShareOfRegion = 8.0 / 9,
        };
    }

    /// <summary>
    /// A cheap peak times a costly thin ring, beside two idle coordinates. The approximation of the ring is too wide
    /// and off centre, which the final weights must undo.
    /// </summary>
    private static KnownTarget Staged()
    {
        double mass = RootTau * 0.01 * Math.Tau * RingRadius * RootTau * RingWidth;
        return new(new Dimension[5], u => Gauss(u[0] - 0.4, 0.01), Math.Log(mass))
        {
            Costly = u => -Math.Abs(OffRing(u) - 2 * RingWidth * u[1]) / (3 * RingWidth),
            Exact = u => Gauss(OffRing(u), RingWidth),
            Region = u => OffRing(u) < 0 && u[1] < 0.5,
            ShareOfRegion = 0.25,
        };
    }

    private static double OffRing(double[] u) => double.Hypot(u[1] - 0.5, u[2] - 0.5) - RingRadius;

    /// <summary>The same ring as a shell to be thickened. Its rough radius is wrong by up to four widths.</summary>
    private static Shell Ring()
    {
        static double Off(Factor factor, double[] u) =>
            OffRing(u) + (factor == Factor.Exact ? 0 : 4 * RingWidth * u[3]);
        return new(Axis: 1, Cells: 12, RingWidth, (factor, points) => [.. points.Select(u => Off(factor, u))])
        {
            Blur = 4 * RingWidth,
        };
    }
}
