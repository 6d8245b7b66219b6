using System.ComponentModel;
using System.Diagnostics;
using HotNu.Input;
using HotNu.Output;

namespace HotNu.Cli;

/// <summary>Talks to Slurm about the jobs of one folder, which is how it knows them again.</summary>
internal sealed class SlurmClient(string folder, SbatchOptions options)
{
    /// <summary>One word to the shell, whatever it holds.</summary>
    public static string Quote(string word) => $"'{word.Replace("'", "'\\''", StringComparison.Ordinal)}'";

    /// <summary>In any partition, hidden or not.</summary>
    public List<Job> Queued()
    {
        string[] where = options.Clusters is null ? [] : [$"--clusters={options.Clusters}"];
        string listing = Run("squeue", ["--noheader", "--array", "--all", "--me", "--format=%F %K %Z", .. where]);
        List<Job> jobs = [];
        foreach (string line in listing.Split('\n'))
        {
            if (line.Split(' ', 3) is [string id, string task, string workingFolder] && IsOurs(workingFolder))
            {
                jobs.Add(new(id, int.TryParse(task, out int index) ? index : null));
            }
        }

        return jobs;
    }

    /// <summary>Returns the id of the job.</summary>
    /// <param name="name">Of the script and its logs.</param>
    /// <param name="command">Shell text, which runs in the current folder.</param>
    /// <param name="logSuffix">Slurm's pattern that tells the logs apart.</param>
    /// <param name="ours">An option that no option of the user's may override.</param>
    public string Submit(string name, string command, string logSuffix, string ours)
    {
        string script = Path.Join(folder, name + ".sh");
        OutputFile.Write(script, $"#!/bin/sh\ncd {Quote(Environment.CurrentDirectory)} || exit 1\nexec {command}\n");

        // Slurm expands '%' in the whole path of a log.
        string log = Path.Join(folder.Replace("%", "%%", StringComparison.Ordinal), $"{name}-{logSuffix}.log");
        string[] defaults = [$"--job-name=hotnu-{name}", $"--output={log}", "--open-mode=append"];
        string printed = Run(
            "sbatch",
            [.. defaults, .. options.Passed, "--parsable", $"--chdir={folder}", ours, script]
        );
        return printed.Trim().Split(';')[0];
    }

    /// <summary>These variables would hide our jobs in the queue, or make an array of the merge.</summary>
    private static bool Misleads(string variable) =>
        variable.StartsWith("SQUEUE_", StringComparison.Ordinal) || variable == "SBATCH_ARRAY_INX";

    private static string Run(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true };
        foreach (string variable in start.Environment.Keys.Where(Misleads).ToArray())
        {
            start.Environment.Remove(variable);
        }

        try
        {
            using Process process = Process.Start(start)!;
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

    private bool IsOurs(string workingFolder) =>
        workingFolder.EndsWith(SlurmArray.FolderSuffix, StringComparison.Ordinal)
        && RealPath.Of(workingFolder) == folder;

    /// <summary>A task of an array, or the merge, which has no task.</summary>
    public sealed record Job(string Id, int? Task);
}
