namespace HotNu.Plasma;

/// <summary>The landmarks of the evolution, in GeV.</summary>
internal static class Temperatures
{
    /// <summary>The upper end of all tables, which stands in for T = ∞.</summary>
    public const double Highest = 1e12;

    /// <summary>Y_B is long frozen here, and the paper's rates end.</summary>
    public const double AfterSphalerons = 100;

    /// <summary>A co-moving mode is labelled by its k/T at this temperature.</summary>
    public const double ModeLabel = 100;

    /// <summary>No rates hold below this, as they know no hadrons.</summary>
    public const double LowestEvolved = 1;

    /// <summary>The lower end of the equation of state.</summary>
    public const double Nucleosynthesis = 1e-3;
}

/// <summary>
/// A range of temperatures in which the coefficients are smooth. It ends where the next one starts, whichever part of
/// the physics that belongs to.
/// </summary>
/// <param name="Start">In GeV.</param>
/// <param name="Steps">The steps that it needs at the first level of refinement, as serves random models best.</param>
/// <param name="Skew">From −1, for steps that start short, through even ones to +1, for steps that end short.</param>
internal readonly record struct Epoch(double Start, double Steps, double Skew = 0)
{
    /// <summary>The steps at level 1 for a unit of ln T while relativistic states are produced and oscillate.</summary>
    public const double OscillatingDensity = 0.8;

    /// <summary>
    /// Whether the rates go as the root of the time since its start, as those with the mass of the W do at the
    /// crossover.
    /// </summary>
    public bool StartsAtCusp { get; init; }
}
