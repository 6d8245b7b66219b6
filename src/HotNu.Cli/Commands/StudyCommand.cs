using System.CommandLine;
using System.Runtime.InteropServices;
using HotNu.Input;
using HotNu.Studies;
using static HotNu.Cli.Arguments;

namespace HotNu.Cli.Commands;

/// <summary>What scan and region share: an output that resumes, threads, shards and Slurm.</summary>
internal abstract class StudyCommand : Command
{
    private const PosixSignal FileTooLarge = (PosixSignal)25;

    /// <summary>Never disposed, since that signal may be handled only after the failed write has been reported.</summary>
    private static PosixSignalRegistration? quota;

    private readonly Argument<string[]> words;
    private readonly Option<string> output = Valued(
            "--out",
            "FILE.csv",
            "The output. If it is unfinished, the run goes on in it",
            required: true
        ),
        threads = Valued("--threads", "N", "The number of threads [default: all cores]"),
        seed = Valued("--seed", "S", "The seed of the quasi-random points [default: 0]"),
        shard = Valued("--shard", "I/N", "Do only part I of N, counted from 0; 'merge' joins the parts"),
        slurm = Valued(
            "--slurm",
            "N",
            "Submit N shards as a Slurm job array, and their merge. Options for sbatch follow '--'"
        );

    protected StudyCommand(
        string name,
        string description,
        string file,
        Option<string> own,
        Terminal terminal,
        string[] forSbatch
    )
        : base(name, description)
    {
        Own = own;
        Add(words = CardAndKeys(file));
        Array.ForEach([output, own, seed, threads, shard, slurm], Add);
        SetAction(parsed => Run(parsed, terminal, forSbatch));
    }

    /// <summary>The one option that the command adds.</summary>
    protected Option<string> Own { get; }

    protected abstract Study Create(ParseResult parsed, string[] words, int seed, Terminal terminal);

    private int Run(ParseResult parsed, Terminal terminal, string[] forSbatch)
    {
        string path = parsed.GetValue(output)!;
        var options = new RunOptions
        {
            Threads = (int?)parsed.Whole(threads, 1, Limits.Threads) ?? Environment.ProcessorCount,
            Shard = parsed.GetValue(shard) is { } part ? Shard.Parse(part) : Shard.Whole,
        };
        long? tasks = parsed.Whole(slurm, 1, SlurmArray.MostTasks);
        if (tasks is null ? forSbatch.Length > 0 : parsed.GetValue(shard) is not null)
        {
            throw new InputException(
                tasks is null
                    ? "options after '--' are for sbatch, and need --slurm N."
                    : "--slurm makes its own shards, and conflicts with --shard. Keep one."
            );
        }

        Study study = Create(parsed, parsed.GetValue(words)!, (int?)parsed.Whole(seed, 0, int.MaxValue) ?? 0, terminal);
        using var owner = study as IDisposable;
        if (tasks is not null)
        {
            IEnumerable<string> repeated = new[] { Own, seed, threads }
                .Where(option => parsed.GetValue(option) is not null)
                .Select(option => $"{option.Name}={parsed.GetValue(option)}");
            return new SlurmArray(study, path, (int)tasks, terminal).Submit(
                [Name, .. parsed.GetValue(words)!, .. repeated],
                forSbatch
            );
        }

        using var stop = new CancellationTokenSource();
        void Stop(PosixSignalContext signal)
        {
            // A second Ctrl-C ends the process at once, which loses no finished row either.
            signal.Cancel = !stop.IsCancellationRequested;
            stop.Cancel();
        }

        using PosixSignalRegistration? interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop),
            terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        quota ??= OperatingSystem.IsWindows()
            ? null
            : PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true);
        Tally tally = terminal.WithProgress(Name, progress =>
            study.WriteCsv(path, options with { Progress = progress, Cancellation = stop.Token })
        );
        return Summary.Report(tally, path, terminal);
    }
}

internal sealed class ScanCommand(Terminal terminal, string[] forSbatch)
    : StudyCommand(
        "scan",
        "Solve each point of a grid, a sample or a table",
        "CARD|TABLE.csv",
        Valued("--samples", "N", "Take N quasi-random points of the ranges, in place of their grid"),
        terminal,
        forSbatch
    )
{
    protected override Study Create(ParseResult parsed, string[] words, int seed, Terminal terminal)
    {
        (string? path, Card overrides) = Split(words);
        long? samples = parsed.Whole(Own, 1, Limits.Points);
        return path is null
            ? new Scan(overrides, samples, seed)
            : Scan.Load(path, overrides, samples, seed, terminal.Notice);
    }
}

internal sealed class RegionCommand(Terminal terminal, string[] forSbatch)
    : StudyCommand(
        "region",
        "Find, for each mass, the smallest and largest mixing that gives the observed Y_B",
        "CARD",
        Valued("--mixing", "U2|U2_e|U2_mu|U2_tau", "The mixing to bound [default: U2]"),
        terminal,
        forSbatch
    )
{
    protected override Study Create(ParseResult parsed, string[] words, int seed, Terminal terminal) =>
        new Region(ReadCard(words, terminal), parsed.GetValue(Own) ?? Keys.U2.Name, seed, terminal.Notice);
}
