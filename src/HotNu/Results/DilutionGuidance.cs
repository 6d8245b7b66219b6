using HotNu.Input;
using HotNu.Kinetics;
using HotNu.Observables;
using HotNu.Physics;

namespace HotNu.Results;

/// <summary>Says where today's Y_B is less than the one that a result has.</summary>
internal static class DilutionGuidance
{
    /// <param name="scenario">The equations that were solved.</param>
    /// <param name="dilution">Null unless the card asked for it.</param>
    public static IEnumerable<Warning> For(Scenario scenario, Dilution? dilution)
    {
        if (dilution is not null)
        {
            return dilution.IsLowerBound ? [Undecayed(dilution)] : [];
        }

        return DilutionEstimate.IfNotable(scenario.Model, scenario.Start.Abundance) is double growth
            ? [Diluted(growth)]
            : [];
    }

    private static Warning Diluted(double growth) =>
        new(
            "diluted",
            "The sterile neutrinos decay so late that their heat divides Y_B and eta_B by about "
                + $"{Numbers.Short(growth, 2)}, which is left out here. {ObservableKeys.Dilution.Name} = true computes "
                + $"it, with {SettingKeys.Physics.Name} = \"{KnownPhysics.Best.Name}\" and masses of up to "
                + $"{Domain.HeaviestLateMass} GeV."
        );

    private static Warning Undecayed(Dilution dilution) =>
        new(
            "undecayed",
            $"{Numbers.Short(100 * dilution.Remainder, 3)} % of a state is still there at 1 MeV, which nucleosynthesis "
                + "excludes unless that state is rare. Its decays are left out, so entropy_growth is a lower bound."
        );
}
