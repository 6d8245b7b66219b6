namespace HotNu.Observables;

/// <summary>States that a search cannot tell apart, with their widths at their mean mass.</summary>
internal sealed record StateGroup(HeavyState[] States, UnitWidths Widths)
{
    /// <summary>In GeV.</summary>
    public double Mass => Widths.Mass;

    /// <summary>As a search for a peak sees them: neighbours within 1 MeV are one.</summary>
    public static List<StateGroup> ByMissingMass(HeavyState[] states) =>
        Chain(states, (lighter, heavier) => heavier - lighter <= 1e-3, []);

    /// <summary>As a search for decays sees them: neighbours within 10 % are one.</summary>
    /// <param name="states">The lightest first.</param>
    /// <param name="known">Groups whose widths need not be computed again.</param>
    public static List<StateGroup> ByDecays(HeavyState[] states, List<StateGroup> known) =>
        Chain(states, (lighter, heavier) => heavier <= 1.1 * lighter, known);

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
                groups.Add(Of(states[first..next], known));
                first = next;
            }
        }

        return groups;
    }

    private static StateGroup Of(HeavyState[] members, List<StateGroup> known)
    {
        if (members is [HeavyState single])
        {
            return new(members, single.UnitWidths);
        }

        double mean = members.Sum(state => state.Mass) / members.Length;
        return new(members, known.Find(group => group.Mass == mean)?.Widths ?? new UnitWidths(mean));
    }
}
