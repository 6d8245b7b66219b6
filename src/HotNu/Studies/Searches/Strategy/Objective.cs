using HotNu.Kinetics;
using HotNu.Model;
using HotNu.Numerics.Optimisation;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>What a search maximises, given a model and its surplus, ln(Y_B/observed).</summary>
internal delegate double Goal(SterileModel model, double surplus);

/// <summary>A point of the space after it has been moved onto the conditions, and its model.</summary>
internal sealed record Trial(Projection Projection, CasasIbarra Parameters, SterileModel Model, Excess Excess)
{
    public double[] At => Projection.At;

    public bool MeetsConditions => Projection.Miss <= Condition.Tolerance;

    public bool IsAdmissible => MeetsConditions && Excess.Size <= 0;
}

/// <summary>
/// The height of a point, for every search. The conditions are solved for, and are no penalty. The limits are
/// one-sided penalties, so steep that a highest point lies on or within them.
/// </summary>
internal sealed record Objective(SearchSpace Space, Criteria Criteria, Condition[] Conditions)
{
    private const double LimitSlope = 6;

    /// <summary>Beyond this excess a model is not solved at all.</summary>
    private const double HopelessExcess = 1;

    /// <summary>
    /// Heights below those of all models that are solved, and below those of all that meet the conditions.
    /// </summary>
    private const double Hopeless = -1e7,
        Unmet = -2e7;

    /// <summary>
    /// All points that project to one model are equally good. This pull keeps a climb among the near ones.
    /// </summary>
    private const double Pull = 0.01;

    /// <summary>Where the surplus stops being a logarithm, so that it can go on to negative Y_B.</summary>
    private const double LeastYield = 1e-30;

    /// <summary>The splittings hardly change a mixing, so the conditions are left to the other coordinates.</summary>
    private readonly double[] steering =
    [
        .. Space.Coordinates.Select(axis => Splittings.IsSplitting(axis) ? 0 : axis.Step),
    ];

    public CancellationToken Cancellation { get; init; }

    public Objective With(params Condition[] more) => this with { Conditions = [.. Conditions, .. more] };

    public Trial Try(double[] at)
    {
        Projection projection = Project(at);
        CasasIbarra parameters = Space.ParametersAt(projection.At);
        SterileModel model = parameters.ToModel();
        return new(projection, parameters, model, Criteria.ExcessOf(model));
    }

    public Projection Project(double[] at)
    {
        Cancellation.ThrowIfCancellationRequested();
        return Conditions.Length == 0 ? new(at, Miss: 0, Distance: 0) : Projection.Of(at, steering, EquationsAt);
    }

    /// <summary>Points that meet the conditions, from those of a survey that can be moved onto them.</summary>
    public IEnumerable<double[]> Witnesses(int seed, int attempts) =>
        new Race(Space.Coordinates, seed)
            .Survey()
            .Take(attempts)
            .Select(Project)
            .Where(projection => projection.Miss <= Condition.Tolerance)
            .Select(projection => projection.At);

    public double Height(double[] at, Goal goal, Resolution grid)
    {
        Trial trial = Try(at);
        if (!trial.MeetsConditions)
        {
            return double.IsFinite(trial.Projection.Miss) ? Unmet - trial.Projection.Miss : double.MinValue;
        }

        double excess = Math.Max(trial.Excess.Size, 0);
        if (excess > HopelessExcess)
        {
            return Hopeless - excess;
        }

        double height = goal(trial.Model, RoughSurplus(trial, grid));
        double distance = trial.Projection.Distance;
        return double.IsFinite(height) ? height - LimitSlope * excess - Pull * distance * distance : Hopeless;
    }

    public double RoughSurplus(Trial trial, Resolution grid) =>
        trial.Excess.Size > HopelessExcess ? Surplus(0) : Surplus(Criteria.RoughYield(trial.Model, grid));

    /// <summary>ln(Y_B/observed), continued so that it rises with Y_B everywhere. A mirror image counts too.</summary>
    public double Surplus(double yield)
    {
        double best = Space.HasMirrorImages ? Math.Abs(yield) : yield;
        return Math.Asinh(best / (2 * LeastYield)) + Math.Log(LeastYield / Result.ObservedBaryonYield);
    }

    private Equations EquationsAt(double[] at)
    {
        SterileModel model = Space.ParametersAt(at).ToModel();
        double[] residuals = Array.ConvertAll(Conditions, condition => condition.Residual(model));
        return new(residuals, Condition.Restraints(model));
    }
}
