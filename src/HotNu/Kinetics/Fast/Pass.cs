using System.Runtime.CompilerServices;
using HotNu.Plasma;
using HotNu.Rates;

namespace HotNu.Kinetics.Fast;

/// <summary>One solve on a fixed grid: the yields at the end of each stretch of its <see cref="TimeGrid"/>.</summary>
internal sealed class Pass
{
    private InlineArray6<Yields> checkpoints;

    public Pass(Scenario scenario, TimeGrid timeGrid, int level, int modes, Workspace workspace)
        : this(scenario, timeGrid, level, workspace.Modes(scenario, modes), workspace) { }

    public Pass(
        Scenario scenario,
        TimeGrid timeGrid,
        int level,
        (ModeGrid Grid, IModeRates Rates) modes,
        Workspace workspace
    )
    {
        IStepper stepper = workspace.Stepper(scenario);
        stepper.Start(scenario, modes.Grid, modes.Rates, Expansion.At(scenario.TMax));
        for (int stretch = 0; stretch < timeGrid.Stretches; stretch++)
        {
            int steps = timeGrid.Steps(stretch, level);
            for (int step = 0; step < steps; step++)
            {
                timeGrid.Clock.Step(
                    stepper,
                    timeGrid.Time(stretch, level, step),
                    timeGrid.Time(stretch, level, step + 1)
                );
            }

            checkpoints[stretch] = stepper.Yields;
            Steps += steps;
        }

        Checkpoints = timeGrid.Stretches;
        workspace.ModeSteps += (long)Steps * modes.Grid.Count;
    }

    public int Steps { get; }

    public int Checkpoints { get; }

    public Yields Final => checkpoints[Checkpoints - 1];

    public Yields this[int checkpoint] => checkpoints[checkpoint];
}
