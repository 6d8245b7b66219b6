using HotNu.Numerics;
using HotNu.Plasma;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// One solve on a fixed grid. Its checkpoints are the ends of the intervals of its <see cref="TimeGrid"/>.
/// </summary>
internal sealed class Pass
{
    private readonly Yields[] checkpoints;

    /// <summary>The state at the cusp of the rates, if the pass went on beyond one.</summary>
    private readonly SavedState? atCusp;

    /// <param name="scenario">The equations.</param>
    /// <param name="timeGrid">Their intervals.</param>
    /// <param name="resolution">The steps and modes.</param>
    /// <param name="workspace">The buffers of this thread.</param>
    /// <param name="earlier">A pass that was the same up to the cusp, so that this one can start there.</param>
    public Pass(Scenario scenario, TimeGrid timeGrid, Resolution resolution, Workspace workspace, Pass? earlier = null)
        : this(scenario, timeGrid, resolution, workspace.Modes(scenario, resolution.Modes), workspace, earlier) { }

    public Pass(Scenario scenario, TimeGrid timeGrid, int level, int modes, Workspace workspace)
        : this(scenario, timeGrid, new(level, modes), workspace) { }

    public Pass(Scenario scenario, TimeGrid timeGrid, int level, ModeSet modes, Workspace workspace)
        : this(scenario, timeGrid, new(level, modes.Grid.Count), modes, workspace, earlier: null) { }

    private Pass(
        Scenario scenario,
        TimeGrid timeGrid,
        Resolution resolution,
        ModeSet modes,
        Workspace workspace,
        Pass? earlier
    )
    {
        IReadOnlyList<Interval> intervals = timeGrid.Intervals;
        int cusp = timeGrid.BeforeCusp;
        int LevelOf(int interval) => interval < cusp ? resolution.Level : resolution.LevelAfterCusp ?? resolution.Level;

        IStepper stepper = workspace.Stepper(scenario);
        SavedState? resumed = earlier?.atCusp;
        int first = resumed is null ? 0 : cusp;
        stepper.Start(scenario, modes, scenario.Physics.Background.At(intervals[first].From), resumed);
        checkpoints = resumed is null ? new Yields[intervals.Count] : [.. earlier!.checkpoints];
        List<(double, Yields)>? history = scenario.TMin <= Temperatures.LowestEvolved ? [] : null;
        for (int i = first; i < intervals.Count; i++)
        {
            if (i == cusp)
            {
                atCusp = resumed ?? stepper.Save();
            }

            SharedSteps steps = workspace.Steps(intervals[i], LevelOf(i));
            Advance(stepper, steps.Stages, steps.Plasma(scenario.Physics), history);
            checkpoints[i] = stepper.Yields;
            workspace.ModeSteps += (long)intervals[i].Steps(LevelOf(i)) * modes.Grid.Count;
        }

        for (int i = 0; i < intervals.Count; i++)
        {
            FreezeOut = intervals[i].To >= scenario.Physics.Sphalerons.FreezeOut ? i : FreezeOut;
            AfterSphalerons = intervals[i].To >= Temperatures.AfterSphalerons ? i : AfterSphalerons;
            Steps += intervals[i].Steps(LevelOf(i));
        }

        GoesLate = scenario.GoesLate;
        Handover = history is null ? null : new(modes.Grid, stepper.Save(), history);
        LargestPotential = stepper.LargestPotential;
    }

    public int Steps { get; }

    /// <summary>The last checkpoint at which sphalerons are still active.</summary>
    public int FreezeOut { get; }

    /// <summary>The last checkpoint before the late evolution.</summary>
    public int AfterSphalerons { get; }

    public bool GoesLate { get; }

    /// <summary>Null unless the pass went down to 1 GeV.</summary>
    public Handover? Handover { get; }

    public Yields Final => checkpoints[^1];

    /// <inheritdoc cref="IStepper.LargestPotential"/>
    public double LargestPotential { get; }

    public Yields this[int checkpoint] => checkpoints[checkpoint];

    private static void Advance(
        IStepper stepper,
        Stage[] stages,
        ReadOnlySpan<PlasmaSample> plasma,
        List<(double, Yields)>? history
    )
    {
        for (int first = 0; first < stages.Length; first += Radau.Stages)
        {
            Interruption.Check();
            stepper.Step(stages.AsSpan(first, Radau.Stages), plasma.IsEmpty ? [] : plasma.Slice(first, Radau.Stages));
            double reached = stages[first + Radau.Stages - 1].Expansion.T;
            if (reached < Handover.HistoryStart)
            {
                history?.Add((reached, stepper.Yields));
            }
        }
    }
}
