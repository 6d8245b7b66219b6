using HotNu.Plasma;
using HotNu.Rates;
using MathNet.Numerics.RootFinding;

namespace HotNu.Kinetics;

/// <summary>Co-moving modes, labelled by k/T at 100 GeV, with the weights of (1/s) ∫ d³k/(2π)³.</summary>
internal sealed class ModeGrid
{
    /// <summary>The widest SIMD vector. Modes of weight zero fill up the last one.</summary>
    public const int Padding = 8;

    /// <summary>Below this k/T the modes thin out, as their phase space vanishes.</summary>
    private const double Soft = 0.04;

    /// <summary>The rates have a kink near k = 0.13 T, where the small-k correction sets in.</summary>
    private static readonly Crowd AtKink = new(1, 0.13, 5);

    /// <summary>Models that need many modes need them in the bulk, where oscillations last until the crossover.</summary>
    private static readonly Crowd InBulk = new(10, 1.6, 1.7);

    private ModeGrid(double[] momenta, double[] weights)
    {
        Count = momenta.Length;
        int padding = (Padding - Count % Padding) % Padding;
        Momenta = [.. momenta, .. Enumerable.Repeat(momenta[^1], padding)];
        Weights = [.. weights, .. new double[Momenta.Length - weights.Length]];
    }

    /// <summary>The number of modes without the padding.</summary>
    public int Count { get; }

    public double[] Momenta { get; }

    public double[] Weights { get; }

    /// <summary>
    /// The midpoint rule in a variable t(r), where k² = k_min² + r². It is mostly even in ln k, which suits phases that go
    /// as 1/k better than Gauss-Legendre nodes do. The cut in the Fermi tail rises with the count, so refining tests it too.
    /// </summary>
    public static ModeGrid Quadrature(int count, double kMin)
    {
        double top = Math.Min(kMin + 6 + 4 * Math.Log(count), 0.99 * TableGrid.HardestMomentum),
            soft = Math.Max(Soft, kMin);
        Crowd kink = AtKink with { Height = kMin < AtKink.Centre / 2 ? AtKink.Height : 0 };
        Crowd bulk = InBulk with
        {
            Height = kMin < InBulk.Centre / 8 ? InBulk.Height * Math.Max(0, 1 - 24.0 / count) : 0,
        };
        (double T, double Slope) Map(double r) =>
            (Math.Asinh(r / soft) + kink.At(r) + bulk.At(r), 1 / double.Hypot(soft, r) + kink.Slope(r) + bulk.Slope(r));
        double h = Map(Math.Sqrt(top * top - kMin * kMin)).T / count;
        var nodes = new (double K, double Width)[count];
        for (int i = 0; i < count; i++)
        {
            double t = (i + 0.5) * h,
                r = Brent.FindRoot(r => Map(r).T - t, 1e-9, top, 1e-13),
                k = double.Hypot(kMin, r);
            nodes[i] = (k, h / Map(r).Slope * r / k);
        }

        // The integrand is odd in t. These are its Euler-Maclaurin terms at t = 0, through h⁴.
        nodes[0].Width *= 1 - 1.0 / 12 - 17.0 / 960;
        nodes[1].Width *= 1 + 17.0 / 2880;
        return Of(nodes);
    }

    /// <summary>From the nodes and weights of any rule for ∫ dk.</summary>
    public static ModeGrid Of((double K, double Width)[] nodes) =>
        new(
            Array.ConvertAll(nodes, node => node.K),
            Array.ConvertAll(nodes, node =>
                node.Width * node.K * node.K / (2 * Math.PI * Math.PI * Expansion.LowestEntropy)
            )
        );

    /// <summary>Adds modes of weight zero, which evolve with the others but do not act back.</summary>
    public ModeGrid WithProbes(IEnumerable<double> probes) => new([.. Momenta[..Count], .. probes], Weights[..Count]);

    /// <summary>A smooth step in t(r), which crowds the modes around its centre.</summary>
    private sealed record Crowd(double Height, double Centre, double Sharpness)
    {
        public double At(double r) => Height / (1 + Math.Pow(Centre / r, Sharpness));

        public double Slope(double r) => Sharpness * At(r) / (1 + Math.Pow(r / Centre, Sharpness)) / r;
    }
}
