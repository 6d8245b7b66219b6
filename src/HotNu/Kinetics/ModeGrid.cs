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

    /// <summary>The rates have a kink near this k/T, where the small-k correction sets in, so modes crowd there.</summary>
    private const double Kink = 0.13, Crowding = 1, Sharpness = 5;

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
        double top = Math.Min(kMin + 6 + 4 * Math.Log(count), 0.99 * TableGrid.HardestMomentum), soft = Math.Max(Soft, kMin);
        double crowding = kMin < Kink / 2 ? Crowding : 0;
        (double T, double Slope) Map(double r)
        {
            double step = 1 / (1 + Math.Pow(Kink / r, Sharpness));
            return (Math.Asinh(r / soft) + crowding * step, 1 / double.Hypot(soft, r) + crowding * Sharpness * step * (1 - step) / r);
        }

        double h = Map(Math.Sqrt(top * top - kMin * kMin)).T / count;
        var nodes = new (double K, double Width)[count];
        for (int i = 0; i < count; i++)
        {
            double t = (i + 0.5) * h, r = Brent.FindRoot(r => Map(r).T - t, 1e-9, top, 1e-13), k = double.Hypot(kMin, r);
            nodes[i] = (k, h / Map(r).Slope * r / k);
        }

        // The integrand is odd in t. These are its Euler-Maclaurin terms at t = 0, through h⁴.
        nodes[0].Width *= 1 - 1.0 / 12 - 17.0 / 960;
        nodes[1].Width *= 1 + 17.0 / 2880;
        return Of(nodes);
    }

    /// <summary>From the nodes and weights of any rule for ∫ dk.</summary>
    public static ModeGrid Of((double K, double Width)[] nodes) => new(
        Array.ConvertAll(nodes, node => node.K),
        Array.ConvertAll(nodes, node => node.Width * node.K * node.K / (2 * Math.PI * Math.PI * Expansion.LowestEntropy)));

    /// <summary>Adds modes of weight zero, which evolve with the others but do not act back.</summary>
    public ModeGrid WithProbes(IEnumerable<double> probes) => new([.. Momenta[..Count], .. probes], Weights[..Count]);
}
