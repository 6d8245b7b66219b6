using HotNu.Results;
using HotNu.Testing;

namespace HotNu.Benchmarks;

/// <summary>What separate masses cost, and whether one mass serves where it is used in their place.</summary>
internal static class KinematicsCheck
{
    public static bool Run(int models)
    {
        var random = new RandomModels(22);
        Console.WriteLine("| Masses, GeV | Tolerance | Median jump / tolerance | Largest |\n|---|---|---|---|");
        Card[] pairs = random.Typical(ModelKind.Full, models);
        double largest = 0;
        foreach (double tolerance in new[] { 1e-2, 1e-3, 1e-4 })
        {
            foreach (IGrouping<bool, Card> byMass in pairs.GroupBy(card => card.Number(Keys.M) > 100))
            {
                IEnumerable<Card> cards = byMass.Select(card => card.With(SettingKeys.Tolerance, tolerance));
                double[] jumps = [.. cards.Select(card => KinematicJump.Of(KinematicJump.AtParting(card)) / tolerance)];
                string masses = byMass.Key ? "above 100" : "below 100";
                Console.WriteLine(
                    $"| {masses} | {tolerance:0e0} | {Timing.Quantile(jumps, 0.5):0.0e0} | {jumps.Max():0.000} |"
                );
                largest = Math.Max(largest, jumps.Max());
            }
        }

        Card[] spread = random.Typical(ModelKind.Spread, models);
        double Seconds(Card card) => Timing.CpuSeconds(() => Solver.Solve(card));
        (double Separate, double Common)[] Round() =>
            [.. spread.Select(card => (Seconds(card), Seconds(card.With("kinematics", "common"))))];

        // The first round fills the ladders of the rates, for both.
        Round();
        (double Separate, double Common)[] times = Round();
        double[] ratios = [.. times.Select(time => time.Separate / time.Common)];
        (double separate, double common) = (times.Average(time => time.Separate), times.Average(time => time.Common));
        Console.WriteLine(
            $"Separate masses take {1e3 * separate:0.0} ms, {separate / common:0.0} times as long as one in total. "
                + $"The median ratio is {Timing.Quantile(ratios, 0.5):0.0}, and {ratios.Count(r => r > 3)} exceed 3."
        );
        return largest < 1;
    }
}
