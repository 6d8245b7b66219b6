using HotNu.Plasma;

namespace HotNu.Kinetics.Fast;

/// <summary>One solve on a fixed grid. Its checkpoints are the ends of the stretches of its <see cref="TimeGrid"/>.</summary>
internal sealed class Pass
{
    private readonly Yields[] checkpoints;

    public Pass(Scenario scenario, TimeGrid timeGrid, Resolution resolution, Workspace workspace)
        : this(scenario, timeGrid, resolution.Level, resolution.Modes, workspace) { }

    public Pass(Scenario scenario, TimeGrid timeGrid, int level, int modes, Workspace workspace)
        : this(scenario, timeGrid, level, workspace.Modes(scenario, modes), workspace) { }

    public Pass(Scenario scenario, TimeGrid timeGrid, int level, ModeSet modes, Workspace workspace)
    {
        IStepper stepper = workspace.Stepper(scenario);
        stepper.Start(scenario, modes, Expansion.At(scenario.TMax));
        checkpoints = new Yields[timeGrid.Stretches];
        double freezeOut = Sphalerons.FreezeOut + scenario.Variation.SphaleronShift;
        Moment now = timeGrid.Start;
        for (int stretch = 0; stretch < timeGrid.Stretches; stretch++)
        {
            int steps = timeGrid.Steps(stretch, level);
            for (int step = 1; step <= steps; step++)
            {
                Moment next = timeGrid.EndOfStep(stretch, level, step);
                timeGrid.Clock.Step(stepper, now, next);
                now = next;
            }

            checkpoints[stretch] = stepper.Yields;
            FreezeOut = now.Temperature >= freezeOut ? stretch : FreezeOut;
            AfterSphalerons = now.Temperature >= Temperatures.AfterSphalerons ? stretch : AfterSphalerons;
            Steps += steps;
        }

        GoesLate = scenario.GoesLate;
        LargestPotential = stepper.LargestPotential;
        workspace.ModeSteps += (long)Steps * modes.Grid.Count;
    }

    public int Steps { get; }

    /// <summary>The last checkpoint at which sphalerons are still active.</summary>
    public int FreezeOut { get; }

    /// <summary>The last checkpoint before the late evolution.</summary>
    public int AfterSphalerons { get; }

    public bool GoesLate { get; }

    public Yields Final => checkpoints[^1];

    /// <inheritdoc cref="IStepper.LargestPotential"/>
    public double LargestPotential { get; }

    public Yields this[int checkpoint] => checkpoints[checkpoint];
}
