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
