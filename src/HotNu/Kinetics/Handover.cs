using HotNu.Kinetics.Fast;
using HotNu.Plasma;

namespace HotNu.Kinetics;

/// <summary>
/// The state in which a solve reached 1 GeV, where its rates end. With it the same modes can be followed further under
/// other rates, without solving again.
/// </summary>
/// <param name="Grid">The modes.</param>
/// <param name="State">Their state, and the yields.</param>
/// <param name="History">The temperature in GeV and the yields after each step, from hot to cold.</param>
internal sealed record Handover(ModeGrid Grid, SavedState State, IReadOnlyList<(double T, Yields Yields)> History)
{
    /// <summary>The history starts below this temperature, in GeV.</summary>
    public const double HistoryStart = 20;

    public Yields Yields => State.Yields;
}

/// <summary>The yields, and δ = ρ − n_F of all modes in a basis, for the kind of stepper that wrote them.</summary>
internal sealed record SavedState(Yields Yields, WorkingBasis Basis, double[] Deviations);
