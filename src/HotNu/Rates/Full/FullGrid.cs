using HotNu.Plasma;

namespace HotNu.Rates;

/// <summary>
/// Where the tables of <see cref="Ingredients"/> have their nodes. Masses and momenta are in units of T.
/// </summary>
internal static class FullGrid
{
    /// <summary>ln(T_c/T) at the last node of X₋ below the crossover, where v² is 1e-4.</summary>
    private const double NearestToCrossover = 2e-5;

    /// <summary>m/m_V of the lightest state, with a margin of two, and the Higgs boson.</summary>
    private const double SmallestRatio = FullRates.LightestMass / 2 / Couplings.HiggsMass;

    /// <summary>Beyond this m/m_V, P has reached its limit for a massless boson.</summary>
    public const double LargestLoopRatio = 2e4;

    /// <summary>In GeV. Above it v² X₋ has reached its limit, and δQ and Π no longer feel it.</summary>
    public static double HottestScattering { get; } = Crossover.Temperature * Math.Exp(-NearestToCrossover);

    /// <summary>The range holds all modes at all temperatures, and their ω up to m = 10.</summary>
    public static Variable Momentum(string symbol, int nodes) => new($"ln({symbol}/T)", Math.Log, [0.004, 53], [nodes]);

    /// <summary>From 100 GeV up. The nodes follow the Higgs mass, and are densest where it meets its floor.</summary>
    public static Variable HotTemperature(int broken, int symmetric) =>
        new(
            "asinh((1 - Tc^2/T^2)/0.014) + asinh(ln(T/Tc))/4",
            temperature =>
            {
                double ratio = Crossover.Temperature / temperature;
                return Asinh((1 - ratio * ratio) / 0.014) - Asinh(Math.Log(ratio)) / 4;
            },
            [Temperatures.AfterSphalerons, Crossover.Temperature, Temperatures.Highest],
            [broken, symmetric]
        );

    /// <summary>Dense among the thresholds m = m_i ± m_ℓ.</summary>
    public static Variable ResummedMass { get; } =
        new(
            "asinh(m/0.02) + 12 atan(m/1.2)",
            mass => Asinh(mass / 0.02) + 12 * Math.Atan(mass / 1.2),
            [0, FullRates.ExactFrom],
            [41]
        );

    /// <summary>The m of the loop with a massless scalar.</summary>
    public static Variable LoopMass { get; } = new("ln(m)", Math.Log, [BosonLoops.LightestMass, 1010], [120]);

    /// <summary>√(m² + m_V²), dense where the bosons decouple.</summary>
    public static Variable LoopSize { get; } =
        new(
            "s + 8.5 atan((s - 0.7)/3), s = ln(hypot(m, mV))",
            size =>
            {
                double log = Math.Log(size);
                return log + 8.5 * Math.Atan((log - 0.7) / 3);
            },
            [3e-5, 1010],
            [96]
        );

    /// <summary>m/m_V, dense next to the threshold.</summary>
    public static Variable LoopRatio { get; } =
        new(
            "asinh(r/0.02) + 6.4 asinh((r + 1.5)/4), r = ln(m/mV)",
            ratio =>
            {
                double log = Math.Log(ratio);
                return Asinh(log / 0.02) + 6.4 * Asinh((log + 1.5) / 4);
            },
            [SmallestRatio, 1, LargestLoopRatio],
            [55, 46]
        );

    /// <summary>From 100 GeV to the crossover, mostly even in ln v.</summary>
    public static Variable BrokenTemperature { get; } =
        new(
            "-ln(d) - 12 d, d = ln(Tc/T)",
            temperature =>
            {
                double distance = Math.Log(Crossover.Temperature / temperature);
                return -Math.Log(distance) - 12 * distance;
            },
            [Temperatures.AfterSphalerons, HottestScattering],
            [28]
        );

    /// <summary>Below 100 GeV, with a kink where the couplings stop running.</summary>
    public static Variable ColdTemperature { get; } =
        new(
            "ln(T/GeV)",
            Math.Log,
            [Temperatures.LowestEvolved, Couplings.ZMass / Math.PI, Temperatures.AfterSphalerons],
            [18, 7]
        );

    /// <summary>m/m_W, dense across the poles of W and Z.</summary>
    public static Variable ScatteringRatio(double largest, int nodes) =>
        new(
            "asinh((r - 0.065)/0.1) + r/2, r = ln(m/mW)",
            ratio =>
            {
                double log = Math.Log(ratio);
                return Asinh((log - 0.065) / 0.1) + log / 2;
            },
            [SmallestRatio, largest],
            [nodes]
        );

    /// <summary>The library's takes twice as long, for digits near zero that a coordinate does not need.</summary>
    private static double Asinh(double x) => Math.CopySign(Math.Log(Math.Abs(x) + Math.Sqrt(x * x + 1)), x);
}
