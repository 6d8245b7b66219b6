using HotNu.Input;
using HotNu.Model;
using HotNu.Numerics.Optimisation;

namespace HotNu.Studies;

/// <summary>One end of a viable range that a question asks for.</summary>
/// <param name="Outward">+1 for the upper end, and −1 for the lower.</param>
/// <param name="TheoryShift">How many theory errors are added to Y_B.</param>
internal readonly record struct Side(int Outward, int TheoryShift = 0)
{
    public Side Opposite() => this with { Outward = -Outward };

    /// <summary>The word in the column <c>bound</c>.</summary>
    public string Name =>
        (Outward > 0 ? "upper" : "lower")
        + (
            TheoryShift switch
            {
                > 0 => "_wide",
                < 0 => "_narrow",
                _ => "",
            }
        );
}

/// <summary>The ends of the viable range of a question's measure, at one point of its ranges.</summary>
internal static class RegionEnds
{
    /// <summary>How far ln Y_B may be from the observed value once an idle state is added.</summary>
    private const double SameYield = 3 * BoundSearch.Margin;

    /// <param name="question">It has a goal, and no ranges.</param>
    /// <param name="objective">Of that question.</param>
    /// <param name="sides">The ends to find. One with a shift comes after the same without.</param>
    /// <param name="known">Points from which the climbs start too.</param>
    public static RangeEnd[] Find(Question question, Objective objective, Side[] sides, IReadOnlyList<double[]> known)
    {
        List<RangeEnd[]> ofBranches = [];
        foreach (Objective part in objective.Space.Branches.Select(branch => objective with { Space = branch }))
        {
            if (part.Allowed(question.Options.Seed, Question.Attempts).FirstOrDefault() is { } start)
            {
                ofBranches.Add(Find(question, part, sides, [start.At, .. known]));
            }
        }

        return ofBranches.Count > 0
            ? ofBranches.Aggregate((some, others) => [.. some.Zip(others, (one, other) => one.Or(other))])
            : WithTwoStates(OfWhole(question, objective, sides, known), question, objective, sides, known.Count > 0);
    }

    private static RangeEnd[] OfWhole(
        Question question,
        Objective objective,
        Side[] sides,
        IReadOnlyList<double[]> known
    )
    {
        var bounded = new ScaledMeasure(question.Goal!, objective.Space);
        var central = new ViableRange(objective, bounded, question.Options.Seed) { Known = known };
        Dictionary<Side, RangeEnd> ends = [];
        RangeEnd End(Side side)
        {
            // Where no model has enough Y_B for one end, none has for the other.
            if (
                ends.GetValueOrDefault(side.Opposite()) is { Extreme: null, Reason: not ViableRange.NoneConfirmed } none
            )
            {
                return none;
            }

            if (side.TheoryShift == 0)
            {
                return central.End(side.Outward, Plans.Bound(objective.Space.States, IsHard(question, bounded, side)));
            }

            Objective shifted = objective with { TheoryShift = side.TheoryShift };
            var range = new ViableRange(shifted, bounded, question.Options.Seed)
            {
                Known = ends[new(side.Outward)].Climbed,
            };
            return range.End(side.Outward, Plans.Band(objective.Space.States));
        }

        foreach (Side side in sides.OrderBy(side => side.TheoryShift != 0).ThenByDescending(side => side.Outward))
        {
            ends.Add(side, End(side));
        }

        return Array.ConvertAll(sides, side => ends[side].OrOpposite(ends.GetValueOrDefault(side.Opposite())));
    }

    /// <summary>Two states are three of which one is idle, and their search is cheaper and sharper.</summary>
    private static RangeEnd[] WithTwoStates(
        RangeEnd[] found,
        Question question,
        Objective objective,
        Side[] sides,
        bool needsStart
    )
    {
        if (OfTwoStates(question, objective) is not { } ofTwo)
        {
            return found;
        }

        Objective two = Objective.Of(ofTwo, objective.Cancellation);
        double[][] allowed =
        [
            .. two.Allowed(question.Options.Seed, Question.Attempts).Take(1).Select(trial => trial.At),
        ];
        return allowed.Length == 0
            ? found
            :
            [
                .. Find(ofTwo, two, sides, needsStart ? allowed : [])
                    .Select((end, i) => found[i].Or(WithIdleState(end, question, objective, sides[i]))),
            ];
    }

    /// <summary>
    /// The seesaw limit is easy to find, but the edge of an exclusion or of any other measure is not.
    /// </summary>
    private static bool IsHard(Question question, ScaledMeasure bounded, Side side) =>
        side.Outward > 0
        || !bounded.IsMixing
        || question.Options.Unexcluded
        || question.Card.Family is not null
        || question.Named.Length > 1 + question.Options.Also.Count
        || question.Varied.Length > 0;

    /// <summary>The question without its third state, if that state may be idle and nothing is asked of it.</summary>
    private static Question? OfTwoStates(Question question, Objective objective)
    {
        Card card = question.Card;
        Key[] ofThird = SearchOptions.OfThirdState;
        bool mayIdle =
            objective is { Space: CasasIbarraSpace { States: 3 } }
            && !(card.Has(Keys.MLightest) && card.Number(Keys.MLightest) > 0)
            && !Keys.ThreeStateAngles.Except([Keys.MLightest]).Any(card.Has)
            && !question.Varied.Any(range => Keys.ThreeStateAngles.Contains(range.Key))
            && !question.Named.Any(measure => measure.NeedsThirdState || ofThird.Contains(measure.Key));
        string[] varied = [.. question.Options.Vary.Where(text => !ofThird.Contains(Card.Parse(text).Sweeps[0].Key))];
        return mayIdle ? question.At(card.Without(ofThird), question.Options with { States = 2, Vary = varied }) : null;
    }

    /// <summary>The model of two states, with a third that does not couple. It is dropped if that spoils it.</summary>
    private static RangeEnd WithIdleState(RangeEnd end, Question question, Objective ofThree, Side side)
    {
        if (end.Extreme is not { } extreme)
        {
            return end;
        }

        // Twice the splitting away, the third state leaves the closest pair as it is. It lies away from any limit of M.
        var space = (CasasIbarraSpace)ofThree.Space;
        Card basis = space.Example.Set(
            question
                .Varied.Where(range => extreme.Model.Card.Has(range.Key))
                .Select(range => ((Key)range.Key, extreme.Model.Card[range.Key]))
        );
        (double mass, double splitting) = extreme.Model.Card.MeanAndSplitting();
        double offset = ModelReader.HasThirdState(question.Basis)
            ? Splittings.Read(basis).Third
            : (mass > 1 ? -2 : 2) * splitting;
        CasasIbarra two = ModelReader.Parameters(extreme.Model.Card) with { Masses = new(mass, splitting, offset) };
        Candidate three = space.CandidateOf(Angles.TiltedPair(two, two.Z, heavy: default, light: default), basis);
        Objective shifted = ofThree with { TheoryShift = side.TheoryShift };
        double miss = shifted.EquationsOf(three).Residuals.Select(Math.Abs).DefaultIfEmpty().Max();
        Confirmed? model = new Confirmation(shifted).Confirm(shifted.TrialOf(new Projection([], miss, 0), three));

        // A third state that starts filled holds energy even if it is idle, and so changes the dilution.
        if (model is null || Math.Abs(shifted.Surplus(shifted.YieldOf(model.Result.Universe))) > SameYield)
        {
            return end with { Extreme = null, Reason = ViableRange.NoneConfirmed };
        }

        double extent = side.Outward * new ScaledMeasure(question.Goal!, space).Of(model.Result.Universe);
        return end with { Extreme = extreme with { Model = model, Extent = extent } };
    }
}
