using HotNu.Results;
using HotNu.Studies;
using HotNu.Testing;

namespace HotNu.Benchmarks;

/// <summary>Whether the error bars are honest, against runs at a far smaller tolerance.</summary>
internal static class ErrorBar
{
    public static Result Tight(Card card, double tolerance = 1e-5) =>
        Solver.Solve(card.With(SettingKeys.Tolerance, tolerance));

    /// <param name="models">Of each kind with two states. The costly kinds get a third or a fifth as many.</param>
    public static bool Run(int models)
    {
        Console.WriteLine("| Models | Count | ok | Covered | Median error | Worst error / tolerance | Tight runs ok |");
        Console.WriteLine("|---|---|---|---|---|---|---|");
        var random = new RandomModels(2026);
        bool[] honest =
        [
            Row("two-steriles.csv", ReferenceFile.Cards("two-steriles"), OfBaryons),
            Row("paper", random.Typical(ModelKind.TwoStates, models), OfBaryons),
            Row("massive", random.Typical(ModelKind.Massive, models), OfBaryons),
            Row("either, thermal start", random.Typical(ModelKind.Thermal, models), OfBaryons),
            Row("full, both starts", random.Typical(ModelKind.Full, models), OfBaryons),
            Row("paper, three states", random.Typical(ModelKind.ThreeStates, models / 3), OfBaryons),
            Row("full, three states", random.Typical(ModelKind.FullThreeStates, models / 5), OfBaryons),
            Row("lepton yields at 1 GeV", random.Typical(ModelKind.Late, models / 5), OfLeptons),
        ];
        return honest.All(isHonest => isHonest);
    }

    private static Comparison OfBaryons(Card card)
    {
        (Result usual, Result tight) = (Solver.Solve(card), Tight(card));
        double error = Math.Abs(usual.BaryonYield - tight.BaryonYield);
        double relative = ReferenceFile.Deviation(usual.BaryonYield, tight.BaryonYield);
        return new(usual, tight.Converged, relative, error <= usual.BaryonYieldError);
    }

    private static Comparison OfLeptons(Card card)
    {
        (Result usual, Result tight) = (Solver.Solve(card), Tight(card, 1e-4));
        double error = (usual.Outcome.Yields - tight.Outcome.Yields).LeptonSize;
        double relative = ReferenceFile.LeptonDeviation(usual.Outcome.Yields, tight.Outcome.Yields);
        return new(usual, tight.Converged, relative, error <= usual.LeptonYieldError);
    }

    private static bool Row(string name, Card[] cards, Func<Card, Comparison> compare)
    {
        List<Comparison> all = InOrder.Map(cards, compare, CancellationToken.None);
        List<Comparison> ok = all.FindAll(one => one.Usual.Converged);
        double covered = 100.0 * all.Count(one => one.IsCovered) / all.Count;
        double median = Timing.Quantile(all.Select(one => one.Error), 0.5);
        Comparison worst = ok.MaxBy(one => one.Error)!;
        double excess = worst.Error / worst.Usual.Precision.Tolerance;
        int tightOk = all.Count(one => one.IsTightConverged);
        Console.WriteLine(
            $"| {name} | {all.Count} | {ok.Count} | {covered:0.0} % | {median:0e0} | {excess:0.0} | {tightOk} |"
        );
        if (excess > 2)
        {
            Console.WriteLine(Stress.Arguments(worst.Usual.Inputs));
        }

        return covered >= 98 && excess <= 2;
    }

    /// <summary>The error is relative, and is covered if the usual result's error bar is at least as large.</summary>
    private sealed record Comparison(Result Usual, bool IsTightConverged, double Error, bool IsCovered);
}
