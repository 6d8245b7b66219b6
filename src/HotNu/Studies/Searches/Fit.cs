using HotNu.Input;
using HotNu.Kinetics;
using HotNu.Numerics;
using HotNu.Output;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>Every value of one key, within a range, at which Y_B equals a target.</summary>
public sealed class Fit
{
    internal static readonly NumberKey TargetKey = new("target", "the Y_B to reach", -1, 1, "");

    private const double FineTolerance = 1e-4;

    /// <summary>A sample within so many of its errors of the target may be on either side.</summary>
    private const double DoubtfulErrors = 3;

    /// <summary>Y_B may touch the target between samples if a neighbour misses by this factor more.</summary>
    private const double SharpTurn = 1.3;

    private readonly Card card;
    private readonly Card fineCard;
    private readonly Key key;
    private readonly CancellationToken cancellation;

    private Fit(Card card, Interval range, double target, RunOptions options)
    {
        (key, Target, cancellation) = (range.Key, target, options.Cancellation);
        this.card = card.With(key, range.From);
        RequireFittable(this.card, key);
        double tolerance = Math.Min(FineTolerance, this.card.Number(SettingKeys.Tolerance));
        fineCard = this.card.With(SettingKeys.Tolerance, tolerance);
        List<TResult> Map<TItem, TResult>(IEnumerable<TItem> items, Func<TItem, TResult> work)
        {
            List<TResult> results = [];
            InOrder.Run(items, work, results.Add, options.Threads, cancellation);
            return results;
        }

        List<Sample> survey = Map(FitSurvey.Values(this.card, range), Surveyed);
        Invalid = survey.Count(sample => sample.Result is null);
        if (Invalid == survey.Count)
        {
            // This throws the reason.
            Solver.Solve(this.card);
        }

        Sample[] samples = [.. survey.Concat(Map(NearMisses(survey), Deepest)).OrderBy(sample => sample.Value)];
        IEnumerable<(Sample, Sample)> brackets = samples
            .Zip(samples.Skip(1))
            .Where(pair => pair.First.Miss / pair.Second.Miss < 0);
        Sample[] crossings = [.. Map(brackets, Crossing).Where(sample => sample.Result is not null)];
        Solutions = Map(crossings, AsAsked);
        Closest = Solutions.MinBy(result => Math.Abs(Criteria.YieldOf(result) - Target))
            ?? AsAsked(samples.Where(sample => sample.Result is not null).MinBy(sample => Math.Abs(sample.Miss))!);
    }

    /// <summary>The name of the key that was varied.</summary>
    public string Key => key.Name;

    /// <summary>The Y_B that was sought. With <c>dilution</c> it is that of today.</summary>
    public double Target { get; }

    /// <summary>One result for each crossing, by increasing value of the key.</summary>
    public IReadOnlyList<Result> Solutions { get; }

    /// <summary>The model that came closest, which says how close where there is no solution.</summary>
    public Result Closest { get; }

    /// <summary>How many of the values tried were no allowed model.</summary>
    public int Invalid { get; }

    private double Accuracy => FineTolerance * (Target == 0 ? Precision.Floor : Math.Abs(Target));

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
    public static Fit Run(Card card, string vary, double target, RunOptions options)
    {
        ArgumentNullException.ThrowIfNull(card);
        ArgumentNullException.ThrowIfNull(options);
        if (Card.Parse(vary).Sweeps is not [Interval range] || range.From == range.To)
        {
            throw new InputException(
                $"--vary {InputException.Show(vary)} is not allowed. "
                    + "It must be KEY=FROM:TO with two different numbers, such as dM=1e-10:1e-3."
            );
        }

        TargetKey.Canonical(Numbers.Exact(target));
        RunOptions.ThreadsKey.Canonical($"{options.Threads}");
        return new(card, range, target, options);
    }

    /// <summary>The value of the varied key in one of this fit's results.</summary>
    public double ValueOf(Result result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return result.Inputs.Number(key);
    }

    /// <summary>The object that <c>hotnu fit --json</c> prints.</summary>
    public string ToJson() =>
        Json.Text(json =>
        {
            json.WriteString("key", Key);
            json.WriteNumber("target", Target);
            json.WriteArray("values", Solutions, result => json.WriteNumberValue(ValueOf(result)));
            ResultJson.WriteList(json, "solutions", Solutions);
            json.WriteStartObject("closest");
            ResultJson.WriteMembers(json, Closest);
            json.WriteEndObject();
            Release.Write(json);
        });

    /// <summary>The value of a result with enough digits to give its Y_B again: 8, or more near a degeneracy.</summary>
    internal string TextOf(Result result)
    {
        const int FewestDigits = 8,
            MostDigits = 16;
        double value = ValueOf(result);
        double miss = At(fineCard, value).Miss;
        bool IsEnough(string text) => Math.Abs(At(fineCard, Numbers.Parse(text)).Miss - miss) <= Accuracy;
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

    /// <summary>Places where Y_B turns back just short of the target, and may hide two crossings.</summary>
    private static IEnumerable<Turn> NearMisses(List<Sample> samples) =>
        samples.Zip(samples.Skip(1), samples.Skip(2)).Select(Turn.Of).Where(turn => turn.IsSharp);

    private Sample At(Card basis, double value)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            Result result = Solver.Solve(basis.With(key, value));
            double miss = Criteria.YieldOf(result) - Target;

            // An exact hit counts as above the target, so that it ends one bracket and no more.
            return new(value, result, miss == 0 ? double.Epsilon : miss);
        }
        catch (InputException)
        {
            return new(value, null, double.NaN);
        }
    }

    private Sample Surveyed(double value)
    {
        Sample sample = At(card, value);
        bool isDoubtful = Math.Abs(sample.Miss) < DoubtfulErrors * sample.Result?.BaryonYieldError;
        return isDoubtful ? At(fineCard, value) : sample;
    }

    private Sample Deepest(Turn turn)
    {
        double Distance(double value) => At(fineCard, value).Miss / turn.Middle.Miss;
        return At(fineCard, Search.Minimum(Distance, turn.Left.Value, turn.Right.Value, share: 2e-3));
    }

    private Sample Crossing((Sample Left, Sample Right) bracket)
    {
        double Miss(double value) => At(fineCard, value).Miss;
        return At(fineCard, Search.Zero(Miss, bracket.Left.Value, bracket.Right.Value, Accuracy));
    }

    /// <summary>The finer tolerance is the fit's own wish. A result that misses it is judged at the user's.</summary>
    private Result AsAsked(Sample sample) => sample.Result!.Converged ? sample.Result : At(card, sample.Value).Result!;

    /// <summary>The miss is Y_B less the target. It is never zero, and NaN where there is no result.</summary>
    private sealed record Sample(double Value, Result? Result, double Miss);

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
