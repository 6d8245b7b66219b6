using System.Numerics;
using HotNu.Plasma;

namespace HotNu.Kinetics.Fast;

/// <summary>The sterile neutrinos that are left once sphalerons have stopped.</summary>
/// <param name="Grid">Its labels are k/T at that moment.</param>
/// <param name="Densities">(ρ₊ + ρ₋)/2 of each mode, in the basis of the M_I.</param>
internal sealed record RelicSpectrum(ModeGrid Grid, IReadOnlyList<Complex[,]> Densities)
{
    /// <summary>Abundances need far fewer steps than asymmetries, and these give them to 1e-3.</summary>
    private const int Steps = 20;

    /// <summary>At <see cref="Temperatures.AfterSphalerons"/>, whatever the scenario's own end is.</summary>
    public static RelicSpectrum Of(Scenario scenario, int modeCount, Workspace workspace)
    {
        scenario = scenario with { TMin = Temperatures.AfterSphalerons };
        ModeSet modes = workspace.Modes(scenario, modeCount);
        var run = new FastRun(scenario, modes, Steps, [], workspace);
        run.AdvanceTo(scenario.TMin);

        double massOverT = scenario.KinematicMass / scenario.TMin;
        Complex[,] Density(int mode)
        {
            double nF = Statistics.NF(double.Hypot(modes.Grid.Momenta[mode], massOverT));
            return scenario.Averaged ? run.Density(+1, 0, nF / run.Equilibrium(0)) : run.Density(+1, mode, 1);
        }

        return new(modes.Grid, [.. Enumerable.Range(0, modeCount).Select(Density)]);
    }
}
