using HotNu.Input;
using HotNu.Kinetics;
using HotNu.Kinetics.Fast;
using HotNu.Kinetics.Paper;

namespace HotNu.Results;

/// <summary>From a card to the baryon asymmetry. Any number of threads may call it at once.</summary>
public static class Solver
{
    /// <summary>Solves one model. Check <see cref="Result.Converged"/> and <see cref="Result.Warnings"/>.</summary>
    /// <exception cref="InputException">The card is not one complete, allowed model.</exception>
    public static Result Solve(Card card) => Solve(card, Workspace.OfThisThread);

    internal static Result Solve(Card card, Workspace workspace)
    {
        ArgumentNullException.ThrowIfNull(card);
        Scenario scenario = ScenarioReader.ReadScenario(card);
        Precision precision = ScenarioReader.ReadPrecision(card);
        if (precision.HFastSwitch is not double hFastSwitch)
        {
            return new(card, scenario, precision, FastMethod.Solve(scenario, precision, workspace));
        }

        return PaperMethod.Objection(scenario, hFastSwitch) is { } objection
            ? throw new InputException(
                $"{SettingKeys.Method.Name} = paper does not cover this model: {objection}. Use {SettingKeys.Method.Name} = fast."
            )
            : new(card, scenario, precision, PaperMethod.Solve(scenario, precision));
    }
}
