using HotNu.Input;
using HotNu.Model;
using HotNu.Numerics;
using HotNu.Numerics.Optimisation;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>A model that a search returns, and its result at the user's tolerance.</summary>
internal sealed record Confirmed(Card Card, Result Result);

/// <summary>
/// From the rough heights of a search to an answer. An optimiser seeks out numerical errors, so only ordinary solves
/// with error control count here, and a tighter one has to agree.
/// </summary>
internal sealed class Confirmation(Objective objective)
{
    /// <summary>How near the surplus comes to its aim.</summary>
    public const double Accuracy = 1e-3;

    private const double WorkingTolerance = 1e-3,
        TightTolerance = 1e-4;

    /// <summary>The share of Y_B within which the tight solve must agree, its own error included.</summary>
    private const double Agreement = 5e-3;

    /// <summary>A walk along a coordinate starts with this many of its steps, and lengthens them by a factor.</summary>
    private const double FirstStride = 0.25,
        StrideGrowth = 1.5,
        LongestWalk = 60;

    private SearchSpace Space => objective.Space;

    /// <summary>Y_B with its sign, or NaN for a model that may not be returned.</summary>
    public double Yield(Trial trial) =>
        trial.IsAdmissible ? Criteria.YieldOf(Solve(trial.Parameters, WorkingTolerance)) : double.NaN;

    public double Surplus(Trial trial) => objective.Surplus(Yield(trial));

    /// <summary>The model as it is, or its mirror image if that has the right sign. Null if it is in doubt.</summary>
    public Confirmed? Confirm(Trial trial)
    {
        double yield = Yield(trial);
        if (double.IsNaN(yield))
        {
            return null;
        }

        bool mirror = Space.HasMirrorImages && yield < 0;
        CasasIbarra parameters = mirror ? SearchSpace.Mirrored(trial.Parameters) : trial.Parameters;
        Result tight = Solve(parameters, TightTolerance);
        double doubt = Math.Abs(Criteria.YieldOf(tight) - (mirror ? -yield : yield)) + tight.BaryonYieldError;
        if (!(doubt <= Agreement * (Math.Abs(yield) + Kinetics.Precision.Floor)))
        {
            return null;
        }

        Card card = Space.CardOf(parameters);
        return Solver.Solve(card) is { Converged: true } result ? new(card, result) : null;
    }

    /// <summary>From a model, one that meets the same conditions and has a given Y_B.</summary>
    /// <param name="start">The model.</param>
    /// <param name="aim">The surplus to end with.</param>
    public Confirmed? Tune(Trial start, double aim)
    {
        double yield = Yield(start);
        if (Math.Abs(objective.Surplus(yield) - aim) <= 2 * Accuracy)
        {
            return Confirm(start);
        }

        double wanted = Result.ObservedBaryonYield * Math.Exp(aim) * (Space.HasMirrorImages && yield < 0 ? -1 : 1);
        return Directions()
            .Select(direction => Crossing(start.At, direction, wanted) is { } trial ? Confirm(trial) : null)
            .FirstOrDefault(confirmed => confirmed is not null);
    }

    /// <summary>First the splittings together, with which Y_B fades most gently. Then each coordinate.</summary>
    private IEnumerable<double[]> Directions()
    {
        double[] Along(Func<Coordinate, bool> moves) =>
            [.. Space.Coordinates.Select(axis => moves(axis) ? axis.Step : 0)];

        double[] splittings = Along(Splittings.IsSplitting);
        return Space
            .Coordinates.Select(axis => Along(other => other == axis))
            .Where(direction => !direction.SequenceEqual(splittings))
            .Prepend(splittings)
            .Where(direction => Vectors.Length(direction) > 0)
            .SelectMany(direction => new[] { direction, Array.ConvertAll(direction, step => -step) });
    }

    /// <summary>The first point of a ray at which Y_B has the value wanted, if the models last.</summary>
    private Trial? Crossing(double[] start, double[] direction, double wanted)
    {
        Trial At(double distance) => objective.Try(Vectors.Add(start, distance, direction));
        double Miss(double distance) => Yield(At(distance)) / wanted - 1;

        bool startsAbove = Miss(0) > 0;
        for (double from = 0, stride = FirstStride; from < LongestWalk; from += stride, stride *= StrideGrowth)
        {
            double miss = Miss(from + stride);
            if (double.IsNaN(miss))
            {
                return null;
            }

            if (miss > 0 != startsAbove)
            {
                double root = Search.Zero(Miss, from, from + stride, Accuracy / 2);
                return Math.Abs(Miss(root)) <= Accuracy ? At(root) : null;
            }
        }

        return null;
    }

    private Result Solve(CasasIbarra parameters, double tolerance)
    {
        objective.Cancellation.ThrowIfCancellationRequested();
        return Solver.Solve(objective.Criteria.ForYieldAlone(Space.CardOf(parameters), tolerance));
    }
}
