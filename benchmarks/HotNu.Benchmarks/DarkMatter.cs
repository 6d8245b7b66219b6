using System.Diagnostics;
using HotNu.Relics;
using HotNu.Results;
using HotNu.Testing;

namespace HotNu.Benchmarks;

/// <summary>The accuracy and the speed of the keV state. All times are processor times.</summary>
internal static class DarkMatter
{
    /// <summary>The tight run has this many cells, or twice as many as the usual one if that is more.</summary>
    private const int TightCells = 1024;

    /// <summary>s/T³ at the 10 GeV where sterile-dm starts, in its own equation of state.</summary>
    private const double EntropyOfSterileDm = 37.01;

    /// <summary>How often the error bar covers the distance to a tight run.</summary>
    public static bool ErrorBar(int points)
    {
        var states = new RandomKevStates(seed: 26);
        List<double> errors = [];
        int covered = 0;
        for (int i = 0; i < points; i++)
        {
            Card card = states.Next();
            Result result = Solver.Solve(card);
            (KevRelic relic, _, Production problem) = DarkMatterModule.Instance.Of(result.Universe);
            int cells = Math.Max(TightCells, 2 * relic.Spectrum.Cells.Count);
            double tight = relic.State.Density(ProductionPass.WithCells(problem, cells).Yield);
            double miss = Math.Abs(result["omega_dm"] - tight);
            errors.Add(miss / tight);
            covered += miss <= result["omega_dm_error"] ? 1 : 0;
            if (miss > result["omega_dm_error"])
            {
                Console.WriteLine(
                    $"{miss / tight:0.0000} for {result["omega_dm_error"] / tight:0.0000}: {Stress.Arguments(card)}"
                );
            }
        }

        Console.WriteLine(
            $"The error bar covers {covered} of {points}. "
                + $"The median error is {Timing.Quantile(errors, 0.5):0.0e0}, and the largest {errors.Max():0.0e0}."
        );
        return covered >= 0.97 * points;
    }

    /// <summary>Random points that stand alone, and random chains. Each that does not converge is printed.</summary>
    public static bool Survey(int points, int chains)
    {
        var states = new RandomKevStates(seed: 7);
        var alone = new RandomKevStates(seed: 7);
        var random = new Random(7);
        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        Card Chain() =>
            states
                .Next()
                .Without(DarkMatterKeys.InitialYields)
                .With("physics", "full")
                .With("ordering", random.Next(2) == 0 ? "normal" : "inverted")
                .With("M", Between(1, 100))
                .With("dM", Between(1e-12, 1e-5))
                .With("re_z", Math.PI * random.NextDouble())
                .With("im_z", 10 * random.NextDouble() - 5)
                .With("phi1", Math.Tau * random.NextDouble())
                .With("delta", Math.Tau * random.NextDouble());

        return Survey("standing alone", points, alone.Next) & Survey("as a chain", chains, Chain);
    }

    /// <summary>Both codes in turn, at a weak resonance and at the example of sterile-dm.</summary>
    /// <param name="folder">That of sterile-dm, with its program sterile-nu and its params.ini.</param>
    public static void CompareWithSterileDm(string folder)
    {
        (double Mass, double Mixing, double Yield)[] points = [(7.1, 1e-10, 1.081e-5), (7.115, 4e-11, 8.027e-5)];
        string file = Path.GetTempFileName();
        Console.WriteLine(
            "| M_dm | sin2_2theta_mu | Y_mu | sterile-dm, s | HotNu, ms | Ratio |\n|---|---|---|---|---|---|"
        );
        foreach ((double mass, double mixing, double yield) in points)
        {
            IEnumerable<string> settings = File.ReadLines(Path.Join(folder, "params.ini"))
                .Where(line => line.Split('=')[0].Trim() is not ("ms" or "s2" or "leptasymi"));
            File.WriteAllLines(
                file,
                [
                    .. settings,
                    $"ms = {1e-3 * mass:E6}",
                    $"s2 = {mixing:E6}",
                    $"leptasymi = {EntropyOfSterileDm * yield:E6}",
                ]
            );
            Card card = Card.Empty.With("M_dm", mass).With("sin2_2theta_mu", mixing).With("Y_mu_initial", yield);
            double Ours() =>
                Timing.Quantile(Enumerable.Range(0, 50).Select(_ => Timing.CpuSeconds(() => Solver.Solve(card))), 0.5);

            (double before, double theirs, double after) = (Ours(), TheirSeconds(folder, file), Ours());
            double ours = (before + after) / 2;
            Console.WriteLine($"| {mass} | {mixing} | {yield} | {theirs:0.0} | {1e3 * ours:0.0} | {theirs / ours:0} |");
        }

        File.Delete(file);
    }

    private static bool Survey(string kind, int count, Func<Card> draw)
    {
        List<double> seconds = [];
        (int ok, int notFinite) = (0, 0);
        for (int i = 0; i < count; i++)
        {
            (Card card, Result result) = (draw(), null!);
            seconds.Add(Timing.CpuSeconds(() => result = Solver.Solve(card)));
            bool isFinite = double.IsFinite(result["omega_dm_error"] + result["m_thermal"] + result["xi_bbn"]);
            (ok, notFinite) = (ok + (result.Converged ? 1 : 0), notFinite + (isFinite ? 0 : 1));
            if (!result.Converged || !isFinite)
            {
                Console.WriteLine($"{ResultColumns.WarningCodes(result)}: {Stress.Arguments(card)}");
            }
        }

        Console.WriteLine(
            $"{ok} of {count} {kind} are ok, and {notFinite} not finite. The median took "
                + $"{1e3 * Timing.Quantile(seconds, 0.5):0.0} ms, "
                + $"the mean {1e3 * seconds.DefaultIfEmpty().Average():0.0} ms, "
                + $"and the slowest {seconds.DefaultIfEmpty().Max():0.0} s."
        );
        return notFinite == 0;
    }

    /// <summary>The processor time of a process can be read only while it runs.</summary>
    private static double TheirSeconds(string folder, string file)
    {
        var start = new ProcessStartInfo(Path.GetFullPath(Path.Join(folder, "sterile-nu")), [file])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            Environment = { ["OMP_NUM_THREADS"] = "1" },
        };
        using Process process = Process.Start(start)!;
        process.BeginOutputReadLine();
        double seconds = 0;
        while (!process.WaitForExit(50))
        {
            try
            {
                process.Refresh();
                seconds = process.TotalProcessorTime.TotalSeconds;
            }
            catch (Exception e) when (e is InvalidOperationException or System.ComponentModel.Win32Exception)
            {
                // It has ended since the wait.
            }
        }

        return process.ExitCode == 0 ? seconds : throw new InvalidOperationException("sterile-nu failed.");
    }
}
