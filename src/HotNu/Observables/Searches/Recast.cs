using HotNu.Model;

namespace HotNu.Observables;

/// <summary>
/// Our estimate of what bands, each drawn for one state and one flavour, say of several states with several flavours
/// (docs/observables.md, "Searches"). Comparing U²_a with a band can err by orders of magnitude, arXiv:2107.12980.
/// </summary>
internal sealed class Recast
{
    private readonly double sameSignRatio;
    private readonly bool[,] tested;

    /// <param name="states">The lightest first.</param>
    /// <param name="sameSignRatio">R_ll of the closest pair.</param>
    /// <param name="bands">The searches.</param>
    public Recast(HeavyState[] states, double sameSignRatio, IReadOnlyList<Band> bands)
    {
        this.sameSignRatio = sameSignRatio;
        tested = new bool[states.Length, SterileModel.Flavours];
        List<StateGroup> peaks = StateGroup.ByMissingMass(states);
        List<StateGroup> decays = StateGroup.ByDecays(states, peaks);
        for (int i = 0; i < bands.Count; i++)
        {
            Apply(bands[i], bands[i].Kind == SearchKind.Peak ? peaks : decays);
        }
    }

    /// <summary>One for each band that covers the mass of a group.</summary>
    public List<Signal> Signals { get; } = [];

    /// <summary>Whether any limit covers a state's mass for a flavour.</summary>
    public bool IsTested(int state, int flavour) => tested[state, flavour];

    /// <summary>A band gives the largest r of any group.</summary>
    private void Apply(Band band, List<StateGroup> groups)
    {
        double? largest = null;
        foreach (StateGroup group in groups)
        {
            if (band.At(group.Mass) is BandEdges edges)
            {
                double r = band.Kind == SearchKind.Peak ? Produced(band, edges, group) : Decaying(band, edges, group);
                largest = Math.Max(largest ?? 0, r);
                MarkTested(band, group);
            }
        }

        if (largest is double strength)
        {
            Signals.Add(new(band, strength));
        }
    }

    private void MarkTested(Band band, StateGroup group)
    {
        for (int state = group.First; state < group.First + group.States.Length; state++)
        {
            for (int a = 0; a < SterileModel.Flavours; a++)
            {
                tested[state, a] |= band.IsLimit && (band.Flavour ?? a) == a;
            }
        }
    }

    /// <summary>r = Σ_I |θ_Ia|²/lower, as only production counts.</summary>
    private static double Produced(Band band, BandEdges edges, StateGroup group)
    {
        double mixing = 0;
        foreach (HeavyState state in group.States)
        {
            mixing += band.Flavour is int a ? state.Mixings[a] : state.TotalMixing;
        }

        return Events(band.Kind, edges, mixing);
    }

    /// <summary>r = Σ_I k s_I² N(u_I).</summary>
    private double Decaying(Band band, BandEdges edges, StateGroup group)
    {
        // A Dirac state is two Majorana states, each with half of its mixing.
        double k = band.IsDirac ? 0.5 : 1;
        double r = 0;
        foreach (HeavyState state in group.States)
        {
            (double share, double mixing) = Equivalent(state, band.Flavour, group.Widths);
            r += k * share * share * Events(band.Kind, edges, mixing / k);
        }

        // Such a search gains from leptons of the same sign, which a pair makes only if it oscillates in time.
        bool needsSameSign = band is { Kind: SearchKind.Prompt, IsDirac: false } && group.States.Length > 1;
        return needsSameSign ? r * 2 * sameSignRatio / (1 + sameSignRatio) : r;
    }

    /// <summary>
    /// s_I, the flavour's share of the width, and k u_I, the mixing with which it alone would give that width.
    /// </summary>
    private static (double Share, double Mixing) Equivalent(HeavyState state, int? flavour, UnitWidths widths)
    {
        if (flavour is not int a)
        {
            return (1, state.TotalMixing);
        }

        double mixing = widths.Of(state.Mixings).Total / widths[a].Total;
        return (mixing > 0 ? state.Mixings[a] / mixing : 0, mixing);
    }

    /// <summary>N(u): the signal of the band's own state at a mixing u, which is 1 on both edges.</summary>
    private static double Events(SearchKind kind, BandEdges edges, double u)
    {
        double ratio = u / edges.Lower;
        if (ratio <= 1)
        {
            // Production, and for a long-lived state its decay, go as the mixing.
            return kind is SearchKind.Dump or SearchKind.Displaced ? ratio * ratio : ratio;
        }

        // Above, ever more states decay before they reach the detector.
        int n = kind == SearchKind.Dump ? 2 : 1;
        return Math.Exp(n * (Math.Log(ratio) - Loss(edges) * (ratio - 1)));
    }

    /// <summary>b · lower/n.</summary>
    private static double Loss(BandEdges edges) =>
        (edges.Upper / edges.Lower) switch
        {
            double.PositiveInfinity => 0,
            <= 1 => 1,
            double span => Math.Log(span) / (span - 1),
        };
}
