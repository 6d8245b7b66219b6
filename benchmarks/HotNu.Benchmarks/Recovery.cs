using HotNu.Results;
using HotNu.Studies;
using HotNu.Testing;

namespace HotNu.Benchmarks;

/// <summary>
/// Draws viable models, gives a search only their mass, ordering and mixings, and counts what it finds.
/// </summary>
internal static class Recovery
{
    /// <summary>A drawn model counts as viable if |Y_B| is from once to this many times the observed value.</summary>
    private const double LargestSurplus = 1.5;

    private static readonly string[] Physics = ["paper", "massive", "full"];

    /// <summary>Whether it finds 99 in 100 of two states, and 28 in 30 of three.</summary>
    public static bool Run(int twoStates, int threeStates) =>
        Trial(ModelKind.TwoStates, twoStates) >= twoStates * 99 / 100
        & Trial(ModelKind.ThreeStates, threeStates) >= threeStates * 28 / 30;

    private static int Trial(ModelKind kind, int count)
    {
        List<double> seconds = [];
        List<Deviation> found = [];
        foreach (Result drawn in Viable(kind).Take(count))
        {
            Card target = TargetOf(drawn);
            TimeSpan before = Environment.CpuUsage.TotalTime;
            var search = ModelSearch.Find(target, new() { States = drawn.Model.States });
            seconds.Add((Environment.CpuUsage.TotalTime - before).TotalSeconds);
            if (search.Found && Deviation.Of(search.Model!, drawn) is { Yield: <= 0.01, Mixing: <= 0.02 } deviation)
            {
                found.Add(deviation);
            }
            else
            {
                Console.WriteLine($"Missed, as {search.Reason ?? "it does not solve again."}\n{drawn.Inputs.ToToml()}");
            }
        }

        if (found.Count > 0)
        {
            seconds.Sort();
            Console.WriteLine(
                $"{kind}: {found.Count} of {count} found. Solved again, Y_B is within {found.Max(d => d.Yield):P2} "
                    + $"and the mixings within {found.Max(d => d.Mixing):P4}. "
                    + $"CPU time: median {seconds[count / 2]:F2} s, longest {seconds[^1]:F2} s."
            );
        }

        return found.Count;
    }

    /// <summary>The physics take turns, so that each has its share of the viable models.</summary>
    private static IEnumerable<Result> Viable(ModelKind kind)
    {
        var random = new RandomModels(seed: 14);
        for (int i = 0; ; i++)
        {
            string physics = Physics[i % Physics.Length];
            ModelKind range = kind == ModelKind.TwoStates && physics != "paper" ? ModelKind.Massive : kind;
            Result result;
            do
            {
                result = Solver.Solve(random.Typical(range).With("physics", physics));
            } while (!IsViable(result));
            yield return result;
        }
    }

    private static bool IsViable(Result result) =>
        result.Converged
        && Math.Abs(result.BaryonYield) / Result.ObservedBaryonYield is >= 1 and <= LargestSurplus
        && Observables.Seesaw.LoopShare(result.Model) <= Observables.Seesaw.LargestLoopShare;

    private static Card TargetOf(Result drawn)
    {
        IEnumerable<string> held = ["M", "ordering", "physics"];
        IEnumerable<string> mixings = Keys.TargetFlavours.Select((key, a) => $"{key.Name}={drawn.Model.Mixing(a):R}");
        return Card.Parse([.. held.Select(key => $"{key}={drawn.Inputs[key]}"), .. mixings]);
    }

    /// <summary>
    /// How far an answer, solved again at a tight tolerance, is from the observed Y_B and the mixings.
    /// </summary>
    private sealed record Deviation(double Yield, double Mixing)
    {
        public static Deviation Of(Result answer, Result drawn)
        {
            Result again = Solver.Solve(answer.Inputs.With("tolerance", 3e-5));
            double Off(int flavour) => Math.Abs(again.Model.Mixing(flavour) / drawn.Model.Mixing(flavour) - 1);
            return new(Math.Abs(again.BaryonYield / Result.ObservedBaryonYield - 1), Enumerable.Range(0, 3).Max(Off));
        }
    }
}
