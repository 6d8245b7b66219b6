using System.Diagnostics;
using HotNu.Numerics;
using HotNu.Results;
using Spectre.Console;

namespace HotNu.Cli;

/// <summary>Results go to one stream; progress, notices and errors to the other.</summary>
internal sealed class Terminal(TextWriter results, TextWriter messages, bool interactive)
{
    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(0.1);

    public TextWriter Results => results;

    public TextWriter Messages => messages;

    /// <summary>Whether the results go to a pipe that its reader has closed, as 'head' does.</summary>
    public Func<bool> HasLostReader { get; init; } = () => false;

    /// <summary>Until it is disposed of, work stops once nobody reads the results.</summary>
    public Interruption WatchReader()
    {
        long lastAsked = Stopwatch.GetTimestamp();
        return Interruption.Watch(() =>
        {
            if (Stopwatch.GetElapsedTime(lastAsked) > PollInterval)
            {
                lastAsked = HasLostReader() ? throw new OperationCanceledException() : Stopwatch.GetTimestamp();
            }
        });
    }

    public void Print(string line) => results.WriteLine(line);

    /// <summary>A message that cannot be written, say to a full disk, must not hide what it is about.</summary>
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

    /// <summary>Shows how much of some work is done: as a bar on a terminal, or now and then in a log.</summary>
    public T WithProgress<T>(string what, Func<Action<long, long>, T> work) =>
        interactive ? WithBar(what, work) : work(Log(what));

    private static Action<long, long> Bar(string what, ProgressContext context)
    {
        ProgressTask? task = null;
        long lastDrawn = 0;
        long doneAtStart = 0;
        return (done, total) =>
        {
            if (task is null)
            {
                // Rows of an earlier run would make the time left look too short.
                doneAtStart = done;
                task = context.AddTask(what);
            }

            // An inference may find that it needs more work.
            task.MaxValue = Math.Max(1, total - doneAtStart);
            if (done == total || Stopwatch.GetElapsedTime(lastDrawn) > PollInterval)
            {
                task.Value = done == total ? task.MaxValue : done - doneAtStart;
                task.Description = $"{what} {done}/{total}";
                lastDrawn = Stopwatch.GetTimestamp();
            }
        };
    }

    private T WithBar<T>(string what, Func<Action<long, long>, T> work)
    {
        ProgressColumn[] columns =
        [
            new TaskDescriptionColumn(),
            new ProgressBarColumn(),
            new PercentageColumn(),
            new RemainingTimeColumn(),
        ];
        return AnsiConsole
            .Create(new() { Out = new AnsiConsoleOutput(messages), Interactive = InteractionSupport.Yes })
            .Progress()
            .Columns(columns)
            .Start(context => work(Bar(what, context)));
    }

    private Action<long, long> Log(string what)
    {
        long start = Stopwatch.GetTimestamp();
        long lastSaid = start;
        long? doneAtStart = null;
        return (done, total) =>
        {
            doneAtStart ??= done;
            if (done > doneAtStart && Stopwatch.GetElapsedTime(lastSaid) > LogInterval)
            {
                lastSaid = Stopwatch.GetTimestamp();
                double secondsEach = Stopwatch.GetElapsedTime(start).TotalSeconds / (done - doneAtStart.Value);
                Say($"{what} {done}/{total}, about {secondsEach * (total - done):0} s left");
            }
        };
    }
}
