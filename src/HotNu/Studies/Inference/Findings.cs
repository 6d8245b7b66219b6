using System.Text.Json.Nodes;
using HotNu.Input;
using HotNu.Numerics.Sampling;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>What the populations of an inference, or of some of its shards, have found beside their rows.</summary>
/// <param name="Populations">In any order.</param>
/// <param name="Functions">The key of each function whose mean the populations compare.</param>
/// <param name="Solves">Those of the chains, of the final weights and of the rows.</param>
/// <param name="LeastChiSquared">Of the best row.</param>
internal sealed record Findings(
    PopulationSummary[] Populations,
    string[] Functions,
    long Solves,
    double LeastChiSquared
)
{
    public const string Evidence = "ln_Z",
        EvidenceError = "ln_Z_error",
        EffectiveSamples = "effective_samples",
        SolvesEntry = "solves",
        Converged = "converged",
        Odds = "odds",
        OddsError = "odds_error",
        Quantiles = "quantiles",
        RHat = "R_hat",
        ChiSquared = "least_chi2",
        Warnings = "warnings";

    /// <summary>The entry of a record that has the values of each key whose prior is a list.</summary>
    public const string CategoriesEntry = "categories";

    private const string PopulationsEntry = "populations",
        FunctionsEntry = "compared";

    /// <summary>A best χ² above this is a tension of 5σ for one measurement.</summary>
    private const double Tension = 25;

    /// <summary>With fewer effective samples, the quantiles of 16 and 84 % rest on a handful.</summary>
    private const double LeastEffective = 40;

    /// <summary>The share of the rows whose solves may miss their tolerance.</summary>
    private const double MostUnconverged = 0.05;

    /// <summary>The entries of <c>--json</c>, which a finished record has too.</summary>
    public static string[] Reported =>
        [
            Evidence,
            EvidenceError,
            EffectiveSamples,
            SolvesEntry,
            Converged,
            Odds,
            OddsError,
            Quantiles,
            RHat,
            ChiSquared,
            Warnings,
        ];

    /// <summary>The entries that a record gains when its inference ends.</summary>
    public static string[] Entries => [.. Reported, PopulationsEntry, FunctionsEntry];

    /// <summary>Those of a finished shard.</summary>
    public static Findings Of(StudyRecord record)
    {
        static double[] Numbers(JsonNode? list) => [.. list!.AsArray().Select(item => (double)item!)];
        static PopulationSummary Read(JsonNode? one) =>
            new(
                (double?)one![Evidence] ?? double.NegativeInfinity,
                (double)one["variance"]!,
                (double)one[EffectiveSamples]!,
                Numbers(one["means"]),
                Numbers(one["variances"])
            );

        return new(
            [.. record[PopulationsEntry]!.AsArray().Select(Read)],
            record.Texts(FunctionsEntry),
            (long)record[SolvesEntry]!,
            (double)record[ChiSquared]!
        );
    }

    /// <summary>The record with what follows from the findings and the rows, and with what a merge needs.</summary>
    public StudyRecord AddedTo(StudyRecord record, string[][] rows)
    {
        var consensus = new Consensus(Populations);
        double effective = Math.Floor(Math.Min(consensus.EffectiveSamples, IndependentRows(record, rows)));
        string[] doubts = [.. Doubts(consensus, effective, record.Shard), .. DoubtsOfSolves(rows)];
        ColumnQuantiles[] quantiles = [.. ColumnQuantiles.Of(record.Columns, rows)];
        string?[] remarks = [TensionWarning(), .. quantiles.Select(column => column.Warning())];
        record = record
            .With(Evidence, consensus.LogEvidence)
            .With(EvidenceError, consensus.LogEvidenceError)
            .With(EffectiveSamples, (long)effective)
            .With(SolvesEntry, Solves)
            .With(Converged, doubts.Length == 0 && Populations.Length > 1)
            .With(Odds, OddsOf(record, rows))
            .With(OddsError, OddsErrors(record, consensus))
            .With(Quantiles, new JsonObject(quantiles.Select(ToJson)))
            .With(RHat, consensus.RHat)
            .With(ChiSquared, LeastChiSquared)
            .With(Warnings, ListOf(doubts.Concat(remarks.OfType<string>())));
        return record.Shard == Shard.Whole
            ? record
            : record
                .With(FunctionsEntry, ListOf(Functions))
                .With(PopulationsEntry, new JsonArray([.. Populations.Select(ToJson)]));
    }

    private static JsonArray ListOf(IEnumerable<string> texts) => new([.. texts.Select(text => (JsonNode)text)]);

    private static JsonArray ListOf(IEnumerable<double> numbers) => new([.. numbers.Select(x => (JsonNode)x)]);

    private static KeyValuePair<string, JsonNode?> ToJson(ColumnQuantiles column) =>
        new(column.Name, ListOf(column.Values));

    private static JsonObject ToJson(PopulationSummary population) =>
        new()
        {
            [Evidence] = double.IsFinite(population.LogEvidence) ? population.LogEvidence : null,
            ["variance"] = population.Variance,
            [EffectiveSamples] = population.EffectiveSamples,
            ["means"] = ListOf(population.Means),
            ["variances"] = ListOf(population.Variances),
        };

    /// <summary>The probability of each value of a list, and of each word of a measure such as nu_ordering.</summary>
    private static JsonObject OddsOf(StudyRecord record, string[][] rows)
    {
        JsonObject odds = [];
        foreach ((int column, string name) in record.Columns.Index())
        {
            IEnumerable<string>? choices = record[CategoriesEntry]![name]?.AsArray().Select(choice => (string)choice!)
                ?? Measures.Find(name)?.Words?.Choices;
            if (choices?.Any() is true)
            {
                double Share(string choice) => (double)rows.Count(row => row[column] == choice) / rows.Length;
                odds[name] = new JsonObject(choices.Select(one => KeyValuePair.Create(one, (JsonNode?)Share(one))));
            }
        }

        return odds;
    }

    /// <summary>A row that repeats counts once, unless all priors are lists and so have only a few models.</summary>
    private static int IndependentRows(StudyRecord record, string[][] rows) =>
        record[Posterior.PriorEntry]!.AsObject().Count == record[CategoriesEntry]!.AsObject().Count
            ? rows.Length
            : rows.DistinctBy(Output.Csv.Line).Count();

    private static IEnumerable<string> DoubtsOfSolves(string[][] rows)
    {
        int missed = rows.Count(row => row[^1] != ResultColumns.Ok);
        if (missed > MostUnconverged * rows.Length)
        {
            yield return $"The solves of {missed} of {rows.Length} samples miss their tolerance, "
                + "so their weights are in doubt. Compare their Y_B_error with the error of the measurement.";
        }
    }

    /// <summary>For each key whose prior is a list, the largest error of the probability of any value.</summary>
    private JsonObject OddsErrors(StudyRecord record, Consensus consensus)
    {
        ILookup<string, double> errors = Functions.Zip(consensus.MeanErrors).ToLookup(f => f.First, f => f.Second);
        IEnumerable<string> lists = record[CategoriesEntry]!.AsObject().Select(list => list.Key);
        return Populations.Length < 2
            ? []
            : new(lists.Select(name => KeyValuePair.Create(name, (JsonNode?)errors[name].Max())));
    }

    private IEnumerable<string> Doubts(Consensus consensus, double effective, Shard shard)
    {
        const string Advice = "Do not use the result. Take more samples, or narrow the prior.";
        if (!consensus.EvidencesAgree)
        {
            IEnumerable<string> each = Populations.Select(population =>
                double.IsFinite(population.LogEvidence) ? $"{population.LogEvidence:0.00}" : "no model"
            );
            yield return $"The populations disagree on ln Z: {string.Join(", ", each.Take(16))}. {Advice}";
        }

        if (consensus.RHat > Consensus.LargestRHat)
        {
            yield return $"The populations disagree on {Functions[consensus.WorstFunction]}: "
                + $"R_hat = {Numbers.Short(consensus.RHat, 4)} exceeds {Consensus.LargestRHat}. {Advice}";
        }

        if (consensus.Agrees && effective * shard.Count < LeastEffective)
        {
            yield return $"There are only {effective} effective samples. {Advice}";
        }
    }

    private string? TensionWarning() =>
        LeastChiSquared > Tension
            ? $"Even the best sample has a chi2 of {Numbers.Short(LeastChiSquared, 3)}, "
                + "so the models fit the measurements badly."
            : null;
}
