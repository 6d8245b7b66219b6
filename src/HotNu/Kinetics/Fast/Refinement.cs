namespace HotNu.Kinetics.Fast;

/// <summary>One of a series of ever finer grids. Each refinement makes its error about five times smaller.</summary>
/// <param name="InSteps">How often the steps have been refined.</param>
/// <param name="InModes">How often the modes have been refined.</param>
/// <param name="AfterCusp">How much more often the steps after a cusp of the rates have been.</param>
internal readonly record struct Refinement(int InSteps, int InModes, int AfterCusp = 0)
{
    private static readonly int[] Levels = [1, 2, 3, 4, 6, 9, 14, 21, 32, 48, 72, 108, 162, 243, 365, 548];
    private static readonly int[] ModeCounts = [8, 12, 16, 24, 40, 56, 96, 160, 256, 400, 640, 1024, 1600];

    public Resolution Resolution =>
        new(Levels[InSteps], ModeCounts[InModes]) { LevelAfterCusp = Levels[InSteps + AfterCusp] };

    /// <summary>With the finest of its steps throughout.</summary>
    public Resolution Even => new(Levels[InSteps + AfterCusp], ModeCounts[InModes]);

    public Refinement FewerSteps => this with { InSteps = InSteps - 1 };

    public Refinement FewerModes => this with { InModes = InModes - 1 };

    public Refinement MoreSteps => this with { InSteps = InSteps + 1 };

    public Refinement MoreStepsAfterCusp => this with { AfterCusp = AfterCusp + 1 };

    public Refinement MoreModes => this with { InModes = InModes + 1 };

    public bool HasMoreSteps => InSteps + AfterCusp + 1 < Levels.Length;

    public bool HasMoreModes => InModes + 1 < ModeCounts.Length;

    public double UsualStepError => Calibration.UsualStepError(Resolution.Level);

    public double UsualModeError => Calibration.UsualModeError(Resolution.Modes);

    public bool IsAlikeBeforeCusp(Refinement other) => (InSteps, InModes) == (other.InSteps, other.InModes);

    /// <summary>The first grid that is likely to meet the tolerance, by the model's own scales.</summary>
    public static Refinement First(Scenario scenario, double tolerance)
    {
        (int level, int modes) = Calibration.UsualGrid(scenario);
        var grid = new Refinement(Array.IndexOf(Levels, level), Array.IndexOf(ModeCounts, modes));
        while (grid.UsualStepError > Calibration.UsualShare * tolerance && grid.HasMoreSteps)
        {
            grid = grid.MoreSteps;
        }

        while (grid.UsualModeError > Calibration.UsualShare * tolerance && grid.HasMoreModes)
        {
            grid = grid.MoreModes;
        }

        return grid;
    }
}
