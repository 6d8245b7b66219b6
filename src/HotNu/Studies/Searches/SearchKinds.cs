using HotNu.Input;
using HotNu.Results;
using static HotNu.Results.ResultSummary;

namespace HotNu.Studies;

/// <summary>The searches as the command and Python offer them.</summary>
internal static class SearchKinds
{
    private static readonly StudyOption Fitted = new(new TextKey("vary", "the key and its range"), "KEY=FROM:TO")
    {
        Required = true,
    };

    private static readonly StudyOption Target = new(Fit.TargetKey, "Y_B|NAME=VALUE"),
        Bounded = new(Region.BoundKey, "NAME"),
        Mixing = new(Region.MixingKey, "NAME"),
        Maximise = new(SearchOptions.MaximiseKey, "NAME"),
        Minimise = new(SearchOptions.MinimiseKey, "NAME"),
        Require = new(Requirement.Key, "NAME<VALUE") { Repeats = true },
        Vary = new(SearchOptions.VaryKey, "KEY=FROM:TO[:log]") { Repeats = true },
        Hold = new(SearchOptions.HoldKey, "KEY,...") { Repeats = true },
        TheoryBand = new(SearchOptions.TheoryBandKey) { Implies = SettingKeys.TheoryError },
        States = new(SearchOptions.StatesKey, "2|3"),
        Unexcluded = new(SearchOptions.UnexcludedKey) { Implies = ObservableKeys.Observables },
        Cells = new(Flavours.CellsKey);

    private static readonly StudyOption[] Common = [Require, Vary, States, Unexcluded, StudyOption.Seed];

    public static readonly StudyKind[] All =
    [
        new("fit", "Find every value of one key at which Y_B, or another measure, equals a target")
        {
            Options = [Fitted, Target],
            Answer = AnswerFit,
        },
        new(ModelSearch.Study, "Find a model with the observed Y_B, given a mass and conditions such as U2_mu=1e-7")
        {
            Options = [Maximise, Minimise, .. Common],
            Vocabulary = Targets.Vocabulary with { RepeatsQuestions = true },
            TakesTables = true,
            Answer = AnswerSearch,
            Rows = SearchRows,
        },
        new("flavours", "Map the largest mixing that gives the observed Y_B over U2_e : U2_mu : U2_tau, at one mass")
        {
            Options = [Cells, .. Common],
            Vocabulary = Targets.Vocabulary,
            Rows = request => new Flavours(request.ReadCard(), OptionsOf(request), (int)request.Whole(Cells)!),
        },
        new(
            "region",
            "Find, for each mass or other ranged key, the smallest and largest viable mixing or other measure"
        )
        {
            Options = [Bounded, Mixing, Hold, TheoryBand, .. Common],
            Vocabulary = Targets.Vocabulary,
            Rows = request => Region.Create(request.ReadCard(), OptionsOf(request), BoundOf(request), request.Notice),
        },
    ];

    private static SearchOptions OptionsOf(StudyRequest request) =>
        new()
        {
            States = (int?)request.Whole(States),
            Unexcluded = request.IsOn(Unexcluded),
            Seed = request.Seed,
            Require = Measures.Split(request.Text(Require)),
            Vary = Measures.Split(request.Text(Vary)),
            Hold = Measures.Split(request.Text(Hold)),
            Also = request.Source.Named,
            Maximise = request.Text(Maximise),
            Minimise = request.Text(Minimise),
            TheoryBand = request.IsOn(TheoryBand),
        };

    private static string BoundOf(StudyRequest request) =>
        request.IsGiven(Bounded) && request.IsGiven(Mixing)
            ? throw new InputException(
                $"{Bounded.Key.Name} and {Mixing.Key.Name} are two names of one option. Keep one."
            )
            : request.Text(request.IsGiven(Mixing) ? Mixing : Bounded)!;

    private static SearchScan SearchRows(StudyRequest request)
    {
        var rows = new SearchScan(request.ReadPoints(), OptionsOf(request));
        if (request.Source is not { Path: null, Table: null })
        {
            request.Notice(rows.Summary());
        }

        return rows;
    }

    private static StudyAnswer AnswerFit(StudyRequest request, CancellationToken cancellation)
    {
        string target = request.Text(Target) ?? Numbers.Exact(Result.ObservedBaryonYield);
        RunOptions options = new() { Threads = request.Threads, Cancellation = cancellation };
        string vary = request.Text(Fitted)!;
        Card card = request.ReadCardFor(vary);
        var fit = Fit.For(card, vary, target, options);
        Measure[] also = request.Also(card);
        string Line(Result result)
        {
            IEnumerable<Measure> further = result
                .Named.Concat(also)
                .Except([CoreFields.BaryonYield, CoreFields.Mixings[0]]);
            string ofPair = result.Universe.StandsAlone
                ? ""
                : $"Y_B = {Scientific(result.BaryonYieldToday)}   U2 = {Scientific(result.Model.TotalMixing)}   ";
            return $"{fit.Key} = {fit.TextOf(result)}   {ofPair}"
                + string.Concat(further.Select(measure => measure.Show(result.Universe) + "   "))
                + result.Status;
        }

        if (fit.Invalid > 0)
        {
            request.Notice(
                $"{fit.Invalid} of the values tried are no allowed model, so part of the range is left out."
            );
        }

        bool found = fit.Solutions.Count > 0;
        string text = found
            ? string.Join('\n', fit.Solutions.Select(Line))
            : $"No value in the range gives {fit.Measure} = {Numbers.Short(fit.Target)}. "
                + $"The closest is\n{Line(fit.Closest)}";
        return new(fit.ToJson(also), text, found && fit.Solutions.All(result => result.Converged))
        {
            Warnings = fit.Solutions.DefaultIfEmpty(fit.Closest).SelectMany(result => result.Warnings),
        };
    }

    private static StudyAnswer AnswerSearch(StudyRequest request, CancellationToken cancellation)
    {
        using PointSet points = request.ReadPoints();
        if (points.Count > 1)
        {
            throw new InputException($"these are {points.Count} targets, which need --out FILE.csv for their rows.");
        }

        Point target = points.Points().Single()();
        Card card = target.Card ?? throw new InputException(target.Invalid!);
        var search = ModelSearch.Run(card, OptionsOf(request), request.Progress, cancellation);
        if (search is { Found: false, Varied: [] })
        {
            request.Notice("Every key of the model is given, so the search had nothing to vary.");
        }

        return new(search.ToJson(), Describe(search), Succeeded: true) { Warnings = search.Model?.Warnings ?? [] };
    }

    private static string Describe(ModelSearch search)
    {
        static string List(IReadOnlyList<string> names) => names.Count > 0 ? string.Join(", ", names) : "none";
        string verdict = search switch
        {
            { Forbidden: true } => $"Forbidden: {search.Reason}",
            { Found: false } => $"None found, which is no proof that none exists: {search.Reason}",
            { Goal: { } goal } => $"Found a model of the observed Y_B with {goal.Show(search.Model!.Universe)}, "
                + $"limited by {search.LimitedBy}.",
            _ => "Found a model of the observed Y_B. "
                + $"The largest met is {Scientific(search.LargestBaryonYield!.Value)}.",
        };
        string question =
            $"asked:     {List(search.Conditions)}\nheld:      {List(search.Held)}\nvaried:    {List(search.Varied)}";
        if (search is not { Card: { } card, Model: { } model })
        {
            return $"{verdict}\n{question}";
        }

        IEnumerable<string> keys = card.Given.Select(key => $"{key.Name}={card[key]}");
        return $"{verdict}\n{question}\nmodel:     {string.Join(' ', keys)}\n{ResultSummary.Of(model)}";
    }
}
