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

    private static readonly StudyOption Mixing = new(
        new ChoiceKey("mixing", "the mixing to bound", Keys.U2.Name, [.. CoreFields.Mixings.Select(f => f.Name)]),
        "U2|U2_e|U2_mu|U2_tau"
    );

    public static readonly StudyKind[] All =
    [
        new("fit", "Find every value of one key at which Y_B equals a target")
        {
            Options = [Vary, Target],
            Answer = AnswerFit,
        },
        new("region", "Find, for each mass, the smallest and largest mixing that gives the observed Y_B")
        {
            Options = [Mixing, StudyOption.Seed],
            Rows = request => new Region(request.ReadCard(), request.Text(Mixing)!, request.Seed, request.Notice),
        },
    ];

    private static StudyAnswer AnswerFit(StudyRequest request, CancellationToken cancellation)
    {
        double target = request.Number(Target) ?? Result.ObservedBaryonYield;
        var fit = Fit.Find(request.ReadCard(), request.Text(Vary)!, target, cancellation);
        string Line(Result result) =>
            $"{fit.Key} = {Numbers.Short(fit.ValueOf(result), 8)}   Y_B = {Scientific(result.BaryonYield)}   "
            + $"U2 = {Scientific(result.Model.TotalMixing)}   {result.Status}";

        if (fit.Invalid > 0)
        {
            request.Notice(
                $"{fit.Invalid} of the values tried are no allowed model, so part of the range was left out."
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
}
