namespace HotNu.Input;

/// <summary>
/// The keys whose defaults every stored result and scan spells out. A later key is stored only where it is given,
/// so its default must be what HotNu did before it had that key.
/// </summary>
internal static class FirstRelease
{
    private static readonly HashSet<string> Defaults =
    [
        "im_z_sign",
        "oscillation_data",
        "vev",
        "physics",
        "initial",
        "T_max",
        "T_min",
        "k_min",
        "momentum",
        "helicity_conserving",
        "hypercharge",
        "indirect",
        "nonlinear",
        "method",
        "H_fast_switch",
        "tolerance",
    ];

    public static bool StoresDefaultOf(Key key) => Defaults.Contains(key.Name);
}
