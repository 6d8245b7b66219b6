using HotNu.Model;

namespace HotNu.Observables;

/// <summary>
/// What experiments and nucleosynthesis can see of a model. None of it depends on the kinetic equations.
/// </summary>
public sealed class ModelObservables
{
    private readonly SterileModel model;
    private readonly IReadOnlyList<Band> bands;

    /// <summary>Each part is computed when it is first needed, since a search often asks for one number.</summary>
    internal ModelObservables(SterileModel model, IReadOnlyList<Band> bands) =>
        (this.model, this.bands) = (model, bands);

    /// <summary>The heavy mass eigenstates, the lightest first, with their lifetimes and branching ratios.</summary>
    public IReadOnlyList<HeavyState> States => Heavy;

    /// <summary><c>dM_physical</c>: the splitting of the closest physical pair, in GeV. It is never negative.</summary>
    public double PhysicalSplitting => Physical.Splitting;

    /// <summary>
    /// <c>R_ll</c>: that pair's decays into leptons of the same sign, over those into opposite signs.
    /// </summary>
    public double SameSignRatio => SameSign.OfClosestPair();

    /// <summary><c>m_bb</c>: the effective mass of neutrinoless double beta decay, in eV.</summary>
    public double DoubleBetaMass => DoubleBetaDecay.EffectiveMass(model);

    /// <summary><c>BR_mu_e_gamma</c>: the branching ratio of μ → eγ.</summary>
    public double MuToEGamma => MuonDecay.BranchingRatio(model);

    /// <summary>
    /// <c>loop_share</c>: the one-loop correction to the light masses, over their size at tree level.
    /// </summary>
    public double LoopShare => Seesaw.LoopShare(model);

    /// <summary>One for each band that covers the mass of a state with couplings.</summary>
    public IReadOnlyList<Signal> Signals => Recast.Signals;

    /// <summary>
    /// <c>excluded_by</c>. If it is empty, the model is not excluded by these searches; others may do so.
    /// </summary>
    public IReadOnlyList<string> ExcludedBy => field ??= Exceeded(Limits());

    /// <summary><c>in_reach_of</c>: the planned searches that would see the model.</summary>
    public IReadOnlyList<string> InReachOf => Exceeded(Strengths(ofLimits: false));

    /// <summary>
    /// The largest ratio of anything to its limit. It is above 1 just if <see cref="ExcludedBy"/> has a name.
    /// </summary>
    internal double Exclusion => Limits().Max(limit => limit.Ratio);

    private PhysicalStates Physical => field ??= new(model);

    private HeavyState[] Heavy => field ??= HeavyState.Of(Physical);

    private SameSignLeptons SameSign => field ??= new(Physical, Heavy);

    private Recast Recast => field ??= new(Heavy, SameSign, bands);

    /// <summary>The χ² of the light neutrinos. It is 0 if the user has chosen the oscillation parameters.</summary>
    private double OscillationChiSquared => model.Light is null ? LightNeutrinos.Of(model).ChiSquared : 0;

    /// <summary>Whether a state mixes with a flavour for which no limit covers its mass.</summary>
    internal bool IsUntested(int state, int flavour) =>
        Heavy[state].MixesWith(flavour) && !Recast.IsTested(state, flavour);

    private static List<string> Exceeded(IEnumerable<(string Name, double Ratio)> tests)
    {
        List<string> names = [];
        foreach ((string name, double ratio) in tests)
        {
            if (ratio > 1 && !names.Contains(name))
            {
                names.Add(name);
            }
        }

        return names;
    }

    /// <summary>Each bound, with the ratio of the model's value to it.</summary>
    internal IEnumerable<(string Name, double Ratio)> Limits()
    {
        foreach (HeavyState state in Heavy)
        {
            yield return ("BBN", state.WasThermal ? state.Lifetime / state.LongestLifetime : 0);
        }

        yield return ("oscillations", OscillationChiSquared / OscillationFit.LargestChiSquared);
        yield return ("0nubb", DoubleBetaMass / DoubleBetaDecay.WeakestLimit);
        yield return ("MEG II", MuToEGamma / MuonDecay.Limit);
        foreach ((string Name, double Ratio) search in Strengths(ofLimits: true))
        {
            yield return search;
        }
    }

    private IEnumerable<(string Name, double Ratio)> Strengths(bool ofLimits) =>
        Signals.Where(signal => signal.IsLimit == ofLimits).Select(signal => (signal.Experiment, signal.Strength));
}
