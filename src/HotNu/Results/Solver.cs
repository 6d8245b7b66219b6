using HotNu.Input;
using HotNu.Kinetics;
using HotNu.Kinetics.Fast;
using HotNu.Kinetics.Paper;
using HotNu.Observables;
using HotNu.Plasma;

namespace HotNu.Results;

/// <summary>From a card to the baryon asymmetry. Any number of threads may call it at once.</summary>
public static class Solver
{
    /// <summary>Solves one model. Check <see cref="Result.Converged"/> and <see cref="Result.Warnings"/>.</summary>
    /// <exception cref="InputException">The card is not one complete, allowed model.</exception>
    public static Result Solve(Card card) => Solve(card, Workspace.OfThisThread);

    internal static Result Solve(Card card, Workspace workspace)
    {
        (Scenario scenario, Precision precision) = Validate(card);
        Outcome outcome = precision.HFastSwitch is null
            ? FastMethod.Solve(scenario, precision, workspace)
            : PaperMethod.Solve(scenario, precision);
        if (card.IsOn(SettingKeys.TheoryError))
        {
            outcome = outcome with { TheoryError = TheoryError.Of(scenario, outcome.Sufficient, workspace) };
        }

        Dilution? dilution = scenario.Dilutes ? Dilution.Of(scenario, workspace) : null;
        return new(card, scenario, precision, outcome, dilution);
    }

    /// <summary>Refuses what <see cref="Solve(Card)"/> would refuse, without solving.</summary>
    internal static (Scenario Scenario, Precision Precision) Validate(Card card)
    {
        ArgumentNullException.ThrowIfNull(card);
        Scenario scenario = ScenarioReader.ReadScenario(card);
        Precision precision = ScenarioReader.ReadPrecision(card);
        if (precision.HFastSwitch is double hFastSwitch && PaperMethod.Objection(scenario, hFastSwitch) is { } reason)
        {
            string method = SettingKeys.Method.Name;
            throw new InputException($"{method} = paper does not cover this model: {reason}. Use {method} = fast.");
        }

        return (scenario, precision);
    }

    /// <summary>
    /// The yields on a fixed grid, without an error. They are cheap, and smooth in the parameters but where the number
    /// of steps changes, which suits an optimiser.
    /// </summary>
    internal static Yields Rough(Scenario scenario, Resolution resolution) =>
        new Pass(scenario, new(scenario), resolution, Workspace.OfThisThread).Final;
}
