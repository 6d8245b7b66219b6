using System.Numerics;
using HotNu.Plasma;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// The state of one solve, and the means to advance it. It hides the SIMD width and the number of states.
/// </summary>
internal interface IStepper
{
    Yields Yields { get; }

    /// <summary>The largest |μ_a|/T since sphalerons stopped.</summary>
    double LargestPotential { get; }

    /// <summary>
    /// Starts from the scenario's initial state, or from one that a solve of the same model has saved. That solve must
    /// have had the same modes, but not the same physics.
    /// </summary>
    void Start(Scenario scenario, ModeSet modes, in Expansion expansion, SavedState? saved = null);

    SavedState Save();

    /// <summary>Takes one step. The plasma at its stages may be given, if it is known.</summary>
    void Step(ReadOnlySpan<Stage> stages, ReadOnlySpan<PlasmaSample> plasma = default);

    /// <summary>n_F of a mode, at the kinematic mass of a state.</summary>
    double Equilibrium(int mode, int state);

    /// <summary>δ = ρ_τ − n_F, as a weighted sum over the modes from <paramref name="first"/> on.</summary>
    Complex[,] Deviation(int τ, int first, params ReadOnlySpan<double> weights);
}
