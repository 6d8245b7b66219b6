namespace HotNu.Kinetics;

/// <summary>The integrator: ours, or that of the paper's sections 3 and 4.</summary>
internal enum Method
{
    Fast,
    Paper,
}

/// <summary>How to solve. Nothing here selects physics.</summary>
/// <param name="Tolerance">The error allowed, relative to the size of a yield plus <see cref="Floor"/>.</param>
/// <param name="Method">The integrator.</param>
/// <param name="HFastSwitch">Where the paper's method turns decoherent. The fast method has no such switch.</param>
internal sealed record Precision(
    double Tolerance,
    Method Method = Method.Fast,
    double HFastSwitch = double.PositiveInfinity
)
{
    /// <summary>About 1 % of the observed Y_B. Smaller asymmetries are only found to a fixed absolute error.</summary>
    public const double Floor = 1e-12;

    /// <summary>States whose M² differ by less than this share of M² + T² may have one kinematic mass.</summary>
    public double NegligibleSpread => Calibration.NegligibleSpread * Tolerance;

    public double AllowedError(double yield) => Tolerance * (Math.Abs(yield) + Floor);

    public bool IsMetBy(Outcome outcome) => IsMetForBaryons(outcome) && IsMetForLeptons(outcome);

    public bool IsMetForBaryons(Outcome outcome) => outcome.Error <= AllowedError(outcome.Yields.Baryon);

    public bool IsMetForLeptons(Outcome outcome) =>
        outcome.LeptonError is not double error || error <= AllowedError(outcome.Yields.LeptonSize);
}

/// <summary>A fixed grid. Its cost is proportional to the product of the two numbers.</summary>
/// <param name="Level">Down to 100 GeV there are about ten steps for each level.</param>
/// <param name="Modes">A multiple of eight fills the SIMD vectors.</param>
internal readonly record struct Resolution(int Level, int Modes)
{
    /// <summary>If set, the level of the steps after a cusp of the rates.</summary>
    public int? LevelAfterCusp { get; init; }
}
