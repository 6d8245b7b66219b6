using HotNu.Plasma;

namespace HotNu.Kinetics.Fast;

/// <summary>The yields at the end of a stretch of the <see cref="TimeGrid"/>, at a temperature in GeV.</summary>
internal readonly record struct Checkpoint(double Temperature, Yields Yields);

/// <summary>One solve on a fixed grid.</summary>
internal sealed class Pass
{
    public Pass(Scenario scenario, TimeGrid timeGrid, Resolution resolution, Workspace workspace)
        : this(scenario, timeGrid, resolution.Level, resolution.Modes, workspace) { }

    public Pass(Scenario scenario, TimeGrid timeGrid, int level, int modes, Workspace workspace)
        : this(scenario, timeGrid, level, workspace.Modes(scenario, modes), workspace) { }

    public Pass(Scenario scenario, TimeGrid timeGrid, int level, ModeSet modes, Workspace workspace)
    {
        IStepper stepper = workspace.Stepper(scenario);
        stepper.Start(scenario, modes, Expansion.At(scenario.TMax));
        Checkpoints = new Checkpoint[timeGrid.Stretches];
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

            Checkpoints[stretch] = new(now.Temperature, stepper.Yields);
            Steps += steps;
        }

        LargestPotential = stepper.LargestPotential;
        workspace.ModeSteps += (long)Steps * modes.Grid.Count;
    }

    public int Steps { get; }

    /// <summary>From hot to cold.</summary>
    public Checkpoint[] Checkpoints { get; }

    public Yields Final => Checkpoints[^1].Yields;

    /// <inheritdoc cref="IStepper.LargestPotential"/>
    public double LargestPotential { get; }
}
