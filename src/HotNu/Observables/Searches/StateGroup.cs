namespace HotNu.Observables;

/// <summary>States that a search cannot tell apart.</summary>
/// <param name="First">The place of the lightest of them among all states.</param>
/// <param name="States">The lightest first.</param>
/// <param name="Widths">At their mean mass.</param>
internal sealed record StateGroup(int First, HeavyState[] States, UnitWidths Widths)
{
    /// <summary>In GeV.</summary>
    public double Mass => Widths.Mass;

    /// <summary>As a search for a peak sees them: neighbours within 1 MeV are one.</summary>
    public static List<StateGroup> ByMissingMass(HeavyState[] states) =>
        Chain(states, (lighter, heavier) => Math.Abs(heavier - lighter) <= 1e-3, []);

    /// <summary>As a search for decays sees them: neighbours within 10 % are one.</summary>
    /// <param name="states">The lightest first.</param>
    /// <param name="known">Groups whose widths need not be computed again.</param>
    public static List<StateGroup> ByDecays(HeavyState[] states, List<StateGroup> known) =>
        Chain(states, (lighter, heavier) => Math.Abs(heavier - lighter) <= 0.1 * lighter, known);

    private static List<StateGroup> Chain(
        HeavyState[] states,
        Func<double, double, bool> areClose,
        List<StateGroup> known
    )
    {
        List<StateGroup> groups = [];
        for (int first = 0, next = 1; first < states.Length; next++)
        {
            if (next == states.Length || !areClose(states[next - 1].Mass, states[next].Mass))
            {
                HeavyState[] members = states[first..next];
                groups.Add(new(first, members, WidthsOf(members, known)));
                first = next;
            }
        }

        return groups;
    }

    private static UnitWidths WidthsOf(HeavyState[] members, List<StateGroup> known)
    {
        if (members is [HeavyState single])
        {
            return single.UnitWidths;
        }

        double mean = members.Sum(state => state.Mass) / members.Length;
        return known.Find(group => group.Mass == mean)?.Widths ?? new UnitWidths(mean);
    }
}
