using HotNu.Plasma;
using static HotNu.Kinetics.Calibration;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// Error control. A pass is compared with one that has fewer steps and fewer modes. Only if they disagree does a third
/// tell the two errors apart, and then whichever falls short is refined. The error is judged on the yields, since the
/// phases of single modes need not be right.
/// </summary>
internal sealed class FastMethod
{
    private readonly Scenario scenario;
    private readonly Precision precision;
    private readonly Workspace workspace;
    private readonly TimeGrid timeGrid;
    private readonly Dictionary<Refinement, Pass> passes = [];

    private Refinement grid;

    /// <summary>The <see cref="StartError"/> as it was measured on each grid.</summary>
    private readonly Dictionary<Refinement, Errors> startErrors = [];

    private FastMethod(Scenario scenario, Precision precision, Workspace workspace)
    {
        (this.scenario, this.precision, this.workspace) = (scenario, precision, workspace);
        timeGrid = new(scenario);
        grid = Refinement.First(scenario, precision.Tolerance);
    }

    private Errors Size => Errors.SizeOf(At(grid));

    private bool IsWithinBudget =>
        (double)At(grid).Steps * grid.Resolution.Modes <= Budget(scenario.Model.States, precision.Tolerance);

    public static Outcome Solve(Scenario scenario, Precision precision, Workspace workspace) =>
        new FastMethod(scenario, precision, workspace).Solve();

    /// <summary>A change that fell much faster than refinement explains is partly chance, and counts more.</summary>
    private static Errors Credible(Errors change, Errors before) =>
        Errors.Min(Errors.Max(change, FastestFall * before), LargestDistrust * change);

    private Outcome Solve()
    {
        // Where the asymmetry is far below the floor of the tolerance, the coarser pass may already do.
        Refinement usual = grid;
        grid = usual.FewerSteps.FewerModes;
        if (Share(CoarsestError * Size) <= 1 && Share(JointError(JointChange())) <= 1)
        {
            return Conclude(JointError(JointChange()));
        }

        grid = usual;
        Errors change = JointChange();
        while (Share(JointError(change)) > 1)
        {
            if (!IsWithinBudget || !StepsAfterCuspAreToBlame())
            {
                return RefineUntilMet();
            }

            grid = grid.MoreStepsAfterCusp;
            change = Credible(JointChange(), change);
        }

        return Conclude(JointError(change));
    }

    private Outcome RefineUntilMet()
    {
        Errors stepChange = default;
        Errors modeChange = default;
        bool stepsWereRefined = false;
        while (true)
        {
            modeChange = Credible(ModeChange(), modeChange);
            Errors newStepChange = StepChange();
            bool stepsDiverge = stepsWereRefined && Share(newStepChange) > Share(stepChange);
            stepChange = Credible(newStepChange, stepChange);
            Errors stepError = Errors.Max(OfStepChange * stepChange, Usual(grid.UsualStepError));
            Errors modeError = Errors.Max(OfModeChange * modeChange, Usual(grid.UsualModeError));
            Errors total = stepError + modeError + StartError();
            bool startIsToBlame = Share(StartError()) > Math.Max(1, Share(stepError + modeError));
            bool stepsAreToBlame = StepsAreToBlame(Share(stepError), Share(modeError), stepsDiverge);
            if (Share(total) <= 1 || startIsToBlame || Refined(stepsAreToBlame) is not Refinement next)
            {
                return Conclude(total);
            }

            stepsWereRefined = next.InSteps > grid.InSteps;
            grid = next;
        }
    }

    private Errors JointChange() => Errors.Between(At(grid), At(grid.FewerSteps.FewerModes));

    private Errors JointError(Errors change) =>
        OfJointChange * change + Usual(grid.UsualStepError + grid.UsualModeError) + StartError();

    /// <summary>
    /// Whether over half of the joint change goes once the coarse pass has the other's steps after the cusp. That is
    /// quick to find and to mend, since passes that differ only there share their first part. Most steps of a late
    /// evolution come after the cusp, so it would save little.
    /// </summary>
    private bool StepsAfterCuspAreToBlame() =>
        timeGrid.BeforeCusp < timeGrid.Intervals.Count
        && !scenario.GoesLate
        && grid.HasMoreSteps
        && Share(Errors.Between(At(grid), At(grid.FewerSteps.FewerModes.MoreStepsAfterCusp)))
            < Share(JointChange()) / 2;

    /// <summary>
    /// What a finite T_max misses. The bound from the first oscillation is far too large if that oscillation makes
    /// little of the asymmetry, as with a heavy third state. Where it would matter, a pass that starts ten times later
    /// measures the error, which falls as 1/T_max.
    /// </summary>
    private Errors StartError()
    {
        const double Later = 10;
        Errors bound = Scales.MissedShare(scenario) * Size;
        if (Share(bound) < 0.1 || timeGrid.StartingAt(scenario.TMax / Later) is not { } lateGrid)
        {
            return bound;
        }

        Refinement coarse = grid.FewerSteps.FewerModes;
        if (!startErrors.TryGetValue(coarse, out Errors measured))
        {
            Scenario late = scenario with { Start = scenario.Start with { Temperature = scenario.TMax / Later } };
            Yields change = new Pass(late, lateGrid, coarse.Resolution, workspace).Final - At(coarse).Final;
            Errors missed = new(Math.Abs(change.Baryon), scenario.GoesLate ? change.LeptonSize : 0);
            startErrors[coarse] = measured = OfMissedStart / (Later - 1) * missed;
        }

        return Errors.Min(bound, measured);
    }

    /// <summary>It is taken with the fewer modes, unless the pass for the more is already there.</summary>
    private Errors StepChange()
    {
        Refinement measured = passes.ContainsKey(grid.FewerSteps) ? grid : grid.FewerModes;
        return Errors.Between(At(measured), At(measured.FewerSteps));
    }

    /// <summary>It is taken with the fewer steps, unless the pass for the more is already there.</summary>
    private Errors ModeChange()
    {
        bool fewerStepsAreCheaper = passes.ContainsKey(grid.FewerSteps) && !passes.ContainsKey(grid.FewerModes);
        Refinement measured = fewerStepsAreCheaper ? grid.FewerSteps : grid;
        return Errors.Between(At(measured), At(measured.FewerModes));
    }

    /// <summary>
    /// Modes that miss an oscillation in k make the steps seem to fall short too, and the more so the better the steps
    /// follow it.
    /// </summary>
    private static bool StepsAreToBlame(double stepShare, double modeShare, bool stepsDiverge) =>
        stepShare > modeShare && modeShare <= 1 && !stepsDiverge;

    /// <summary>The next grid, if there is one within the budget.</summary>
    private Refinement? Refined(bool stepsAreToBlame) =>
        !IsWithinBudget ? null
        : stepsAreToBlame && grid.HasMoreSteps ? grid.MoreSteps
        : grid.HasMoreModes ? grid.MoreModes
        : null;

    private Errors Usual(double relativeError) =>
        (scenario.Model.States > 2 ? OfThreeStates : 1) * relativeError * Errors.ScaleOf(At(grid));

    private Pass At(Refinement place)
    {
        if (!passes.TryGetValue(place, out Pass? pass))
        {
            Pass? earlier = passes.FirstOrDefault(other => other.Key.IsAlikeBeforeCusp(place)).Value;
            passes[place] = pass = new(scenario, timeGrid, place.Resolution, workspace, earlier);
        }

        return pass;
    }

    private double Share(Errors errors) => errors.Share(Size, precision);

    private Outcome Conclude(Errors errors)
    {
        Pass pass = At(grid);
        return new(pass.Final, errors.Baryon, pass.Steps, grid.Resolution.Modes)
        {
            LeptonError = scenario.GoesLate ? errors.Lepton : null,
            LargestPotential = pass.LargestPotential,
            Handover = pass.Handover,
            Sufficient = grid.FewerSteps.FewerModes.Even,
        };
    }
}
