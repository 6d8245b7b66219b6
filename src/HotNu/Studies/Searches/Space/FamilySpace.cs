using HotNu.Input;
using HotNu.Model;
using HotNu.Numerics.Optimisation;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>The models of a user's family, with a coordinate for each parameter that is free.</summary>
internal sealed class FamilySpace : SearchSpace
{
    /// <summary>What searches require of couplings that are given outright, unless they are told otherwise.</summary>
    public const double DefaultChiSquared = 20;

    /// <summary>If none of so many points is an allowed model, the function or its ranges are at fault.</summary>
    private const int Probes = 256;

    private readonly Card held;
    private readonly ModelFamily family;
    private readonly Interval[] ranges;
    private readonly Candidate refused;
    private readonly Key[] pulled = [];
    private readonly bool variesSettings;

    /// <summary>
    /// Whether the last coordinate is the ordering to aim at. Left to themselves, nearly all points would be moved to
    /// the normal one, since the inverted one needs two light masses close together.
    /// </summary>
    private readonly bool aimsAtOrdering;

    /// <summary>In a branch, the ordering that takes the place of that coordinate.</summary>
    private Ordering? branch;

    /// <param name="held">Has no ranges but those of <see cref="ModelFamily.WithFreeParameters"/>.</param>
    /// <param name="freedom">What else varies.</param>
    /// <exception cref="InputException">The function gives no allowed model.</exception>
    public FamilySpace(Card held, Freedom freedom)
    {
        (this.held, family) = (held, held.Family!);
        ranges = [.. family.Parameters.Select(key => key.FreeRange(held)).OfType<Interval>(), .. freedom.Varied];
        Coordinates = Array.ConvertAll(ranges, Freedom.CoordinateOf);
        Example = family.Example([.. new Race(Coordinates, seed: 0).Survey().Take(Probes).Select(CardAt)]);
        FamilyPoints.RequireOwnNames(Example);
        refused = new(ModelReader.Read(Example), () => Example) { IsRefused = true };
        variesSettings = freedom.VariesSettings || Keys.Settings.Any(key => Example.Has(key) && !held.Has(key));
        pulled = IsExplicit ? [] : freedom.PulledKeys(Example);
        aimsAtOrdering = IsExplicit && freedom.KeepsOscillationData;
        Coordinate[] ordering = aimsAtOrdering ? [Coordinate.Choice(Keys.Ordering.Name, alternatives: 2)] : [];
        Coordinates = [.. Coordinates, .. pulled.Select(freedom.PullOf), .. ordering];
    }

    public override IReadOnlyList<Coordinate> Coordinates { get; }

    public override IReadOnlyList<Interval> Ranges => ranges;

    public override IEnumerable<Key> Free => ranges.Select(range => range.Key).Concat(pulled);

    public override Card Example { get; }

    public override IReadOnlyList<SearchSpace> Branches =>
        aimsAtOrdering && branch is null ? Array.ConvertAll(Enum.GetValues<Ordering>(), Branch) : [];

    public override Candidate[] At(IReadOnlyList<double[]> points)
    {
        // A step that a projection takes from the edge of the allowed models may be NaN.
        int[] finite = [.. Enumerable.Range(0, points.Count).Where(i => Array.TrueForAll(points[i], double.IsFinite))];
        (Card? Card, string? Invalid)[] built = family.Build(Array.ConvertAll(finite, i => CardAt(points[i])));
        Candidate[] candidates = [.. Enumerable.Repeat(refused, points.Count)];
        for (int i = 0; i < finite.Length; i++)
        {
            candidates[finite[i]] = built[i].Card is { } card ? CandidateOf(card, points[finite[i]]) : refused;
        }

        return candidates;
    }

    /// <summary>
    /// Couplings that are given outright meet the oscillation data in a thin sheet, and steps that keep the light
    /// neutrinos still stay in it. The couplings are no guide, as the mass basis of a close pair can turn abruptly.
    /// </summary>
    public override double[] Restraints(Universe universe) =>
        IsExplicit
            ? OscillationFit.Straightened(LightNeutrinoModule.Instance.Of(universe).Data)
            : base.Restraints(universe);

    private SearchSpace Branch(Ordering ordering)
    {
        var copy = (FamilySpace)MemberwiseClone();
        copy.branch = ordering;
        return copy;
    }

    private Candidate CandidateOf(Card built, double[] point)
    {
        try
        {
            Card card = pulled.Length == 0 ? built : WithPulls(built, point);
            return new(ModelReader.Read(card), () => card)
            {
                Settings = variesSettings ? card : null,
                AimedOrdering = aimsAtOrdering ? branch ?? (Ordering)(int)(Coordinates[^1].Fold(point[^1]) % 2) : null,
            };
        }
        catch (InputException)
        {
            return refused;
        }
    }

    /// <summary>The pulls follow the ranges in a point.</summary>
    private Card WithPulls(Card card, double[] point)
    {
        double Pull(Key key) =>
            Array.IndexOf(pulled, key) + ranges.Length is var axis && axis >= ranges.Length
                ? Coordinates[axis].Fold(point[axis])
                : double.NaN;
        return OscillationKeys.Write(
            card,
            Freedom.Pulled(ModelReader.Oscillations(card), Array.ConvertAll(Keys.Oscillations, Pull))
        );
    }

    private Card CardAt(double[] point)
    {
        var values = new (Key, CardValue)[ranges.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = (ranges[i].Key, new(ranges[i].At(Coordinates[i].Fold(point[i]))));
        }

        return held.SetValues(values);
    }
}
