using HotNu.Input;
using HotNu.Results;
using static HotNu.Results.ResultSummary;

namespace HotNu.Studies;

/// <summary>The searches as the command and Python offer them.</summary>
internal static class SearchKinds
{
    private static readonly StudyOption Vary = new(new TextKey("vary", "the key and its range"), "KEY=FROM:TO")
    {
        Required = true,
    };

    private static readonly StudyOption Target = new(Fit.TargetKey, "Y_B");
    private static readonly StudyOption Mixing = new(Region.MixingKey, string.Join('|', Region.MixingKey.Choices));
    private static readonly StudyOption States = new(SearchOptions.StatesKey, "2|3");
    private static readonly StudyOption Unexcluded = new(SearchOptions.UnexcludedKey)
    {
        Implies = ObservableKeys.Observables,
    };
    private static readonly StudyOption Cells = new(Flavours.CellsKey);

    public static readonly StudyKind[] All =
    [
        new("fit", "Find every value of one key at which Y_B equals a target")
        {
            Options = [Vary, Target],
            Answer = AnswerFit,
        },
        new("search", "Find a model with the observed Y_B, given a mass and any of U2, U2_e, U2_mu and U2_tau")
        {
            Options = [States, Unexcluded, StudyOption.Seed],
            Vocabulary = Vocabulary.Searches,
            TakesTables = true,
            Answer = AnswerSearch,
            Rows = request => new SearchScan(request.ReadPoints(), OptionsOf(request)),
        },
        new("flavours", "Map the largest mixing that gives the observed Y_B over U2_e : U2_mu : U2_tau, at one mass")
        {
            Options = [Cells, States, Unexcluded, StudyOption.Seed],
            Rows = request => new Flavours(request.ReadCard(), OptionsOf(request), (int)request.Whole(Cells)!),
        },
        new("region", "Find, for each mass, the smallest and largest mixing that gives the observed Y_B")
        {
            Options = [Mixing, States, Unexcluded, StudyOption.Seed],
            Rows = request =>
                Region.Create(request.ReadCard(), OptionsOf(request), request.Text(Mixing)!, request.Notice),
        },
    ];

    private static SearchOptions OptionsOf(StudyRequest request) =>
        new()
        {
            States = (int?)request.Whole(States),
            Unexcluded = request.IsOn(Unexcluded),
            Seed = request.Seed,
        };

    private static StudyAnswer AnswerFit(StudyRequest request, CancellationToken cancellation)
    {
        double target = request.Number(Target) ?? Result.ObservedBaryonYield;
        RunOptions options = new() { Threads = request.Threads, Cancellation = cancellation };
        string vary = request.Text(Vary)!;
        Card card = request.ReadCardFor(Card.Parse([vary], Vocabulary.Models, request.Notice));
        var fit = Fit.Run(card, vary, target, options);
        string Line(Result result) =>
            $"{fit.Key} = {fit.TextOf(result)}   Y_B = {Scientific(Criteria.YieldOf(result))}   "
            + $"U2 = {Scientific(result.Model.TotalMixing)}   {result.Status}";

        if (fit.Invalid > 0)
        {
            request.Notice(
                $"{fit.Invalid} of the values tried are no allowed model, so part of the range is left out."
            );
        }

        bool found = fit.Solutions.Count > 0;
        string text = found
            ? string.Join('\n', fit.Solutions.Select(Line))
            : $"No value in the range gives Y_B = {Numbers.Short(fit.Target)}. The closest is\n{Line(fit.Closest)}";
        return new(fit.ToJson(), text, found && fit.Solutions.All(result => result.Converged))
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
        return new(search.ToJson(), Describe(search), Succeeded: true) { Warnings = search.Model?.Warnings ?? [] };
    }

    private static string Describe(ModelSearch search)
    {
        if (search.Forbidden)
        {
            return $"Forbidden: {search.Reason}";
        }

        string verdict = search.Found
            ? $"Found a model of the observed Y_B. The largest met is {Scientific(search.LargestBaryonYield!.Value)}."
            : $"None found, which is no proof that none exists: {search.Reason}";
        if (search is not { Card: { } card, Model: { } model })
        {
            return verdict;
        }

        IEnumerable<string> keys = card.Given.Select(key => $"{key.Name}={card[key]}");
        return $"{verdict}\nmodel:     {string.Join(' ', keys)}\n{ResultSummary.Of(model)}";
    }
}
