using HotNu.Input;
using HotNu.Kinetics;
using HotNu.Model;
using HotNu.Observables;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>
/// The words for what keeps a search from going further. A requirement goes by the name of its measure.
/// </summary>
internal static class LimitedBy
{
    /// <summary>Y_B falls below the observed value.</summary>
    public const string Yield = ResultColumns.BaryonYield;

    /// <summary>No model further on gives the neutrino masses and meets the conditions.</summary>
    public const string Seesaw = "seesaw";

    /// <summary>Experiments or nucleosynthesis exclude the model.</summary>
    public const string Excluded = "excluded";

    /// <summary>The loop correction rules the neutrino masses.</summary>
    public const string Loop = "loop";

    /// <summary>A range of the search or of the physics ends, or a coupling is too large to expand in.</summary>
    public const string Range = "range";

    /// <summary>Models further on seem viable, but could not be confirmed.</summary>
    public const string Unconfirmed = "unconfirmed";
}

/// <summary>The limit that a model is nearest to, and the logarithm of the factor by which it is beyond it.</summary>
internal readonly record struct Excess(string Limit, double Size)
{
    /// <summary>Completes the sentence "The model ...".</summary>
    public string Objection =>
        Limit switch
        {
            LimitedBy.Excluded => "is excluded by experiment or by nucleosynthesis.",
            LimitedBy.Loop => "has neutrino masses that its loop correction rules.",
            _ => "has a mixing or a Yukawa coupling that is not perturbative.",
        };
}

/// <summary>The physics that a search asks of a model: its equations, and whether it may be returned at all.</summary>
/// <param name="Space">Has the settings of the search.</param>
/// <param name="Unexcluded">Whether excluded models are out.</param>
internal sealed record Criteria(SearchSpace Space, bool Unexcluded)
{
    /// <summary>The seesaw formula and the rates are of first order in U², so beyond this they mean little.</summary>
    private const double UsualLargestMixing = 0.1;

    /// <summary>The excess of a model that the physics does not cover.</summary>
    private const double Unsolvable = 100;

    /// <summary>
    /// The largest ratio to its limit of anything that takes a solve, such as the X-rays of the dark matter.
    /// </summary>
    public static readonly Measure SolvedExclusion = new(LimitedBy.Excluded, u =>
        DarkMatterModule.Instance.Limits(u).Max(limit => limit.Ratio)
    )
    {
        Needs = DarkMatterModule.Instance,
        IsLate = true,
    };

    private readonly Scenario common = Solver.Validate(Space.Example).Scenario;
    private readonly IReadOnlyList<Band>? bands = Unexcluded ? BandFile.Of(Space.Example) : null;

    public double LargestMixing { get; init; } = UsualLargestMixing;

    /// <summary>A model on a fixed grid, and so smooth in its parameters.</summary>
    /// <param name="candidate">The physics covers it.</param>
    /// <param name="grid">Of the solve.</param>
    /// <param name="isLate">Whether to go on to <c>T_min</c>, after Y_B has frozen.</param>
    public Universe Rough(Candidate candidate, Resolution grid, bool isLate) =>
        new(candidate.Settings ?? Space.Example, candidate.Model, () => candidate.Card)
        {
            Scenario = isLate ? ScenarioOf(candidate)! : ScenarioOf(candidate)!.UntilBaryonsFreeze(),
            RoughGrid = grid,
        };

    /// <summary>A model for an ordinary solve of Y_B, without the late evolution.</summary>
    public Universe ForYield(Candidate candidate, double tolerance) =>
        new(candidate.Settings ?? Space.Example, candidate.Model, () => candidate.Card)
        {
            Scenario = ScenarioOf(candidate)!.UntilBaryonsFreeze(),
            Precision = new(tolerance),
        };

    /// <summary>The limits on the couplings of any model, whatever the settings.</summary>
    public static Excess ExcessOf(SterileModel model, double largestMixing = UsualLargestMixing)
    {
        Excess[] excesses =
        [
            new(LimitedBy.Range, Math.Log(model.TotalMixing / largestMixing)),
            new(LimitedBy.Range, Math.Log(model.LargestCoupling() / CouplingKey.Perturbative)),
            new(LimitedBy.Loop, Math.Log(Seesaw.LoopShare(model) / Seesaw.LargestLoopShare)),
        ];
        return excesses.MaxBy(excess => excess.Size);
    }

    public Excess ExcessOf(Candidate candidate)
    {
        if (ScenarioOf(candidate) is null)
        {
            return new(LimitedBy.Range, Unsolvable);
        }

        Excess ofCouplings = ExcessOf(candidate.Model, LargestMixing);
        double exclusion = Math.Log(bands is null ? 0 : new ModelObservables(candidate.Model, bands).Exclusion);
        return exclusion > ofCouplings.Size ? new(LimitedBy.Excluded, exclusion) : ofCouplings;
    }

    /// <summary>Null if the physics does not cover the model.</summary>
    private Scenario? ScenarioOf(Candidate candidate)
    {
        if (candidate.Settings is not { } settings)
        {
            Scenario scenario = common with { Model = candidate.Model };
            return scenario.HasRatesForMasses ? scenario : null;
        }

        try
        {
            return ScenarioReader.ReadScenario(settings, candidate.Model);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
