using System.Text.Json;
using HotNu.Input;
using HotNu.Numerics.Sampling;
using HotNu.Output;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>Turns measurements with errors into equally weighted samples of the posterior, and its evidence.</summary>
public sealed class Inference : Study
{
    /// <summary>The kind of study that its records name.</summary>
    internal const string StudyName = "infer";

    private static readonly StudyOption Samples = new(InferenceOptions.SamplesKey);
    private static readonly StudyOption States = new(SearchOptions.StatesKey, "2|3");
    private static readonly StudyOption Require = new(Requirement.Key, "NAME<VALUE") { Repeats = true };
    private static readonly StudyOption Unexcluded = new(SearchOptions.UnexcludedKey)
    {
        Implies = ObservableKeys.Observables,
    };

    internal static readonly StudyKind Kind = new(StudyName, "Turn measurements with errors into a posterior")
    {
        Options = [Samples, States, Require, Unexcluded, StudyOption.Seed],
        Vocabulary = Vocabulary.Inferences,
        Rows = Create,
        Concludes = true,
    };

    private readonly Card given;
    private readonly Measurement[] measurements;
    private readonly Requirement[] requirements;
    private readonly InferenceOptions options;
    private readonly Action<string> notice;
    private readonly Prior prior;
    private readonly Likelihood likelihood;
    private readonly Key[] shown;

    /// <summary>Sets an inference up. It runs in memory by <see cref="Sample"/>, or into a file.</summary>
    /// <param name="card">A value holds a key, and a range or a list is its prior. Other keys get defaults.</param>
    /// <param name="options">The measurements, and all else.</param>
    /// <param name="notice">Is told what was assumed.</param>
    /// <exception cref="InputException">The prior is empty, or a measurement is refused.</exception>
    public Inference(Card card, InferenceOptions? options = null, Action<string>? notice = null)
        : this(Observe(card, options ?? new()), options ?? new(), [], notice ?? (_ => { })) { }

    private Inference(Observations observed, InferenceOptions options, Measure[] also, Action<string> notice)
    {
        InferenceOptions.SamplesKey.Canonical($"{options.Samples}");
        (this.options, this.notice, measurements) = (options, notice, observed.Measurements);
        requirements = [.. options.Require.Select(text => Requirement.Parse(text, observed.Card))];
        Named = [.. measurements.Select(m => m.Measure), .. requirements.Select(r => r.Measure), .. also];
        given = new SearchOptions { Unexcluded = options.Unexcluded }.Applied(Measures.TurnOn(observed.Card, Named));
        prior = new(given, measurements, options.States, notice);
        likelihood = new(prior, requirements, options.Unexcluded);
        FamilyPoints.RequireOwnNames(prior.Example);
        shown = [.. ModelFamily.ColumnsOf(prior.Example)];
    }

    /// <inheritdoc/>
    public override long Count => options.Samples;

    private protected override IReadOnlyList<string> InputColumns => Array.ConvertAll(shown, key => key.Name);

    private protected override Card Shape => prior.Shape;

    /// <summary>Runs the inference in memory. Check <see cref="Posterior.Converged"/>.</summary>
    /// <exception cref="InputException">No model meets the measurements.</exception>
    public Posterior Sample(RunOptions? options = null)
    {
        options ??= new();
        RunOptions.ThreadsKey.Canonical($"{options.Threads}");
        using HeldFiles files = HoldFiles();
        return Infer(options, checkpoint: null);
    }

    internal override void Describe(Utf8JsonWriter json)
    {
        void WriteTexts(string name, IEnumerable<(string Name, string Text)> entries)
        {
            json.WriteStartObject(name);
            entries.ToList().ForEach(entry => json.WriteString(entry.Name, entry.Text));
            json.WriteEndObject();
        }

        json.WriteString("study", StudyName);
        json.WriteCard(StudyRecord.InputsEntry, given);
        json.WriteArray("varied", prior.Parameters, parameter => json.WriteStringValue(parameter.Key.Name));
        WriteTexts(Posterior.PriorEntry, prior.Parameters.Select(p => (p.Key.Name, p.Description)));
        WriteTexts(Posterior.MeasurementsEntry, prior.Measurements.Select(m => (m.Measure.Name, m.ToString())));
        json.WriteArray(Posterior.RequirementsEntry, requirements, one => json.WriteStringValue(one.ToString()));
        json.WriteArray(Posterior.CornerEntry, MainMeasures(), json.WriteStringValue);
        json.WriteStartObject(Findings.CategoriesEntry);
        foreach (Parameter list in prior.Parameters.Where(parameter => parameter.Choices.Count > 0))
        {
            json.WriteArray(list.Key.Name, list.Choices, json.WriteStringValue);
        }

        json.WriteEndObject();
        FamilyPoints.Describe(json, given, prior.Example);
        json.WriteBoolean(SearchOptions.UnexcludedKey.Name, options.Unexcluded);
        json.WriteNumber(StudyOption.Seed.Key.Name, options.Seed);
    }

    /// <summary>The points are known only at the end, so the rows do not come one by one.</summary>
    internal override IEnumerable<Func<Point>> Points() => [];

    internal override Tally WriteCsv(TextWriter writer, RunOptions options) => Sample(options).Write(writer);

    internal override StudyAnswer? Run(Action<string[]> consume, RunOptions options)
    {
        Posterior posterior = Sample(options);
        Array.ForEach(posterior.Rows, consume);
        return posterior.Answer;
    }

    private protected override Tally? Concluded(StudyFile file, string path) => Posterior.Stored(file, path);

    private protected override Tally Fill(StudyFile file, string path, Continuation continuation, RunOptions options)
    {
        if (Concluded(file, path) is { } finished)
        {
            return finished;
        }

        string checkpoint = Populations.CheckpointOf(path);
        try
        {
            Tally tally = Infer(options, checkpoint).Write(file, path);
            File.Delete(checkpoint);
            return tally;
        }
        catch (InputException) when (!File.Exists(checkpoint))
        {
            // Corrected input can then take the same name.
            file.Discard();
            throw;
        }
    }

    private protected override string[][] Rows(Point point, CancellationToken cancellation) => [Row(point.Card!).Cells];

    private static Observations Observe(Card card, InferenceOptions options)
    {
        ArgumentNullException.ThrowIfNull(card);
        Card arguments = Card.Parse(options.Measurements, Vocabulary.Inferences with { Family = card.Family });
        return Observations.Of(card.With(arguments), arguments);
    }

    private static Inference Create(StudyRequest request)
    {
        var options = new InferenceOptions
        {
            Require = Measures.Split(request.Text(Require)),
            States = (int?)request.Whole(States),
            Unexcluded = request.IsOn(Unexcluded),
            Samples = (int)request.Whole(Samples)!,
            Seed = request.Seed,
        };
        var observed = Observations.Of(request.ReadCard(), request.Source.Overrides);
        return new(observed, options, request.Also(observed.Card), request.Notice);
    }

    /// <summary>What a corner plot shows unless it is told otherwise.</summary>
    private IEnumerable<string> MainMeasures()
    {
        IEnumerable<Parameter> ranges = prior.Parameters.Where(parameter => parameter.Choices.Count == 0);
        IEnumerable<Key> main = ranges.Where(parameter => !parameter.IsNuisance).Select(parameter => parameter.Key);
        bool showsMixing = prior.States > 0 && !Array.Exists(measurements, one => one.Measure.Key == Keys.U2);
        Key[] keys = [.. showsMixing && !prior.Example.Has(Keys.U2) ? main.Append(Keys.U2) : main];
        return (keys.Length > 0 ? keys : ranges.Select(parameter => parameter.Key)).Select(key => key.Name);
    }

    private Posterior Infer(RunOptions run, string? checkpoint)
    {
        if (run.Shard.Count > Count)
        {
            throw new InputException($"{run.Shard.Count} shards are too many for {Count} samples. Each needs one.");
        }

        var record = StudyRecord.Of(this, run.Shard);
        string study = Digest.OfText(string.Concat(record.Entries.Select(record.Text)) + run.Shard);
        var populations = new Populations(likelihood.ForChains, options.Samples, options.Seed, run);
        PopulationState[] ends = populations.Run(checkpoint, study, notice);
        PopulationSummary[] summaries = Array.ConvertAll(ends, end => end.Summary!);
        if (Array.TrueForAll(summaries, summary => double.IsNegativeInfinity(summary.LogEvidence)))
        {
            if (checkpoint is not null)
            {
                File.Delete(checkpoint);
            }

            throw NoModel(ends);
        }

        double[][] points = Pooled(ends, new Consensus(summaries).Shares, (int)run.Shard.Share(Count));
        double[][] distinct = [.. points.Distinct()];
        List<(string[] Cells, double ChiSquared)> solved = [];
        InOrder.Run(prior.Cards(distinct), one => Row(one.Card!), solved.Add, run.Threads, run.Cancellation);
        var cells = distinct.Zip(solved, (point, row) => (point, row.Cells)).ToDictionary();
        string[][] table = Array.ConvertAll(points, point => cells[point]);
        var findings = new Findings(
            summaries,
            Array.ConvertAll(Moments.Owners(likelihood.Dimensions), axis => prior.Parameters[axis].Key.Name),
            ends.Sum(end => end.Solves) + distinct.Length,
            solved.Min(row => row.ChiSquared)
        );
        return new(findings.AddedTo(record, table), table);
    }

    /// <summary>Equally weighted points from all populations, each of which counts by its share.</summary>
    private double[][] Pooled(PopulationState[] ends, double[] shares, int count)
    {
        IEnumerable<(PopulationState End, double Share)> live = ends.Zip(shares).Where(end => end.Second > 0);
        Draw[] draws = [.. live.SelectMany(one => Weights.Scaled(one.End.Draws, one.Share))];
        return [.. Posterior.Choose(draws, draw => draw.Weight, count, options.Seed).Select(draw => draw.Particle.At)];
    }

    private (string[] Cells, double ChiSquared) Row(Card card)
    {
        Result result = Solver.Solve(card);
        return (
            Cells(Array.ConvertAll(shown, card.Text), result, invalid: null),
            likelihood.ChiSquared(result.Universe)
        );
    }

    private InputException NoModel(PopulationState[] ends)
    {
        double[][] best = [.. ends.SelectMany(end => end.Draws).Select(draw => draw.Particle.At)];
        if (best.Length == 0)
        {
            string[] objections = likelihood.Objections(prior.Example);
            return new(
                "the prior is empty: every model drawn from it has a likelihood of 0."
                    + (objections.Length > 0 ? $" In one of them, {string.Join("; ", objections)}." : "")
            );
        }

        double[] cheap = likelihood.LogLikelihoods(Factor.Cheap, best);
        double[] scores = cheap.Max() > likelihood.Hopeless ? likelihood.LogLikelihoods(likelihood.Last, best) : cheap;
        Card closest = prior.Cards([best[Array.IndexOf(scores, scores.Max())]])[0].Card!;
        return new(
            "no model of the prior meets the measurements and requirements, so there is no posterior. "
                + $"In the closest that was found, {string.Join("; ", likelihood.Objections(closest))}."
        );
    }
}
