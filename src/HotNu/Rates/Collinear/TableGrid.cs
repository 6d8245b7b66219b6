using HotNu.Numerics;
using HotNu.Plasma;
using MathNet.Numerics.RootFinding;

namespace HotNu.Rates;

/// <summary>
/// The nodes of the table of "paper" or "massive": against the mass if any, the mode and the temperature. The
/// quantities are ω times the (+) coefficients, ω² times the direct (−) ones, and Σ.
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

    private readonly string fileName;
    private readonly GridHeader header;
    private readonly TableAxis temperatures;
    private readonly TableAxis? masses;
    private readonly ShippedTable? table;
    private TableGrid? shipped;

    private TableGrid(string fileName, GridHeader header, ShippedTable? table = null)
    {
        (this.fileName, this.header, this.table) = (fileName, header, table);
        temperatures = header.Axes[^1];
        LogModes = header.Axes[^2].Pieces[0];
        masses = header.Axes.Count > 2 ? header.Axes[0] : null;
    }

    /// <summary>The grid on which the table of "paper" is computed.</summary>
    public static TableGrid Massless { get; } = new("massless.bin", Plan(broken: 80, symmetric: 140, modes: 240));

    /// <summary>That of "massive".</summary>
    public static TableGrid Massive { get; } =
        new("massive.bin", Plan(broken: 56, symmetric: 76, modes: 76, masses: 48));

    /// <summary>ln(k/T) of co-moving modes at 100 GeV.</summary>
    public Axis LogModes { get; }

    /// <summary>The number of values of one mode at one mass.</summary>
    public int RowLength => temperatures.Count * Quantities;

    /// <summary>The number of values at one mass.</summary>
    public int SliceLength => LogModes.Count * RowLength;

    /// <summary>Of a grid from <see cref="For"/>.</summary>
    public ReadOnlySpan<float> Values => table!.Values;

    /// <summary>The table that serves a mass in GeV, on the grid that it states.</summary>
    public static TableGrid For(double mass)
    {
        TableGrid planned = mass == 0 ? Massless : Massive;
        if (planned.shipped is null)
        {
            var table = new ShippedTable(planned.fileName, planned.header);
            planned.shipped = new(planned.fileName, table.Header, table);
        }

        return planned.shipped;
    }

    public Stencil TemperatureStencil(in Expansion expansion) => temperatures.StencilAt(expansion.Coordinate);

    public Stencil MassStencil(double mass) => masses!.StencilAt(MassCoordinate(mass));

    public TableRecipe Recipe()
    {
        double[] modes = [.. header.Axes[^2].Nodes.Select(Math.Exp)];
        return new(fileName, header, node =>
            masses is null ? Rows([modes[node]], mass: 0) : Rows(modes, MassAt(masses.Nodes.ElementAt(node)))
        );
    }

    private static GridHeader Plan(int broken, int symmetric, int modes, int masses = 0)
    {
        // The crossover is a node of both phases, so that no stencil straddles the kink.
        TableAxis[] axes =
        [
            new("ln(k/T) at 100 GeV", new Axis(Math.Log(0.95 * SoftestMomentum), Math.Log(HardestMomentum), modes)),
            new(
                "asinh(ln(T/Tc)/0.01)",
                new Axis(CrossoverCoordinate.Of(Temperatures.AfterSphalerons), 0, broken),
                new Axis(0, CrossoverCoordinate.Of(Temperatures.Highest), symmetric)
            ),
        ];
        if (masses > 0)
        {
            axes = [new("asinh(M/0.7) + M/7, M in GeV", new Axis(0, MassCoordinate(HeaviestMass), masses)), .. axes];
        }

        return new([.. axes], [.. RateCoefficients.FlattenedNames, "Sigma"]);
    }

    /// <summary>Dense below a few GeV, where the mass competes with soft momenta, and even above.</summary>
    private static double MassCoordinate(double mass) => Math.Asinh(mass / 0.7) + mass / 7;

    private static double MassAt(double coordinate) =>
        coordinate == 0 ? 0 : Brent.FindRoot(mass => MassCoordinate(mass) - coordinate, 0, 2 * HeaviestMass, 1e-12);

    private float[] Rows(double[] modes, double mass)
    {
        float[] rows = new float[modes.Length * RowLength];
        double[] column = new double[Quantities * modes.Length];
        var direct = new DirectModeRates(modes, mass, HardScatteringCurve.At);
        foreach ((int node, double coordinate) in temperatures.Nodes.Index())
        {
            // Rounding must not decide which of the two nodes at the crossover gets a Σ.
            bool broken = node < temperatures.Pieces[0].Count;
            Expansion expansion = Expansion.At(CrossoverCoordinate.Temperature(coordinate));
            direct.At(expansion with { Coordinate = broken ? -1 : 1 }, column);
            for (int i = 0; i < column.Length; i++)
            {
                (int quantity, int mode) = Math.DivRem(i, modes.Length);
                rows[mode * RowLength + node * Quantities + quantity] = (float)column[i];
            }
        }

        return rows;
    }
}
