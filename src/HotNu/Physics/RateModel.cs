using HotNu.Plasma;
using HotNu.Rates;

namespace HotNu.Physics;

/// <summary>
/// The rates as a part of the physics: where they come from, where they hold, and where they are smooth.
/// </summary>
/// <param name="KeepsMass">Whether the sterile mass enters energies and rates, beyond the paper's M ≪ gT.</param>
internal abstract record RateModel(bool KeepsMass)
{
    /// <summary>The temperature in GeV from which on the rates feel the crossover.</summary>
    public const double Electroweak = MassLadder.SmoothFrom;

    /// <summary>The range that the rates cover.</summary>
    public abstract Domain Domain { get; }

    public abstract IRateSource CreateSource(HiggsField higgs);

    /// <summary>From first principles and without tables, which takes milliseconds for each mode.</summary>
    public abstract IModeRates Computed(HiggsField higgs, double[] labels);

    /// <summary>Whether, for a kinematic mass in GeV, the rates peak near k = 0.2 T while sphalerons stop.</summary>
    public virtual bool HasSoftPeak(double mass) => false;

    /// <summary>Where the rates change their behaviour, for the kinematic masses in GeV.</summary>
    public virtual List<Epoch> Epochs(HiggsField higgs, ReadOnlySpan<double> masses) =>
        [
            new(Electroweak, 1, Skew: 0.7), // the Higgs mass falls, and its decays close
            new(higgs.TemperatureAt(Crossover.HiggsThreshold), 1, Skew: 0.7), // it goes on to its least
            FromCrossover(higgs, masses),
        ];

    /// <summary>The epoch in which the indirect rate sets in.</summary>
    protected virtual Epoch FromCrossover(HiggsField higgs, ReadOnlySpan<double> masses) =>
        new(higgs.TemperatureAt(Crossover.Temperature), 1, Skew: -0.15);
}

/// <summary>The rates of appendix A, which take every decay as collinear. They know one Higgs field.</summary>
internal sealed record CollinearRateModel(bool KeepsMass) : RateModel(KeepsMass)
{
    public override Domain Domain =>
        new(CollinearTables.HeaviestMass, Temperatures.AfterSphalerons, CollinearTables.HardestMomentum);

    public override IRateSource CreateSource(HiggsField higgs) => new CollinearRates();

    public override IModeRates Computed(HiggsField higgs, double[] labels) =>
        CollinearRates.Computed(labels, HardScatterings.At);
}
