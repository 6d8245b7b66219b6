using HotNu.Model;
using HotNu.Plasma;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// Error control. A fine pass is compared with one of fewer steps, and that with one of fewer modes, and whichever
/// falls short is refined. The error is judged on the yields, since the phases of single modes need not be right.
/// </summary>
internal static class FastMethod
{
    private static readonly int[] Levels = [2, 3, 5, 8, 12, 18, 27, 40, 60, 90, 135, 200, 300, 450];
    private static readonly int[] ModeCounts = [8, 16, 24, 40, 64, 96, 160, 256, 400, 640, 1024, 1600];

    /// <summary>Each level makes the error about five times smaller, so this share of a change still leaves a margin.</summary>
    private const double StepSafety = 0.6;

    public static Outcome Solve(Scenario scenario, Precision precision, Workspace workspace)
    {
        var timeGrid = new TimeGrid(scenario);
        Dictionary<int, Pass> passes = [];
        Pass At(int level, int modes) =>
            passes.TryGetValue(level * ModeCounts.Length + modes, out Pass? pass)
                ? pass
                : passes[level * ModeCounts.Length + modes] = new(
                    scenario,
                    timeGrid,
                    Levels[level],
                    ModeCounts[modes],
                    workspace
                );

        // Three states have three times as many scales, which coarse grids may all miss alike. They start finer, with larger least errors.
        bool three = scenario.Model.States > 2;
        (int level, int modes) = (three || !scenario.Start.IsEmpty ? 2 : 1, three ? 3 : 2);
        while (
            LeastStepError(level) + LeastModeError(modes) > precision.Tolerance / 2
            && LeastStepError(level) > precision.Tolerance / 10
        )
        {
            (level, modes) = (level + 1, modes + 1);
        }

        // A start on a finer grid still looks at the one before, to judge whether a small change is credible.
        double lastStepChange = level > 1 ? Change(At(level - 1, modes - 1), At(level - 2, modes - 1)) : 0;
        double lastModeChange = modes > 2 ? Change(At(level - 1, modes - 1), At(level - 1, modes - 2)) : 0;
        while (true)
        {
            Pass coarse = At(level - 1, modes);
            double modeChange = Change(coarse, At(level - 1, modes - 1));
            bool withinBudget = (double)coarse.Steps * ModeCounts[modes] < Budget(scenario.Model, precision);
            bool canAddSteps = withinBudget && level + 1 < Levels.Length,
                canAddModes = withinBudget && modes + 1 < ModeCounts.Length;

            // The fine pass is the costliest, and is of no use while the modes alone miss the tolerance.
            if (canAddModes && modeChange > precision.AllowedError(coarse.Final.Baryon))
            {
                (modes, lastModeChange) = (modes + 1, modeChange);
                continue;
            }

            Pass fine = At(level, modes);
            double stepChange = Change(fine, coarse),
                size = Math.Abs(fine.Final.Baryon),
                allowed = precision.AllowedError(size);
            double stepError = Math.Max(
                StepSafety * Credible(stepChange, lastStepChange),
                (three ? 4 : 1) * LeastStepError(level) * size
            );
            double modeError = Math.Max(
                Credible(modeChange, lastModeChange),
                (three ? 4 : 1) * LeastModeError(modes) * size
            );
            double startError = Scales.MissedShare(scenario) * size,
                error = stepError + modeError + startError;
            bool addSteps = canAddSteps && (stepError > modeError || stepError > allowed),
                addModes = canAddModes && (stepError <= modeError || modeError > allowed);
            if (error <= allowed || !(addSteps || addModes) || startError > Math.Max(allowed, stepError + modeError))
            {
                return new(fine.Final, error, fine.Steps, ModeCounts[modes])
                {
                    Sufficient = new(Levels[level - 1], ModeCounts[modes - 1]),
                };
            }

            (level, lastStepChange) = addSteps ? (level + 1, stepChange) : (level, lastStepChange);

            // The same modes are compared again with other steps, which makes chance unlikely enough.
            (modes, lastModeChange) = (addModes ? modes + 1 : modes, modeChange);
        }
    }

    /// <summary>A change that fell much faster than refinement explains is partly chance, and counts up to ten times over.</summary>
    private static double Credible(double change, double lastChange) =>
        Math.Clamp(0.15 * lastChange, change, 10 * change);

    /// <summary>The relative error that is usual on a grid. Two passes that agree better than that do so by chance.</summary>
    private static double LeastStepError(int level) => 2e-4 * Math.Pow(3.0 / Levels[level], 2.5);

    private static double LeastModeError(int modes) => 1.5e-4 * Math.Pow(24.0 / ModeCounts[modes], 2.5);

    /// <summary>Steps times modes, beyond which refinement stops. It keeps a hopeless point to a few seconds.</summary>
    private static double Budget(SterileModel model, Precision precision) =>
        (model.States > 2 ? 2e3 : 1e4) / Math.Sqrt(Math.Min(precision.Tolerance, 1e-3));

    /// <summary>
    /// How far two passes are apart in Y_B. One number may agree by chance, so the relative changes of the earlier Y_B
    /// and of the lepton yields count too, the latter for less, as Y_B does not depend on all that happens to them.
    /// </summary>
    private static double Change(Pass fine, Pass coarse)
    {
        static double Norm(Yields y) => Math.Abs(y.DeltaE) + Math.Abs(y.DeltaMu) + Math.Abs(y.DeltaTau);
        double size = Math.Abs(fine.Final.Baryon),
            change = Math.Abs(fine.Final.Baryon - coarse.Final.Baryon);
        double OfLeptons(int i) =>
            size
            * Norm(fine.Checkpoints[i].Yields - coarse.Checkpoints[i].Yields)
            / (Norm(fine.Checkpoints[i].Yields) + size + double.Epsilon);
        int last = fine.Checkpoints.Length - 1,
            freezeOut = Math.Max(last - 1, 0);
        for (int i = 0; i < freezeOut; i++)
        {
            change = Math.Max(
                change,
                0.7
                    * Math.Abs(fine.Checkpoints[i].Yields.Baryon - coarse.Checkpoints[i].Yields.Baryon)
                    * size
                    / Math.Max(size + double.Epsilon, Math.Abs(fine.Checkpoints[i].Yields.Baryon))
            );
        }

        return Math.Max(change, Math.Max(0.5 * OfLeptons(freezeOut), 0.1 * OfLeptons(last)));
    }
}
