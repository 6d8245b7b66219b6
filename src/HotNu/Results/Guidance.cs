using HotNu.Input;
using HotNu.Kinetics;
using HotNu.Model;

namespace HotNu.Results;

/// <summary>Says where the equations, or their solution, are not to be trusted.</summary>
internal static class Guidance
{
    /// <summary>About where sphalerons stop, and gT there, in GeV.</summary>
    private const double FreezeOut = 130,
        ThermalScale = 85;

    /// <summary>A splitting that thermal masses match only below this temperature, in GeV, is matched by the Higgs field's shift too.</summary>
    private const double HiggsMatters = 300;

    public static List<Warning> For(Scenario scenario, Precision precision, Outcome outcome)
    {
        List<Warning> warnings = [];
        SterileModel model = scenario.Model;
        Masses masses = model.Masses;
        if (!(outcome.Error <= precision.AllowedError(outcome.Yields.Baryon)))
        {
            warnings.Add(
                new(
                    ResultColumns.Unconverged,
                    $"The error of Y_B, {Numbers.Short(outcome.Error, 2)}, is above the "
                        + $"{Numbers.Short(precision.AllowedError(outcome.Yields.Baryon), 2)} that tolerance = {Numbers.Exact(precision.Tolerance)} allows. Use Y_B only with its error."
                )
            );
        }

        bool heavy = !scenario.Physics.KeepsMass && masses.Heaviest > ThermalScale / 15;
        if (heavy)
        {
            warnings.Add(
                new(
                    "heavy",
                    $"The paper assumes M << gT, and gT is {ThermalScale} GeV when sphalerons stop. "
                        + $"That is doubtful at {Numbers.Short(masses.Heaviest)} GeV, where physics = \"massive\" is likely to differ."
                )
            );
        }

        if (
            !scenario.Physics.KeepsMass
            && scenario.Terms.Indirect
            && Scales.Resonance(model, masses.ClosestPair) < HiggsMatters
        )
        {
            warnings.Add(
                new(
                    "seesaw-shift",
                    "The splitting is so small that the mass shift from the Higgs field, which the paper leaves out, matters. "
                        + "physics = \"massive\" includes it, and is likely to differ."
                )
            );
        }

        if (!scenario.Physics.KeepsMass && !scenario.Start.IsEmpty)
        {
            warnings.Add(
                new(
                    "thermal-massless",
                    "After a thermal start, the mass itself takes the sterile neutrinos out of equilibrium, which the paper leaves out. "
                        + "physics = \"massive\" includes that, and is likely to differ."
                )
            );
        }

        if (
            (scenario.Physics.KeepsMass || heavy)
            && Math.Max(masses.Heaviest - masses.Kinematic, masses.Kinematic - masses.Lightest) > masses.Kinematic / 10
        )
        {
            warnings.Add(
                new(
                    "mass-spread",
                    $"The masses, {Numbers.Short(masses.Lightest)} to {Numbers.Short(masses.Heaviest)} GeV, are too far apart for one kinematic mass. "
                        + $"Even physics = \"massive\" takes all energies and rates at {Numbers.Short(masses.Kinematic)} GeV."
                )
            );
        }

        if (model.TotalMixing > 0.01)
        {
            warnings.Add(
                new(
                    "large-mixing",
                    $"U2 = {Numbers.Short(model.TotalMixing, 2)} is not small, but the seesaw formula and the rates hold only to first order in it."
                )
            );
        }

        if (!scenario.Start.IsThermal && scenario.TMax < 25 * Math.Max(FreezeOut, Scales.FirstOscillation(model)))
        {
            warnings.Add(
                new(
                    "late-start",
                    $"T_max = {Numbers.Short(scenario.TMax)} GeV is so low that Y_B may depend on it by more than 2 %. T_max = \"auto\" starts early enough."
                )
            );
        }

        if (scenario.TMin > 120)
        {
            warnings.Add(
                new(
                    "early-end",
                    $"Sphalerons are still active at T_min = {Numbers.Short(scenario.TMin)} GeV, so this Y_B is not the final one."
                )
            );
        }

        return warnings;
    }
}
