using HotNu.Input;
using HotNu.Kinetics;
using HotNu.Numerics;
using HotNu.Output;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>Every value of one key, within a range, at which Y_B or another measure equals a target.</summary>
public sealed class Fit
{
    internal static readonly TextKey TargetKey = new("target", "the Y_B to reach, or any measure as NAME=VALUE");

    private static readonly NumberKey BareTarget = new(TargetKey.Name, "the Y_B to reach", -1, 1, "");

    private const double FineTolerance = 1e-4;

    /// <summary>The share within which a measure that needs no evolution meets its target.</summary>
    private const double ExactTolerance = 1e-10;

    /// <summary>
    /// A root that leaves this share of its bracket's miss is a jump, as that of a phase at half a turn.
    /// </summary>
    private const double Jump = 0.2;

    /// <summary>A sample within so many of its errors of the target may be on either side.</summary>
    private const double DoubtfulErrors = 3;

    /// <summary>A measure may touch the target between samples if a neighbour misses by this factor more.</summary>
    private const double SharpTurn = 1.3;

    private readonly Card card;
    private readonly Card fineCard;
    private readonly Key key;

    /// <summary>Null for the asymmetry, which is today's where the card asks for dilution.</summary>
    private readonly Measure? measure;
    private readonly CancellationToken cancellation;

    private Fit(Card card, Interval range, Measure? measure, double target, RunOptions options)
    {
        (key, Target, cancellation) = (range.Key, target, options.Cancellation);
        this.measure = measure;
        this.card = Measures.TurnOn(card, Named).With(key, range.From);
        Card first = this.card.Built();
        RequireFittable(first, key);
        double tolerance = Math.Min(FineTolerance, this.card.Number(SettingKeys.Tolerance));
        fineCard = this.card.With(SettingKeys.Tolerance, tolerance);
        List<TResult> Map<TItem, TResult>(IEnumerable<TItem> items, Func<TItem, TResult> work)
        {
            List<TResult> results = [];
            InOrder.Run(items, work, results.Add, options.Threads, cancellation);
            return results;
        }

        List<Sample> survey = Map(FitSurvey.Values(first, range), Surveyed);
        Invalid = survey.Count(sample => sample.Universe is null);
        if (survey.TrueForAll(sample => double.IsNaN(sample.Miss)))
        {
            // This throws the reason, if the models are not allowed.
            Solver.Solve(this.card);
            throw new InputException($"{Measure} is undefined for each value of {Key} that was tried.");
        }

        Sample[] samples = [.. survey.Concat(Map(NearMisses(survey), Deepest)).OrderBy(sample => sample.Value)];
        IEnumerable<(Sample, Sample)> brackets = samples
            .Zip(samples.Skip(1))
            .Where(pair => pair.First.Miss / pair.Second.Miss < 0);
        Sample[] crossings = [.. Map(brackets, Crossing).OfType<Sample>()];
        Solutions = Map(crossings, AsAsked);
        Closest = Solutions.MinBy(result => Math.Abs(MissOf(result.Universe)))
            ?? AsAsked(samples.Where(sample => !double.IsNaN(sample.Miss)).MinBy(sample => Math.Abs(sample.Miss))!);
    }

    /// <summary>The name of the key that was varied.</summary>
    public string Key => key.Name;

    /// <summary>The name of the measure that was to meet the target.</summary>
    public string Measure => measure?.Name ?? ResultColumns.BaryonYield;

    /// <summary>The value that was sought. With <c>dilution</c>, a bare number is the Y_B of today.</summary>
    public double Target { get; }

    /// <summary>One result for each crossing, by increasing value of the key.</summary>
    public IReadOnlyList<Result> Solutions { get; }

    /// <summary>The model that came closest, which says how close where there is no solution.</summary>
    public Result Closest { get; }

    /// <summary>How many of the values tried were no allowed model.</summary>
    public int Invalid { get; }

    private Measure[] Named => measure is null ? [] : [measure];

    private double Accuracy =>
        (measure is { Evolves: false } ? ExactTolerance : FineTolerance)
        * (Target == 0 ? Precision.Floor : Math.Abs(Target));

    /// <summary>Searches on all cores.</summary>
    /// <param name="card">The model. Its value of the varied key, if it has one, is not used.</param>
    /// <param name="vary">The key and its range, as <c>"dM=1e-10:1e-3"</c>.</param>
    /// <param name="target">The Y_B to reach.</param>
    /// <param name="cancellation">Stops the search.</param>
    /// <exception cref="InputException">The card or the range is not allowed.</exception>
    public static Fit Find(
        Card card,
        string vary,
        double target = Result.ObservedBaryonYield,
        CancellationToken cancellation = default
    ) => Run(card, vary, target, new() { Cancellation = cancellation });

    /// <summary>As <see cref="Find"/>, with the threads and the cancellation of some options.</summary>
    /// <exception cref="InputException">The card, the range or the number of threads is not allowed.</exception>
    public static Fit Run(Card card, string vary, double target, RunOptions options) =>
        For(card, vary, Numbers.Exact(target), options);

    /// <summary>The same for any measure.</summary>
    /// <param name="card">The model. Its value of the varied key, if it has one, is not used.</param>
    /// <param name="vary">The key and its range, as <c>"dM=1e-10:1e-3"</c>.</param>
    /// <param name="target">Such as <c>"m_bb=2meV"</c>. A bare number is a Y_B.</param>
    /// <param name="options">The threads and the cancellation.</param>
    /// <exception cref="InputException">The card, the range or the target is not allowed.</exception>
    public static Fit For(Card card, string vary, string target, RunOptions options)
    {
        ArgumentNullException.ThrowIfNull(target);
        ArgumentNullException.ThrowIfNull(card);
        ArgumentNullException.ThrowIfNull(options);
        if (Card.Parse([vary], card.Vocabulary).Sweeps is not [Interval range] || range.From == range.To)
        {
            throw new InputException(
                $"--vary {InputException.Show(vary)} is not allowed. "
                    + "It must be KEY=FROM:TO with two different numbers, such as dM=1e-10:1e-3."
            );
        }

        RunOptions.ThreadsKey.Canonical($"{options.Threads}");
        if (target.Split('=', 2) is not [string name, string value])
        {
            return new(card, range, null, BareTarget.Value(BareTarget.Canonical(target)), options);
        }

        Measure measure = Measures.Named(name, card);
        return new(card, range, measure, measure.Read(value), options);
    }

    /// <summary>The value of the varied key in one of this fit's results.</summary>
    public double ValueOf(Result result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return result.Inputs.Number(key);
    }

    /// <summary>The object that <c>hotnu fit --json</c> prints.</summary>
    public string ToJson() => ToJson([]);

    /// <summary>The measure that was fitted, at one model.</summary>
    private double Reached(Universe universe) => measure?.Of(universe) ?? DilutionModule.Observable(universe);

    internal string ToJson(Measure[] also) =>
        Json.Text(json =>
        {
            json.WriteString("key", Key);
            json.WriteString("measure", Measure);
            json.WriteNumber("target", Target);
            json.WriteArray("values", Solutions, result => json.WriteNumberValue(ValueOf(result)));
            ResultJson.WriteList(json, "solutions", Solutions.Select(result => result.With(also)));
            json.WriteStartObject("closest");
            ResultJson.WriteMembers(json, Closest.With(also));
            json.WriteEndObject();
            Release.Write(json);
        });

    /// <summary>
    /// The value of a result with enough digits to meet the target again: 8, or more near a degeneracy.
    /// </summary>
    internal string TextOf(Result result)
    {
        const int FewestDigits = 8,
            MostDigits = 16;
        double value = ValueOf(result);
        double miss = At(fineCard, value).Miss;
        bool IsEnough(string text) =>
            Math.Abs(At(fineCard, Numbers.Parse(text)).Miss - miss) <= Math.Max(Accuracy, 1e-6 * Math.Abs(Target));
        return Enumerable
            .Range(FewestDigits, MostDigits - FewestDigits + 1)
            .Select(digits => Numbers.Short(value, digits))
            .FirstOrDefault(IsEnough, Numbers.Exact(value));
    }

    private static void RequireFittable(Card card, Key key)
    {
        ScenarioReader.RequireOnePoint(card);
        ModelReader.RequireComplete(card);
        Key method = SettingKeys.Method;
        if (key == SettingKeys.Tolerance || key == SettingKeys.HFastSwitch || card.Text(method) == "paper")
        {
            throw new InputException(
                $"a fit of {key.Name} with {method.Name} = {card.Text(method)} is not allowed. "
                    + $"It must vary a key of the physics, with {method.Name} = fast."
            );
        }
    }

    /// <summary>Places where the measure turns back just short of the target, and may hide two crossings.</summary>
    private static IEnumerable<Turn> NearMisses(List<Sample> samples) =>
        samples.Zip(samples.Skip(1), samples.Skip(2)).Select(Turn.Of).Where(turn => turn.IsSharp);

    private double MissOf(Universe universe) =>
        measure is { IsPhase: true }
            ? Math.IEEERemainder(Reached(universe) - Target, Math.Tau)
            : Reached(universe) - Target;

    private Sample At(Card basis, double value)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            Universe universe = Solver.UniverseOf(basis.With(key, value));
            double miss = MissOf(universe);

            // An exact hit counts as above the target, so that it ends one bracket and no more.
            return new(value, universe, miss == 0 ? double.Epsilon : miss);
        }
        catch (InputException e) when (!e.EndsStudy)
        {
            return new(value, null, double.NaN);
        }
    }

    private Sample Surveyed(double value)
    {
        Sample sample = At(card, value);
        Func<Universe, double>? error = (measure ?? CoreFields.BaryonYield).Error;
        bool isDoubtful =
            sample.Universe is { } universe && Math.Abs(sample.Miss) < DoubtfulErrors * error?.Invoke(universe);
        return isDoubtful ? At(fineCard, value) : sample;
    }

    private Sample Deepest(Turn turn)
    {
        double Distance(double value) => At(fineCard, value).Miss / turn.Middle.Miss;
        return At(fineCard, LineSearch.Minimum(Distance, turn.Left.Value, turn.Right.Value, share: 2e-3));
    }

    private Sample? Crossing((Sample Left, Sample Right) bracket)
    {
        double Miss(double value) => At(fineCard, value).Miss;
        Sample root = At(fineCard, LineSearch.Zero(Miss, bracket.Left.Value, bracket.Right.Value, Accuracy));
        return Math.Abs(root.Miss) <= Math.Max(Accuracy, Jump * Math.Abs(bracket.Left.Miss - bracket.Right.Miss))
            ? root
            : null;
    }

    /// <summary>The finer tolerance is the fit's own wish. A result that misses it is judged at the user's.</summary>
    private Result AsAsked(Sample sample)
    {
        Result fine = Solver.Solve(sample.Universe!);
        return (fine.Converged ? fine : Solver.Solve(card.With(key, sample.Value))).With(Named);
    }

    /// <summary>The miss is the measure less the target. It is never zero, and NaN where there is no result.</summary>
    private sealed record Sample(double Value, Universe? Universe, double Miss);

    private sealed record Turn(Sample Left, Sample Middle, Sample Right)
    {
        public bool IsSharp
        {
            get
            {
                (double left, double right) = (Left.Miss / Middle.Miss, Right.Miss / Middle.Miss);
                return Math.Min(left, right) > 1 && Math.Max(left, right) > SharpTurn;
            }
        }

        public static Turn Of((Sample Left, Sample Middle, Sample Right) three) =>
            new(three.Left, three.Middle, three.Right);
    }
}
