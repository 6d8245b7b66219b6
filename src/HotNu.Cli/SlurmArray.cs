using System.ComponentModel;
using System.Diagnostics;
using HotNu.Input;
using HotNu.Output;
using HotNu.Studies;

namespace HotNu.Cli;

/// <summary>A study as a Slurm job array with a dependent merge. Its parts, scripts and logs lie in a folder beside the output.</summary>
internal sealed class SlurmArray(Study study, string output, int tasks, Terminal terminal)
{
    /// <summary>Slurm's default limit on an array.</summary>
    public const int MostTasks = 1000;

    private readonly string folder = Path.GetFullPath(output) + ".slurm";

    /// <summary>One word to the shell, whatever it holds.</summary>
    public static string Quote(string word) => $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";

    /// <summary>Submits the shards that are neither finished nor in the queue.</summary>
    /// <param name="command">The arguments that define the study.</param>
    /// <param name="options">The user's options for sbatch. They are passed as arguments, and never enter a script.</param>
    public int Submit(string[] command, string[] options)
    {
        if (folder.Any(letter => letter == '\\' || char.IsControl(letter)))
        {
            throw new InputException(
                $"--out = '{InputException.Show(Path.GetFullPath(output))}' cannot be used with Slurm. The path must have no backslash or control character."
            );
        }

        if (
            File.Exists(output)
            && Progress(output, Shard.Whole) is { } whole
            && whole.Rows == study.Count * study.RowsPerPoint
        )
        {
            return Summary.Report(whole, output, terminal);
        }

        // squeue comes first: where there is no Slurm, nothing is written.
        (string Job, string Task)[] queued =
        [
            .. Run("squeue", "--noheader", "--array", "--me", "--format=%F %K %Z")
                .Split('\n')
                .Select(line => line.Split(' ', 3))
                .Where(fields => fields.Length == 3 && fields[2] == folder)
                .Select(fields => (fields[0], fields[1])),
        ];

        // Each part gets its record now, so that a task refuses to run if the card is changed while it waits.
        int[] unfinished =
        [
            .. Enumerable
                .Range(0, tasks)
                .Where(task =>
                    queued.Any(job => job.Task == $"{task}")
                    || Progress(Part(task), new(task, tasks)).Rows
                        < new Shard(task, tasks).Share(study.Count) * study.RowsPerPoint
                ),
        ];
        if (unfinished.Length == 0)
        {
            return Summary.Report(Shards.Merge(Enumerable.Range(0, tasks).Select(Part), output), output, terminal);
        }

        int[] due = [.. unfinished.Where(task => !queued.Any(job => job.Task == $"{task}"))];
        string[] running = [.. queued.Where(job => job.Task != "N/A").Select(job => job.Job).Distinct()];
        if (due.Length > 0)
        {
            string threads = command.Any(word => word.StartsWith("--threads=", StringComparison.Ordinal))
                ? ""
                : " --threads \"${SLURM_CPUS_PER_TASK:-1}\"";
            string task =
                $"{Words(command)}{threads} --shard \"$SLURM_ARRAY_TASK_ID/{tasks}\" --out {Quote(Path.Join(folder, "part-"))}\"$SLURM_ARRAY_TASK_ID.csv\"";
            running = [.. running, Sbatch("task", task, "%a", options, $"--array={Ranges(due)}")];
        }

        // With afterok, one failed task would leave the merge pending for ever. This way it runs, and names what is missing.
        string merge =
            due.Length == 0 && queued.FirstOrDefault(job => job.Task == "N/A").Job is { } waiting
                ? waiting
                : Sbatch(
                    "merge",
                    Words(["merge", .. Enumerable.Range(0, tasks).Select(Part), "--out", Path.GetFullPath(output)]),
                    "%j",
                    options,
                    $"--dependency=afterany:{string.Join(':', running)}"
                );
        terminal.Say(
            $"{tasks - unfinished.Length} of {tasks} shards are finished, {unfinished.Length - due.Length} were in the queue, and {due.Length} are now submitted"
                + $"{(due.Length > 0 ? $" ({Ranges(due)}) as job {running[^1]}" : "")}. Job {merge} merges them into {output}. Logs are in {folder}."
        );
        return Program.Success;
    }

    private static string Ranges(int[] tasks) =>
        string.Join(
            ',',
            tasks
                .Index()
                .GroupBy(task => task.Item - task.Index, task => task.Item)
                .Select(run => run.Count() > 1 ? $"{run.First()}-{run.Last()}" : $"{run.First()}")
        );

    private static string Words(IEnumerable<string> arguments)
    {
        string host = Environment.ProcessPath!;
        string[] program =
            Path.GetFileNameWithoutExtension(host) == "dotnet" ? [host, Environment.GetCommandLineArgs()[0]] : [host];
        return string.Join(' ', program.Concat(arguments).Select(Quote));
    }

    private static string Run(string program, params string[] arguments)
    {
        try
        {
            using Process process = Process.Start(
                new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true }
            )!;
            string printed = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return process.ExitCode == 0
                ? printed
                : throw new IOException(
                    $"{program} failed with exit code {process.ExitCode}. The same command tries again."
                );
        }
        catch (Win32Exception)
        {
            throw new InputException(
                $"--slurm needs Slurm, but {program} was not found. Without Slurm, use --shard I/N and merge."
            );
        }
    }

    private string Part(int task) => Path.Join(folder, $"part-{task}.csv");

    private Tally Progress(string path, Shard shard)
    {
        using StudyFile file = study.Open(path, shard);
        return file.Tally;
    }

    private string Sbatch(string name, string command, string logSuffix, string[] options, string ours)
    {
        string script = Path.Join(folder, name + ".sh");
        OutputFile.Write(script, $"#!/bin/sh\ncd {Quote(Environment.CurrentDirectory)} || exit 1\nexec {command}\n");

        // Slurm expands '%' in the whole path of a log.
        string log = Path.Join(folder.Replace("%", "%%", StringComparison.Ordinal), $"{name}-{logSuffix}.log");
        return Run(
                "sbatch",
                [
                    $"--job-name=hotnu-{name}",
                    $"--output={log}",
                    .. options,
                    "--parsable",
                    $"--chdir={folder}",
                    ours,
                    script,
                ]
            )
            .Trim()
            .Split(';')[0];
    }
}
