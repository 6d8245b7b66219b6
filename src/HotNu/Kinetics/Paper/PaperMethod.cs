using HotNu.Physics;

namespace HotNu.Kinetics.Paper;

/// <summary>The paper's own method with a measured error: our one independent route to every number.</summary>
internal static class PaperMethod
{
    /// <summary>The modes and the step of the run that gives the result.</summary>
    public const int Modes = 128;
    public const double StepScale = 0.7;

    private const double MostSteps = 4e5,
        LargestSlowOverFast = 0.2;

    /// <summary>Why the method does not cover a model, or null if it does.</summary>
    public static string? Objection(Scenario scenario, double hFastSwitch)
    {
        if (scenario.Model.States > 2 || scenario.Physics != KnownPhysics.Paper)
        {
            return "it is written for two states with physics = paper";
        }

        // Softer modes equilibrate before they decohere, and then do not feel the switch.
        var grid = ModeGrid.Quadrature(32, ModeRange.Of(scenario));
        int firstMode = Array.FindIndex(grid.Momenta, k => k > 0.5);
        var run = new PaperRun(scenario, grid, new(hFastSwitch, StepScale));
        const int Samples = 400;
        double steps = 0,
            dx = Math.Log(scenario.TMax / scenario.TMin) / Samples;
        for (int i = 0; i < Samples; i++)
        {
            double temperature = scenario.TMax * Math.Exp(-(i + 0.5) * dx);
            (double step, double slowOverFast) = run.Survey(temperature, firstMode);
            steps += dx / step;
            if (slowOverFast > LargestSlowOverFast)
            {
                return $"at T = {temperature:0.#e0} GeV, H_fast is past the switch, but damping and thermal masses are not small beside it, as section 4.3 assumes";
            }
        }

        return steps > MostSteps
            ? $"it would need {steps:0.#e0} explicit steps, and the limit is {MostSteps:0e0}"
            : null;
    }

    /// <summary>The error is the change on halving the switch, plus that on halving the steps and the modes.</summary>
    public static Outcome Solve(Scenario scenario, Precision precision)
    {
        var settings = new PaperSettings(precision.HFastSwitch!.Value, StepScale);
        PaperSettings coarse = settings with { StepScale = 2 * StepScale };
        PaperRun fine = Run(scenario, Modes, settings);
        double result = fine.Yields.Baryon,
            rough = Run(scenario, Modes / 2, coarse).Yields.Baryon;
        double earlier = Run(scenario, Modes / 2, coarse with { Switch = settings.Switch / 2 }).Yields.Baryon;
        double error =
            Math.Abs(result - rough) + Math.Abs(rough - earlier) + Scales.MissedShare(scenario) * Math.Abs(result);
        return new(fine.Yields, error, fine.Steps, Modes);
    }

    public static PaperRun Run(Scenario scenario, int modes, PaperSettings settings)
    {
        var run = new PaperRun(scenario, ModeGrid.Quadrature(modes, ModeRange.Of(scenario)), settings);
        run.AdvanceTo(scenario.TMin);
        return run;
    }
}
