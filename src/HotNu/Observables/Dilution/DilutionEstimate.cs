using HotNu.Model;
using HotNu.Numerics;
using HotNu.Plasma;

namespace HotNu.Observables;

/// <summary>
/// The growth of the entropy in closed form (docs/dilution.md, "The estimate"). It is continuous in the model, needs no
/// solve, and follows long-lived states to their end.
/// </summary>
internal static class DilutionEstimate
{
    /// <summary>A growth above this deserves a warning.</summary>
    private const double Notable = 1.1;

    /// <summary>n/s and s_N/s of one thermal state, times the g_s of the plasma: 135ζ(3)/(4π⁴) and 2 · 7/8.</summary>
    private const double ThermalYield = 0.4165;
    private const double ThermalEntropy = 1.75;

    /// <summary>The M² θ² in GeV² that fills a state by 100 GeV, and the M θ² in GeV that does so afterwards.</summary>
    private const double FilledEarly = 8e-10;
    private const double FilledLate = 1e-12;

    /// <summary>The g_s while the states fill up and decouple.</summary>
    private const double EarlyDegrees = 100;
    private const double DecouplingDegrees = 82;

    /// <summary>The entropy that a late decay releases, in units of M/T_d, and what the state had taken.</summary>
    private const double Released = 1.3;
    private const double Taken = 4.2;

    private static readonly Axis LogT = new(Math.Log(1e-3), Math.Log(1e3), 41);

    /// <summary>g_s^(1/4) of the plasma.</summary>
    private static readonly double[] Degrees =
    [
        .. Enumerable
            .Range(0, LogT.Count)
            .Select(node => Math.Pow(Moment.DegreesOf(EquationOfState.At(Math.Exp(LogT[node])).Entropy), 0.25)),
    ];

    /// <param name="model">Of any masses.</param>
    /// <param name="initialAbundance">As a multiple of the thermal one.</param>
    public static double EntropyGrowth(SterileModel model, double initialAbundance) =>
        Growth(new(model), initialAbundance, Width);

    /// <summary>
    /// The growth if it is above 10 %, and else null. Most models are spared the cost of their widths.
    /// </summary>
    public static double? IfNotable(SterileModel model, double initialAbundance)
    {
        var physical = new PhysicalStates(model);
        if (Growth(physical, initialAbundance, LeastWidth) <= Notable)
        {
            return null;
        }

        return Growth(physical, initialAbundance, Width) is > Notable and double growth ? growth : null;
    }

    private static double Width(double mass, double[] mixings) => new UnitWidths(mass).Of(mixings).Total;

    /// <summary>Every state decays at least into three neutrinos.</summary>
    private static double LeastWidth(double mass, double[] mixings) =>
        UnitWidths.FermiWidth(Math.Min(mass, UnitWidths.TwoBodyMass)) * mixings.Sum();

    private static double Growth(PhysicalStates physical, double initial, Func<double, double[], double> width)
    {
        double growth = 1;
        for (int i = 0; i < physical.Count; i++)
        {
            (double mass, double[] mixings) = (physical.Mass(i), physical.Mixings(i));
            growth += Share(mass, mixings.Sum(), width(mass, mixings), initial);
        }

        return growth;
    }

    private static double Share(double mass, double mixing, double width, double initial)
    {
        if (width == 0)
        {
            return 0;
        }

        double early = 1 + (initial - 1) * Math.Exp(-mass * mass * mixing / FilledEarly);
        double late = 1 + (early - 1) * Math.Exp(-mass * mixing / FilledLate);
        double perParticle = double.Hypot(Released * mass / DecayTemperature(width), Taken) - Taken;
        return early * ThermalEntropy / EarlyDegrees + late * ThermalYield / DecouplingDegrees * perParticle;
    }

    /// <summary>T_d in GeV, where H = Γ.</summary>
    private static double DecayTemperature(double width)
    {
        double atOneDegree = Math.Sqrt(width * Thermodynamics.PlanckMass / 1.66);
        double Next(double t) => atOneDegree / LogT.StencilAt(Math.Clamp(Math.Log(t), LogT.From, LogT.To)).Of(Degrees);
        return Next(Next(atOneDegree / 2.4));
    }
}
