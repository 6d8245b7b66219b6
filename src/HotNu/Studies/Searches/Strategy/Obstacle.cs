using HotNu.Numerics.Optimisation;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>Names what keeps the model at a bound from going further.</summary>
/// <param name="objective">The space and its conditions.</param>
/// <param name="bounded">The measure that is bounded.</param>
/// <param name="outward">+1 for the upper bound, and −1 for the lower.</param>
internal sealed class Obstacle(Objective objective, ScaledMeasure bounded, int outward)
{
    /// <summary>A bound is the edge of all models if none is this much further out, in extent.</summary>
    private const double Further = 0.03;

    /// <summary>In steps: a coordinate is at its end within the first, and is moved inwards by the second.</summary>
    private const double AtEnd = 0.1,
        Inwards = 0.5;

    /// <summary>
    /// A coordinate sets the bound if that move costs so much extent: in a default range, and in a user's.
    /// </summary>
    private const double Notable = 0.02,
        NotableIfChosen = 1e-3;

    /// <summary>A requirement on a measure that needs a solve sets the bound if it is met within this share.</summary>
    private const double Tight = 0.02;

    /// <summary>For a measure that needs no solve.</summary>
    /// <param name="last">The model at the bound.</param>
    /// <param name="at">Moves it to another extent.</param>
    /// <param name="stride">An extent that takes it just beyond the bound.</param>
    public string Beyond(Trial last, Func<double, Trial> at, double stride)
    {
        double edge = outward * bounded.Of(last.Universe);
        bool endsPeriod = bounded.Measure.IsPhase && outward * bounded.Of(at(edge + stride).Universe) < edge - Math.PI;
        if (endsPeriod || IsAtEndOfRange(last, trial => trial.Universe))
        {
            return LimitedBy.Range;
        }

        if (!at(edge + Further).MeetsConditions)
        {
            Condition further = Condition.Equal(bounded, outward * (edge + Further));
            bool IsInTheWay(Condition one) =>
                (objective with { Conditions = [.. objective.Conditions.Except([one]), further] })
                    .Try(last.At)
                    .MeetsConditions;

            Condition? required = Array.Find(objective.Conditions, one =>
                one.Requirement is not null && IsInTheWay(one)
            );
            return required?.Measure.Name ?? LimitedBy.Seesaw;
        }

        return at(edge + stride).Excess is { Size: > 0 } excess ? excess.Limit : LimitedBy.Yield;
    }

    /// <summary>For a search whose measures need a solve, and whose models cannot be moved at no cost.</summary>
    public string Near(Trial last, Universe solved, Func<Trial, Universe> rough)
    {
        bool IsTight(Condition condition)
        {
            var scaled = new ScaledMeasure(condition.Measure, objective.Space);
            return condition.Requirement is { } limit
                && Math.Abs(scaled.Of(solved) - scaled.Level(limit.Value)) < Tight;
        }

        string otherwise = last.Excess.Size > -Tight ? last.Excess.Limit : LimitedBy.Yield;
        return IsAtEndOfRange(last, rough)
            ? LimitedBy.Range
            : objective.SolvedConditions.Concat(objective.Conditions).FirstOrDefault(IsTight)?.Measure.Name
                ?? otherwise;
    }

    private bool IsAtEndOfRange(Trial last, Func<Trial, Universe> universeOf)
    {
        double Extent(Trial trial) => outward * bounded.Of(universeOf(trial));
        bool SetsBound(Coordinate axis, int index)
        {
            // A third state that is a little heavier lowers the seesaw limit a little, which still is that limit.
            bool hasEnds = !axis.IsChoice && (!axis.Periodic || axis.Name == bounded.Measure.Name);
            double value = axis.Fold(last.At[index]);
            int side = value - axis.Min < axis.Max - value ? +1 : -1;
            double distance = Math.Min(value - axis.Min, axis.Max - value);
            if (!hasEnds || distance > AtEnd * axis.Step || (bounded.IsMixing && axis.Name == Input.Keys.DM3.Name))
            {
                return false;
            }

            bool isChosen = objective.Space.Ranges.Any(range => range.Key.Name == axis.Name);
            double[] inside = [.. last.At];
            inside[index] = value + side * Inwards * axis.Step;
            return objective.Try(inside) is { IsAdmissible: true } moved
                && Extent(moved) < Extent(last) - (isChosen ? NotableIfChosen : Notable);
        }

        return objective.Space.Coordinates.Where(SetsBound).Any();
    }
}
