using HotNu.Plasma;
using HotNu.Rates;
using MathNet.Numerics.Integration;

namespace HotNu.Kinetics;

/// <summary>Co-moving modes, labelled by k/T at 100 GeV, with the weights of (1/s) ∫ d³k/(2π)³.</summary>
internal sealed class ModeGrid
{
    /// <summary>The widest SIMD vector. Modes of weight zero fill up the last one.</summary>
    public const int Padding = 8;

    public static double Soft = 0.02;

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

    public static Func<int, double, (double[], double[])>? Rule;

    public static ModeGrid Quadrature(int count, double kMin)
    {
        if (Rule != null)
        {
            var (k0, w0) = Rule(count, kMin);
            return new(k0, [.. k0.Zip(w0, (k, w) => w * k * k / (2 * Math.PI * Math.PI * Expansion.LowestEntropy))]);
        }

        var rule = new GaussLegendreRule(Math.Asinh(kMin / Soft), Math.Asinh(TableGrid.HardestMomentum / Soft), count);
        double[] momenta = [.. rule.Abscissas.Select(t => Soft * Math.Sinh(t))];
        return new(momenta, [.. momenta.Zip(rule.Weights, (k, w) => w * double.Hypot(k, Soft) * k * k / (2 * Math.PI * Math.PI * Expansion.LowestEntropy))]);
    }

    /// <summary>Adds modes of weight zero, which evolve with the others but do not act back.</summary>
    public ModeGrid WithProbes(IEnumerable<double> probes) => new([.. Momenta[..Count], .. probes], Weights[..Count]);
}
