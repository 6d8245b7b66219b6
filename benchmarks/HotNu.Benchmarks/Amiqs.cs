using System.Diagnostics;
using HotNu.Results;

namespace HotNu.Benchmarks;

/// <summary>Both codes on the same files amiqs_A.ini to amiqs_G.ini, point by point in one run.</summary>
internal static class Amiqs
{
    private const int Rounds = 21;

    /// <param name="binary">An optimised amiqs, in the folder from which it finds its rate tables.</param>
    /// <param name="points">The folder of the input files.</param>
    public static void Compare(string binary, string points)
    {
        binary = Path.GetFullPath(binary);
        string quiet = Path.Join(Directory.CreateTempSubdirectory().FullName, "point.ini");
        Console.WriteLine(
            "| Point | amiqs Y_B | amiqs, ms | HotNu Y_B | HotNu, ms | Ratio |\n|---|---|---|---|---|---|"
        );
        (double theirTotal, double ourTotal) = (0, 0);
        foreach (char name in "ABCDEFG")
        {
            // amiqs is spared its printing and its history file.
            string file = Path.Join(points, $"amiqs_{name}.ini");
            File.WriteAllLines(quiet, [.. File.ReadLines(file), "info = 0", "safe = 0"]);
            var card = Card.Load(file);

            // The two take turns, so that a busy machine slows both alike.
            (double Theirs, double Ours)[] rounds =
            [
                .. Enumerable.Range(0, Rounds).Select(_ => (TheirSeconds(binary, quiet), OurSeconds(card))),
            ];
            double theirs = Timing.Quantile(rounds.Select(round => round.Theirs), 0.5);
            double ours = Timing.Quantile(rounds.Select(round => round.Ours), 0.5);
            string theirResult = File.ReadAllText(Path.Join(Path.GetDirectoryName(binary), "../output/res.dat"));
            (theirTotal, ourTotal) = (theirTotal + theirs, ourTotal + ours);
            string theirYield = Numbers.Short(Numbers.Parse(theirResult), 3);
            string ourYield = Numbers.Short(Solver.Solve(card).BaryonYield);
            PrintRow($"{name}", theirYield, theirs, ourYield, ours);
        }

        PrintRow("All", "", theirTotal, "", ourTotal);
        Directory.Delete(Path.GetDirectoryName(quiet)!, recursive: true);
    }

    /// <summary>With no argument amiqs loads its tables and stops. That start-up is left out.</summary>
    private static double TheirSeconds(string binary, string file)
    {
        double startUp = Timing.Seconds(() => Run(binary));
        return Timing.Seconds(() => Run(binary, file)) - startUp;
    }

    private static double OurSeconds(Card card) => Timing.Median(20, () =>
        {
            Card perturbed = Timing.Perturbed(card);
            return () =>
                _ = Solver.Solve(perturbed).Converged
                    ? 0
                    : throw new InvalidOperationException($"{Stress.Arguments(perturbed)} did not converge.");
        });

    private static void PrintRow(string name, string theirYield, double theirs, string ourYield, double ours) =>
        Console.WriteLine(
            $"| {name} | {theirYield} | {1e3 * theirs:0} | {ourYield} | {1e3 * ours:0.00} | {theirs / ours:0} |"
        );

    private static void Run(string binary, params string[] arguments)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(binary, arguments)
            {
                WorkingDirectory = Path.GetDirectoryName(binary),
                RedirectStandardOutput = true,
            }
        )!;
        process.StandardOutput.ReadToEnd();
        process.WaitForExit();
    }
}
