using HotNu.Numerics;
using HotNu.Plasma;
using MathNet.Numerics.RootFinding;

namespace HotNu.Rates;

/// <summary>
/// The nodes of a rate table. Its values are 32-bit little-endian floats, ordered by mass, mode, temperature
/// and quantity. The quantities are ω times the (+) coefficients, ω² times the direct (−) ones, and Σ.
/// </summary>
internal sealed class TableGrid
{
    public const int Quantities = RateCoefficients.Count + 1;
    public const int SigmaIndex = RateCoefficients.Count;

    /// <summary>The range of k/T that the tables cover at every temperature.</summary>
    public const double SoftestMomentum = 0.005,
        HardestMomentum = 30;

    /// <summary>In GeV.</summary>
    public const double HeaviestMass = 100;

    private readonly Axis broken;
    private readonly Axis symmetric;
    private readonly Axis? masses;

    private TableGrid(string fileName, int brokenNodes, int symmetricNodes, int modeNodes, int massNodes)
    {
        FileName = fileName;
        broken = new(Temperatures.Coordinate(Temperatures.Lowest), 0, brokenNodes);
        symmetric = new(0, Temperatures.Coordinate(Temperatures.Highest), symmetricNodes);
        LogModes = new(Math.Log(0.95 * SoftestMomentum), Math.Log(HardestMomentum), modeNodes);
        masses = massNodes > 1 ? new(0, MassCoordinate(HeaviestMass), massNodes) : null;
    }

    public static TableGrid Massless { get; } = new("massless.bin", 80, 140, 240, 1);

    public static TableGrid Massive { get; } = new("massive.bin", 56, 76, 76, 48);

    public string FileName { get; }

    /// <summary>ln(k/T) of co-moving modes at 100 GeV.</summary>
    public Axis LogModes { get; }

    public int TemperatureCount => broken.Count + symmetric.Count;

    public int MassCount => masses?.Count ?? 1;

    /// <summary>The number of values of one mode at one mass.</summary>
    public int RowLength => TemperatureCount * Quantities;

    /// <summary>The number of values at one mass.</summary>
    public int SliceLength => LogModes.Count * RowLength;

    public static TableGrid For(double mass) => mass == 0 ? Massless : Massive;

    /// <summary>The crossover is a node of both phases, so that no stencil straddles the kink.</summary>
    public Stencil TemperatureStencil(in Expansion expansion) =>
        expansion.Coordinate < 0
            ? broken.StencilAt(expansion.Coordinate)
            : symmetric.StencilAt(expansion.Coordinate).Shifted(broken.Count);

    public Stencil MassStencil(double mass) => masses!.StencilAt(MassCoordinate(mass));

    public bool IsBroken(int node) => node < broken.Count;

    public double Temperature(int node) =>
        Temperatures.AtCoordinate(IsBroken(node) ? broken[node] : symmetric[node - broken.Count]);

    public double Mass(int node) =>
        node == 0 ? 0 : Brent.FindRoot(mass => MassCoordinate(mass) - masses![node], 0, 2 * HeaviestMass, 1e-12);

    /// <summary>Dense below a few GeV, where the mass competes with soft momenta, and even above.</summary>
    private static double MassCoordinate(double mass) => Math.Asinh(mass / 0.7) + mass / 7;
}
