using HotNu.Plots;
using HotNu.Results;
using HotNu.Testing;

namespace HotNu.Benchmarks;

/// <summary>The error against the time, as the tolerance falls.</summary>
internal static class Tradeoff
{
    public static void Plot(string picture)
    {
        Card[] cards = [.. ReferenceFile.Rows("two-steriles").Select(row => row.Card)];
        double[] exact = Array.ConvertAll(cards, card =>
            Solver.Solve(card.With(SettingKeys.Tolerance, 1e-6)).BaryonYield
        );
        double[] tolerances = [1e-2, 3e-3, 1e-3, 3e-4, 1e-4, 3e-5, 1e-5];
        (double Milliseconds, double[] Errors)[] runs = Array.ConvertAll(tolerances, tolerance =>
        {
            Card[] set = Array.ConvertAll(cards, card => card.With(SettingKeys.Tolerance, tolerance));
            double[] errors =
            [
                .. set.Zip(exact, (card, value) => ReferenceFile.Deviation(Solver.Solve(card).BaryonYield, value)),
            ];
            return (
                1e3 * Timing.Median(3, () => () => Array.ForEach(set, card => Solver.Solve(card))) / set.Length,
                errors
            );
        });
        double[] times = [.. runs.Select(run => run.Milliseconds)],
            medians = [.. runs.Select(run => Timing.Quantile(run.Errors, 0.5))];
        var panel = new Panel(
            Scale.Log("mean time for a point / ms", times, 0.05),
            Scale.Log("error of Y_{B} / (|Y_{B}| + 10⁻¹²)", [.. medians, .. tolerances], 0.05)
        );
        panel.Curve("tolerance", times, tolerances);
        panel.Curve("worst of 60", times, runs.Select(run => run.Errors.Max()));
        panel.Curve("median", times, medians);
        using var figure = new Figure([panel]);
        figure.Save(picture);
    }
}
