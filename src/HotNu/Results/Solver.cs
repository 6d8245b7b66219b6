using HotNu.Input;
using HotNu.Kinetics;
using HotNu.Kinetics.Fast;
using HotNu.Plasma;

namespace HotNu.Results;

/// <summary>Finds the baryon asymmetry of a card. Any number of threads may call it at once.</summary>
public static class Solver
{
    /// <summary>Solves one model. Check <see cref="Result.Converged"/> and <see cref="Result.Warnings"/>.</summary>
    /// <exception cref="InputException">The card is not one complete, allowed model.</exception>
    public static Result Solve(Card card) => Solve(UniverseOf(card));

    /// <summary>Solves one model, turns on what some measures need, and adds them to its JSON.</summary>
    /// <param name="card">One complete model.</param>
    /// <param name="also">The names of measures, such as <c>m_bb</c> and <c>share_e</c>.</param>
    /// <exception cref="InputException">The card is not one complete, allowed model, or a name is unknown.</exception>
    public static Result SolveFor(Card card, params IEnumerable<string> also)
    {
        ArgumentNullException.ThrowIfNull(card);
        Measure[] named = [.. also.Select(name => Measures.Named(name, card))];
        return Solve(Measures.TurnOn(card, named)).With(named);
    }

    internal static Result Solve(Card card, Workspace workspace) => Solve(UniverseOf(card, workspace));

    /// <summary>Runs each module that the card asks for, and that has not yet run.</summary>
    internal static Result Solve(Universe universe)
    {
        foreach (Module module in Module.AskedBy(universe))
        {
            module.Run(universe);
        }

        return new(universe);
    }

    /// <summary>The universe of a card that is sure to be solvable. Nothing is solved yet.</summary>
    internal static Universe UniverseOf(Card card, Workspace? workspace = null)
    {
        ArgumentNullException.ThrowIfNull(card);
        card = card.Built();
        if (DarkMatterReader.StandsAlone(card))
        {
            ScenarioReader.RequireOnePoint(card);
            ModelReader.RequireComplete(card);
            DarkMatterReader.ReadState(card);
            return new(card);
        }

        (Scenario scenario, Precision precision) = Validate(card);
        return new(card)
        {
            Model = scenario.Model,
            Scenario = scenario,
            Precision = precision,
            Workspace = workspace!,
        };
    }

    /// <summary>
    /// The equations of the heavy states. It refuses what <see cref="Solve(Card)"/> would, without solving.
    /// </summary>
    internal static (Scenario Scenario, Precision Precision) Validate(Card card)
    {
        ArgumentNullException.ThrowIfNull(card);
        Scenario scenario = ScenarioReader.ReadScenario(card);
        foreach (Module module in Module.All.Where(module => module.IsAskedBy(card)))
        {
            module.Validate(card, scenario);
        }

        return (scenario, ScenarioReader.ReadPrecision(card));
    }

    /// <summary>
    /// The yields on a fixed grid, without an error. They are cheap, and smooth in the parameters but where the number
    /// of steps changes, which suits an optimiser.
    /// </summary>
    internal static Yields Rough(Scenario scenario, Resolution resolution) =>
        new Pass(scenario, new(scenario), resolution, Workspace.OfThisThread).Final;
}
