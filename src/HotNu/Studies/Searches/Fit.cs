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

    /// <summary>The survey holds a scan of 200 points and the midpoints of its steps.</summary>
    private const int SurveyIntervals = 398;

    private const double FineTolerance = 1e-4;

    private readonly Card card,
        fineCard;
    private readonly Key key;
    private readonly CancellationToken cancellation;

    private Fit(Card card, Interval range, double target, CancellationToken cancellation)
    {
        (key, Target, this.cancellation) = (range.Key, target, cancellation);
        this.card = card.With(key, range.From);
        ScenarioReader.RequireOnePoint(this.card);
        ModelReader.RequireComplete(this.card);
        if (
            key == SettingKeys.Tolerance
            || key == SettingKeys.HFastSwitch
            || ScenarioReader.ReadPrecision(this.card).HFastSwitch is not null
        )
        {
            throw new InputException(
                $"a fit of {key.Name} with {SettingKeys.Method.Name} = {this.card.Text(SettingKeys.Method)} is not allowed. It must vary a key of the physics, with {SettingKeys.Method.Name} = fast."
            );
        }

        fineCard = this.card.With(
            SettingKeys.Tolerance,
            Math.Min(FineTolerance, this.card.Number(SettingKeys.Tolerance))
        );
        List<Sample> samples = InOrder.Map(Survey(range), Surveyed, cancellation);
        Invalid = samples.Count(sample => sample.Result is null);
        if (Invalid == samples.Count)
        {
            Solver.Solve(this.card);
        }

        samples =
        [
            .. samples.Concat(InOrder.Map(NearMisses(samples), Deepest, cancellation)).OrderBy(sample => sample.Value),
        ];
        Solutions = InOrder.Map(
            samples.Zip(samples.Skip(1)).Where(pair => Math.Sign(pair.First.Miss) * Math.Sign(pair.Second.Miss) < 0),
            Crossing,
            cancellation
        );
        Closest = Solutions
            .Concat(samples.Select(sample => sample.Result).OfType<Result>())
            .MinBy(result => Math.Abs(result.BaryonYield - Target))!;
    }

    /// <summary>The name of the key that was varied.</summary>
    public string Key => key.Name;

    /// <summary>The Y_B that was sought.</summary>
    public double Target { get; }

    /// <summary>One result for each crossing, by increasing value of the key.</summary>
    public IReadOnlyList<Result> Solutions { get; }

    /// <summary>The model that came closest, which says how close where there is no solution.</summary>
    public Result Closest { get; }

    /// <summary>How many of the values tried were no allowed model.</summary>
    public int Invalid { get; }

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
    )
    {
        ArgumentNullException.ThrowIfNull(card);
        if (Card.Parse(vary).Sweeps is not [Interval range] || range.From == range.To)
        {
            throw new InputException(
                $"--vary {InputException.Show(vary)} is not allowed. It must be KEY=FROM:TO with two different numbers, such as dM=1e-10:1e-3."
            );
        }

        TargetKey.Canonical(Numbers.Exact(target));
        return new(card, range, target, cancellation);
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

    /// <summary>Even in the value, and also in its logarithm where a key such as dM may matter on any scale.</summary>
    private static IEnumerable<double> Survey(Interval range)
    {
        double smallest =
            range.Key == Keys.DM || range.Key == Keys.DM3 ? 1e-15
            : range.Key == Keys.U2 || range.Key == Keys.MLightest ? 1e-13
            : double.NaN;
        (double low, double high) = (Math.Min(range.From, range.To), Math.Max(range.From, range.To));
        IEnumerable<double> fractions = Enumerable
            .Range(0, SurveyIntervals + 1)
            .Select(i => (double)i / SurveyIntervals);
        IEnumerable<double> Logarithmic(double near, double far, int sign) =>
            far > 3 * near ? fractions.Select(f => sign * near * Math.Pow(far / near, f)) : [];
        return fractions
            .Select(f => double.Lerp(low, high, f))
            .Concat(Logarithmic(low > 0 ? low : smallest, high, +1))
            .Concat(Logarithmic(high < 0 ? -high : smallest, -low, -1))
            .Select(value => Math.Clamp(value, low, high))
            .Distinct()
            .Order();
    }

    /// <summary>Places where Y_B turns back just short of the target, and may hide two crossings between samples.</summary>
    private static IEnumerable<(Sample, Sample, Sample)> NearMisses(List<Sample> samples) =>
        samples
            .Zip(samples.Skip(1), samples.Skip(2))
            .Where(three =>
            {
                (double left, double middle, double right) = (three.First.Miss, three.Second.Miss, three.Third.Miss);
                return left / middle > 1 && right / middle > 1 && Math.Max(left / middle, right / middle) > 1.3;
            });

    private Sample At(Card basis, double value)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            Result result = Solver.Solve(basis.With(key, value));
            return new(value, result, result.BaryonYield - Target is var miss and not 0 ? miss : double.Epsilon);
        }
        catch (InputException)
        {
            return new(value, null, 0);
        }
    }

    /// <summary>A sample too close to the target to be sure of its side is solved again.</summary>
    private Sample Surveyed(double value) =>
        At(card, value) is var sample && Math.Abs(sample.Miss) < 3 * sample.Result?.BaryonYieldError
            ? At(fineCard, value)
            : sample;

    private Sample Deepest((Sample Left, Sample Middle, Sample Right) three)
    {
        double Closeness(double[] at) =>
            at[0] > three.Left.Value && at[0] < three.Right.Value
                ? -At(fineCard, at[0]).Miss / three.Middle.Miss
                : -1e9;
        return At(
            fineCard,
            Search
                .Maximum(Closeness, [three.Middle.Value], [(three.Right.Value - three.Middle.Value) / 2], 1e-3, 30)
                .At[0]
        );
    }

    private Result Crossing((Sample First, Sample Second) pair) =>
        Solver.Solve(
            fineCard.With(
                key,
                Search.Zero(
                    value => At(fineCard, value).Miss,
                    pair.First.Value,
                    pair.Second.Value,
                    FineTolerance * (Target == 0 ? Precision.Floor : Math.Abs(Target))
                )
            )
        );

    /// <summary>The miss is Y_B less the target. It is zero only where there is no result.</summary>
    private sealed record Sample(double Value, Result? Result, double Miss);
}
