using HotNu.Model;

namespace HotNu.Kinetics;

/// <summary>Everything that defines the equations and their initial state. Nothing here is about precision.</summary>
/// <param name="Model">Masses and couplings.</param>
/// <param name="Massive">Whether the sterile mass enters energies and rates, beyond the paper's M ≪ gT.</param>
/// <param name="ThermalStart">Whether ρ starts at n_F, and not at zero.</param>
/// <param name="Averaged">Whether ρ = r·n_F with r independent of k.</param>
/// <param name="TMax">The initial temperature in GeV.</param>
/// <param name="TMaxIsInfinite">Whether <paramref name="TMax"/> only stands in for T = ∞, which is then an error to estimate.</param>
/// <param name="TMin">The final temperature in GeV.</param>
/// <param name="KMin">The softest k/T at 100 GeV.</param>
/// <param name="HelicityConserving">Whether the terms with K_a are kept.</param>
/// <param name="Hypercharge">Whether the terms with μ_Y are kept.</param>
/// <param name="Indirect">Whether the terms with v² are kept.</param>
/// <param name="Nonlinear">Whether the terms μ·δ are kept.</param>
internal sealed record Scenario(
    SterileModel Model,
    bool Massive,
    bool ThermalStart,
    bool Averaged,
    double TMax,
    bool TMaxIsInfinite,
    double TMin,
    double KMin,
    bool HelicityConserving,
    bool Hypercharge,
    bool Indirect,
    bool Nonlinear
)
{
    /// <summary>The mass in GeV that enters energies and rates.</summary>
    public double KinematicMass => Massive ? Model.Masses.Kinematic : 0;
}
