using HotNu.Results;
using HotNu.Testing;

namespace HotNu.Benchmarks;

/// <summary>The time that "full" and its options take, each on the same random models as what it adds to.</summary>
internal static class OptionCost
{
    private const int Models = 200;

    public static void Run()
    {
        var random = new RandomModels(3);
        Card[] massive = random.Typical(ModelKind.Massive, Models);
        Card[] full = With(massive, SettingKeys.Physics, "full");
        Card[] late = random.Typical(ModelKind.Late, Models);
        Card[] anyMass = random.Typical(ModelKind.Full, Models);

        Console.WriteLine("| Models | Mean, ms | Median, ms |\n|---|---|---|");
        Row("massive, 0.5 to 100 GeV", massive);
        Row("the same with full", full);
        Row("and with theory_error", With(full, SettingKeys.TheoryError, "true"));
        Row("or with dilution", With(full, ObservableKeys.Dilution, "true"));
        Row("full, above 100 GeV", Array.FindAll(anyMass, card => card.Number(Keys.M) > 100));
        Row("full, down to 1 GeV", late);
    }

    private static Card[] With(Card[] cards, Key key, string value) =>
        Array.ConvertAll(cards, card => card.With(key.Name, value));

    private static void Row(string name, Card[] cards)
    {
        // The first solves compile the code and map the tables.
        Array.ForEach(cards[..5], card => Solver.Solve(card));
        double[] times = Array.ConvertAll(cards, card => 1e3 * Timing.Seconds(() => Solver.Solve(card)));
        Console.WriteLine($"| {name} | {times.Average():0.00} | {Timing.Quantile(times, 0.5):0.00} |");
    }
}
