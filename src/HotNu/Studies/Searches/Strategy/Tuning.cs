using HotNu.Numerics;
using HotNu.Numerics.Optimisation;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>Moves a model along a line, and within its conditions, until its Y_B is the observed one.</summary>
/// <param name="objective">The space and its conditions.</param>
/// <param name="aim">The surplus ln(Y_B/observed) to end with.</param>
internal sealed class Tuning(Objective objective, double aim)
{
    /// <summary>How near the surplus comes to its aim.</summary>
    private const double Accuracy = 1e-3;

    /// <summary>A walk starts with this many steps of its coordinates, and lengthens its strides by a factor.</summary>
    private const double FirstStride = 0.25,
        StrideGrowth = 1.5,
        LongestWalk = 60;

    /// <summary>A stride is gentle if |Y_B| at one of its ends is at most this many times the value wanted.</summary>
    private const double Gentle = 3;

    private readonly Confirmation confirmation = new(objective);
    private readonly double wanted = Result.ObservedBaryonYield * Math.Exp(aim);

    /// <summary>The values of Y_B that will do. The negative one has a mirror image.</summary>
    private double[] Targets => objective.Space.HasMirrorImages ? [wanted, -wanted] : [wanted];

    /// <summary>Null if no line leads to a model that can be confirmed.</summary>
    public Confirmed? From(Trial start)
    {
        if (Math.Abs(confirmation.Surplus(start) - aim) <= 2 * Accuracy)
        {
            return confirmation.Confirm(start);
        }

        // On its way through zero Y_B is the rest of a cancellation, which is slow to solve and easy to doubt.
        IEnumerable<Trial> AllCrossings(bool gentle) =>
            Directions().SelectMany(direction => Crossings(start.At, direction, gentle));

        return AllCrossings(gentle: true)
            .Concat(AllCrossings(gentle: false))
            .Select(confirmation.Confirm)
            .FirstOrDefault(confirmed => confirmed is not null);
    }

    /// <summary>First the splittings together, with which Y_B fades most gently. Then each coordinate.</summary>
    private IEnumerable<double[]> Directions()
    {
        IReadOnlyList<Coordinate> coordinates = objective.Space.Coordinates;
        double[] Along(Func<Coordinate, bool> moves) => [.. coordinates.Select(axis => moves(axis) ? axis.Step : 0)];

        double[] splittings = Along(Splittings.IsSplitting);
        return coordinates
            .Select(axis => Along(other => other == axis))
            .Where(direction => !direction.SequenceEqual(splittings))
            .Prepend(splittings)
            .Where(direction => Vectors.Length(direction) > 0)
            .SelectMany(direction => new[] { direction, Array.ConvertAll(direction, step => -step) });
    }

    /// <summary>The points of a ray at which Y_B is a target, as far as its models are admissible.</summary>
    private IEnumerable<Trial> Crossings(double[] start, double[] direction, bool gentle)
    {
        Trial At(double distance) => objective.Try(Vectors.Add(start, distance, direction));
        double YieldAt(double distance) => confirmation.Yield(At(distance));

        double before = YieldAt(0);
        for (double from = 0, stride = FirstStride; from < LongestWalk; from += stride, stride *= StrideGrowth)
        {
            double after = YieldAt(from + stride);
            if (double.IsNaN(after))
            {
                yield break;
            }

            bool isGentle = Math.Min(Math.Abs(before), Math.Abs(after)) <= Gentle * wanted;
            foreach (double target in Targets.Where(value => isGentle == gentle && before > value != after > value))
            {
                double Miss(double distance) => YieldAt(distance) / target - 1;
                double root = Search.Zero(Miss, from, from + stride, Accuracy / 2);
                if (Math.Abs(Miss(root)) <= Accuracy)
                {
                    yield return At(root);
                }
            }

            before = after;
        }
    }
}
