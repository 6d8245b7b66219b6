using HotNu.Plasma;
using HotNu.Rates;

namespace HotNu.Input;

/// <summary>The keys that choose the equations and their precision, with their ranges and defaults.</summary>
internal static class SettingKeys
{
    /// <summary>What T_max = "auto" means after a thermal start, where it is physical: the paper's, in GeV.</summary>
    public const double ThermalTMax = 1e7;

    private static readonly List<Key> Listed = [];

    public static readonly ChoiceKey Physics = Add(
        new ChoiceKey("physics", "whether the mass enters energies and rates", "paper", "paper", "massive")
    );

    public static readonly ChoiceKey Initial = Add(
        new ChoiceKey("initial", "the initial sterile abundance", "zero", "zero", "thermal")
    );

    public static readonly NumberKey TMax = Temperature("T_max", "the initial temperature", NumberKey.Auto);
    public static readonly NumberKey TMin = Temperature("T_min", "the final temperature", "100");

    public static readonly NumberKey KMin = Add(
        new NumberKey("k_min", "the softest k/T", TableGrid.SoftestMomentum, 5, "", "0.01")
    );

    public static readonly ChoiceKey Momentum = Add(
        new ChoiceKey("momentum", "whether momenta are resolved", "resolved", "resolved", "averaged")
    );

    public static readonly ChoiceKey HelicityConserving = Terms("helicity_conserving");
    public static readonly ChoiceKey Hypercharge = Terms("hypercharge");
    public static readonly ChoiceKey Indirect = Terms("indirect");
    public static readonly ChoiceKey Nonlinear = Terms("nonlinear");

    public static readonly ChoiceKey Method = Add(new ChoiceKey("method", "the integrator", "fast", "fast", "paper"));

    public static readonly NumberKey HFastSwitch = Add(
        new NumberKey("H_fast_switch", "where the paper's method turns decoherent", 10, 1e5, "", "1000")
    );

    public static readonly NumberKey Tolerance = Add(
        new NumberKey("tolerance", "the numerical error allowed", 1e-7, 0.1, "", "0.001")
    );

    public static IReadOnlyList<Key> All => Listed;

    private static T Add<T>(T key)
        where T : Key
    {
        Listed.Add(key);
        return key;
    }

    private static NumberKey Temperature(string name, string meaning, string fallback) =>
        Add(new NumberKey(name, meaning, Temperatures.Lowest, Temperatures.Highest, "GeV", fallback));

    private static ChoiceKey Terms(string name) =>
        Add(new ChoiceKey(name, "whether these terms are kept", "true", "true|1|yes|on", "false|0|no|off"));
}
