using HotNu.Results;
using HotNu.Studies;
using HotNu.Testing;

namespace HotNu.Benchmarks;

/// <summary>Whether Y_B_error is honest, against runs at a hundredth of the tolerance.</summary>
internal static class ErrorBar
{
    public static Result Tight(Card card) => Solver.Solve(card.With(SettingKeys.Tolerance, 1e-5));

    public static bool Run(int models)
    {
        Console.WriteLine(
            "| Models | Count | ok | Covered | Median error | Median bar | Worst error / tolerance | Tight runs ok |\n|---|---|---|---|---|---|---|---|"
        );
        var random = new RandomModels(2026);
        bool honest = Row("two-steriles.csv", [.. ReferenceFile.Rows("two-steriles").Select(row => row.Card)]);
        foreach (ModelKind kind in Enum.GetValues<ModelKind>())
        {
            honest &= Row(
                $"{kind}",
                [
                    .. Enumerable
                        .Range(0, kind == ModelKind.TwoStates ? 3 * models : models)
                        .Select(_ => random.Typical(kind)),
                ]
            );
        }

        return honest;
    }

    private static bool Row(string name, Card[] cards)
    {
        List<(Result Usual, Result Tight)> pairs = InOrder.Map(
            cards,
            card => (Solver.Solve(card), Tight(card)),
            CancellationToken.None
        );
        double[] errors =
        [
            .. pairs.Select(pair => ReferenceFile.Deviation(pair.Usual.BaryonYield, pair.Tight.BaryonYield)),
        ];
        double covered = pairs.Average(pair =>
            Math.Abs(pair.Usual.BaryonYield - pair.Tight.BaryonYield) <= pair.Usual.BaryonYieldError ? 100 : 0
        );
        double bar = Timing.Quantile(
            pairs.Select(pair =>
                ReferenceFile.Deviation(pair.Usual.BaryonYield + pair.Usual.BaryonYieldError, pair.Usual.BaryonYield)
            ),
            0.5
        );
        double worst = errors.Where((_, i) => pairs[i].Usual.Converged).Max() / pairs[0].Usual.Precision.Tolerance;
        Console.WriteLine(
            $"| {name} | {cards.Length} | {pairs.Count(pair => pair.Usual.Converged)} | {covered:0.0} % | {Timing.Quantile(errors, 0.5):0e0} | {bar:0e0} | {worst:0.0} | {pairs.Count(pair => pair.Tight.Converged)} |"
        );
        if (worst > 3)
        {
            Console.WriteLine(
                cards[Array.IndexOf(errors, errors.Where((_, i) => pairs[i].Usual.Converged).Max())].ToToml()
            );
        }

        return covered >= 95 && worst <= 3;
    }
}
