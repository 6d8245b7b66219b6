using HotNu.Results;
using HotNu.Studies;
using HotNu.Testing;

namespace HotNu.Benchmarks;

/// <summary>Random models over the whole allowed range. Each that does not converge is printed as arguments of solve.</summary>
internal static class Stress
{
    public static bool Run(int models)
    {
        var random = new RandomModels(7);
        (int ok, int notFinite, double slowest) = (0, 0, 0);
        double seconds = Timing.Seconds(() =>
            InOrder.Run(
                Enumerable.Range(0, models).Select(_ => random.Anywhere()),
                Timed,
                point =>
                {
                    (Card card, Result result, double time) = point;
                    ok += result.Converged ? 1 : 0;
                    notFinite += Array.TrueForAll(ResultColumns.Numeric, column =>
                        double.IsFinite(column.Value(result))
                    )
                        ? 0
                        : 1;
                    slowest = Math.Max(slowest, time);
                    if (!result.Converged)
                    {
                        Console.WriteLine(
                            $"Y_B {result.BaryonYield:0.0e0} +- {result.BaryonYieldError:0.0e0}, U2 {result.Model.TotalMixing:0e0}, |h| {result.Model.LargestCoupling():0e0}, "
                                + $"{result.Outcome.Steps} x {result.Outcome.Modes}: {string.Join(' ', card.Names.Select(name => $"{name}={card[name]}"))}"
                        );
                    }
                },
                Environment.ProcessorCount,
                CancellationToken.None
            )
        );
        Console.WriteLine(
            $"{ok} of {models} ok, {notFinite} not finite, in {seconds:0} s; the slowest took {slowest:0.0} s."
        );
        return notFinite == 0 && ok >= 0.995 * models;
    }

    private static (Card, Result, double) Timed(Card card)
    {
        Result result = null!;
        double seconds = Timing.Seconds(() => result = Solver.Solve(card));
        return (card, result, seconds);
    }
}
