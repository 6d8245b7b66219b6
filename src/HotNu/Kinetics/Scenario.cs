using HotNu.Model;
using HotNu.Physics;
using HotNu.Plasma;
using HotNu.Rates;

namespace HotNu.Kinetics;

/// <summary>Everything that defines the equations and their initial state.</summary>
internal sealed record Scenario(SterileModel Model, PhysicsParts Physics, Terms Terms, Start Start)
{
    /// <summary>The initial temperature in GeV.</summary>
    public double TMax => Start.Temperature;

    /// <summary>The final temperature in GeV.</summary>
    public required double TMin { get; init; }

    /// <summary>The label of the softest mode.</summary>
    public required double KMin { get; init; }

    /// <summary>Whether ρ = r·n_F with r independent of k.</summary>
    public required bool Averaged { get; init; }

    /// <summary>Whether the states are followed until they have decayed, for the entropy that they release.</summary>
    public bool Dilutes { get; init; }

    /// <summary>
    /// Null if one kinematic mass serves all states. Otherwise each has its own, unless its M² differs from that of a
    /// neighbour by less than this share of M² + T².
    /// </summary>
    public double? NegligibleSpread { get; init; }

    /// <summary>The states that share a kinematic mass.</summary>
    public MassGroups Groups =>
        NegligibleSpread is double negligible
            ? MassGroups.Separate(Model, negligible, Coldest, Domain.KinematicSlack * HeaviestMass)
            : MassGroups.Common(Model.States, KinematicMass);

    /// <summary>The mass in GeV that enters energies and rates, where one serves all states.</summary>
    public double KinematicMass =>
        !Physics.Rates.KeepsMass ? 0
        : Physics.Supplied is { AtFirstMass: true } ? Model.Mass(0)
        : Model.Masses.Kinematic;

    /// <summary>False if a table of averaged rates replaces every coefficient that the equations keep.</summary>
    public bool UsesOurRates =>
        Physics.Supplied is not { IsAveraged: true } table
        || Enum.GetValues<Coefficient>().Except(table.Given).Any(Terms.Keeps);

    /// <summary>Whether the evolution goes on to the late lepton asymmetry.</summary>
    public bool GoesLate => TMin < Temperatures.AfterSphalerons;

    /// <summary>The lowest temperature in GeV at which the masses may matter to the result.</summary>
    public double Coldest => GoesLate ? Temperatures.LowestEvolved : Sphalerons.FreezeOut;

    public RateScales RateScales => Terms.Indirect ? Physics.RateScales : Physics.RateScales with { Indirect = 0 };

    /// <summary>In GeV.</summary>
    public double HeaviestMass => GoesLate || Dilutes ? Domain.HeaviestLateMass : Physics.Domain.HeaviestMass;

    /// <summary>Whether the rates reach the masses of the model.</summary>
    public bool HasRatesForMasses =>
        Domain.Covers(Model.Masses, HeaviestMass)
        && (Physics.Supplied is not { } table || Groups.Masses.All(table.Masses.Covers));

    /// <summary>The same without the late evolution, on which Y_B does not depend.</summary>
    public Scenario UntilBaryonsFreeze() => GoesLate ? this with { TMin = Temperatures.AfterSphalerons } : this;
}

/// <summary>Which terms of the equations are kept.</summary>
/// <param name="HelicityConserving">Those with K_a.</param>
/// <param name="Hypercharge">Those with μ_Y.</param>
/// <param name="Indirect">Those with v².</param>
/// <param name="Nonlinear">The products μ·δ.</param>
internal readonly record struct Terms(bool HelicityConserving, bool Hypercharge, bool Indirect, bool Nonlinear)
{
    /// <summary>Whether a coefficient of the rates enters the equations.</summary>
    public bool Keeps(Coefficient coefficient) =>
        (HelicityConserving || coefficient is < Coefficient.QKeep or Coefficient.V)
        && coefficient switch
        {
            Coefficient.RFlip or Coefficient.RKeep => Nonlinear,
            Coefficient.SFlip or Coefficient.SKeep => Nonlinear && Hypercharge,
            _ => true,
        };
}

/// <summary>The initial state, which has no asymmetries.</summary>
/// <param name="Temperature">In GeV.</param>
/// <param name="Abundance">ρ/n_F.</param>
/// <param name="StandsForInfinity">Whether T = ∞ is meant, so that what comes before is an error to estimate.</param>
internal readonly record struct Start(double Temperature, double Abundance, bool StandsForInfinity)
{
    public bool IsEmpty => Abundance == 0;

    public bool IsThermal => Abundance == 1;
}
