using HotNu.Input;

namespace HotNu.Studies;

/// <summary>How a study runs. Only <see cref="Shard"/> changes what it writes.</summary>
public sealed record RunOptions
{
    internal static readonly WholeKey ThreadsKey = new(
        "threads",
        "the number of threads [default: all cores]",
        1,
        Limits.Threads
    );

    /// <summary>The number of threads; by default one for each core.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>The part of the points to work on.</summary>
    public Shard Shard { get; init; } = Shard.Whole;

    /// <summary>Is told the number of points done and their total, at the start and after each point.</summary>
    public Action<long, long>? Progress { get; init; }

    /// <summary>Stops the run. What is done stays in the file.</summary>
    public CancellationToken Cancellation { get; init; }
}
