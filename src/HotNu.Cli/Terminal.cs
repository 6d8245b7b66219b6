using System.Diagnostics;
using HotNu.Results;
using Spectre.Console;

namespace HotNu.Cli;

/// <summary>Results go to one stream; progress, notices and errors to the other.</summary>
internal sealed class Terminal(TextWriter results, TextWriter messages, bool interactive)
{
    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(10);

    public TextWriter Results => results;

    public TextWriter Messages => messages;

    public void Print(string line) => results.WriteLine(line);

    /// <summary>A message that cannot be written, say to a log on a full disk, must not hide what it is about.</summary>
    public void Say(string line)
    {
        try
        {
            messages.WriteLine(line);
        }
        catch (IOException) { }
    }

    public void Notice(string line) => Say($"notice: {line}");

    public void Warn(IEnumerable<Warning> warnings)
    {
        foreach (Warning warning in warnings)
        {
            Say($"warning: {warning.Message}");
        }
    }

    /// <summary>Runs work that reports how much is done of how much: as a bar on a terminal, or as a line now and then in a log.</summary>
    public T WithProgress<T>(string what, Func<Action<long, long>, T> work) =>
        interactive ? WithBar(what, work) : work(Log(what));

    private T WithBar<T>(string what, Func<Action<long, long>, T> work) =>
        AnsiConsole
            .Create(new() { Out = new AnsiConsoleOutput(messages), Interactive = InteractionSupport.Yes })
            .Progress()
            .Columns(
                new TaskDescriptionColumn(),
                new ProgressBarColumn(),
                new PercentageColumn(),
                new RemainingTimeColumn()
            )
            .Start(context =>
            {
                ProgressTask? task = null;
                long last = 0,
                    atStart = 0;
                return work(
                    (done, total) =>
                    {
                        if (task is null || done == total || Stopwatch.GetElapsedTime(last).TotalSeconds > 0.1)
                        {
                            // Rows of an earlier run would make the time left look too short.
                            atStart = task is null ? done : atStart;
                            task ??= context.AddTask(what, maxValue: Math.Max(1, total - atStart));
                            (task.Value, task.Description, last) = (
                                done == total ? task.MaxValue : done - atStart,
                                $"{what} {done}/{total}",
                                Stopwatch.GetTimestamp()
                            );
                        }
                    }
                );
            });

    private Action<long, long> Log(string what)
    {
        long start = Stopwatch.GetTimestamp(),
            last = start,
            atStart = -1;
        return (done, total) =>
        {
            atStart = atStart < 0 ? done : atStart;
            if (done > atStart && Stopwatch.GetElapsedTime(last) > LogInterval)
            {
                last = Stopwatch.GetTimestamp();
                Say(
                    $"{what} {done}/{total}, about {Stopwatch.GetElapsedTime(start).TotalSeconds * (total - done) / (done - atStart):0} s left"
                );
            }
        };
    }
}
