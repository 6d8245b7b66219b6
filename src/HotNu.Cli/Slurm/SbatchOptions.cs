using System.Text.RegularExpressions;
using HotNu.Input;

namespace HotNu.Cli;

/// <summary>What follows '--', less the options that would clash with ours. They never enter a script.</summary>
internal sealed partial class SbatchOptions
{
    private readonly List<string> passed = [];

    public SbatchOptions(string[] words, int tasks, Action<string> notice)
    {
        Queue<string> rest = new(words);
        while (rest.TryDequeue(out string? word))
        {
            string Value() => AttachedValue(word) ?? (rest.TryDequeue(out string? next) ? next : "");
            if (Is(word, "--array", "-a"))
            {
                Throttle = ThrottleOf(Value(), tasks);
            }
            else if (Is(word, "--clusters", "-M") || word.Split('=')[0] == "--cluster")
            {
                Clusters = Value();
                passed.Add($"--clusters={Clusters}");
            }
            else if (Is(word, "--chdir", "-D"))
            {
                notice($"--chdir={Value()} has no effect, as the tasks work in the current folder.");
            }
            else
            {
                passed.Add(Is(word, "--wrap") || Is(word, "--test-only") ? throw Clash(word) : word);
            }
        }
    }

    public IReadOnlyList<string> Passed => passed;

    /// <summary>Empty, or %N for at most N shards at a time.</summary>
    public string Throttle { get; } = "";

    /// <summary>Where the jobs go, if not to the local cluster.</summary>
    public string? Clusters { get; }

    /// <summary>sbatch takes any clear start of a long option, which for these is three letters.</summary>
    private static bool Is(string word, string longName, string? shortName = null)
    {
        string name = word.Split('=')[0];
        bool isLong = name.Length >= "--abc".Length && longName.StartsWith(name, StringComparison.Ordinal);
        return isLong || (shortName is not null && word.StartsWith(shortName, StringComparison.Ordinal));
    }

    private static string? AttachedValue(string word) =>
        word switch
        {
            ['-', '-', ..] => word.Split('=', 2).ElementAtOrDefault(1),
            { Length: > 2 } => word[2..],
            _ => null,
        };

    private static string ThrottleOf(string array, int tasks)
    {
        Match parts = ArrayParts().Match(array);
        string all = $"0-{tasks - 1}";
        return parts.Success && (parts.Groups["tasks"].Value is "" || parts.Groups["tasks"].Value == all)
            ? parts.Groups["throttle"].Value
            : throw new InputException(
                $"--array={InputException.Show(array)} conflicts with --slurm {tasks}, which makes the array {all}. "
                    + $"To run at most 2 shards at a time, write --array={all}%2."
            );
    }

    private static InputException Clash(string word) =>
        new($"sbatch's {InputException.Show(word)} cannot be used with --slurm, which submits scripts of its own.");

    [GeneratedRegex(@"^(?<tasks>[^%]*)(?<throttle>%[1-9]\d*)?$")]
    private static partial Regex ArrayParts();
}
