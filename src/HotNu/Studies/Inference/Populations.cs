using System.Diagnostics;
using HotNu.Input;
using HotNu.Numerics.Sampling;
using HotNu.Output;

namespace HotNu.Studies;

/// <summary>Runs the populations of one shard of an inference, and keeps their states in a checkpoint.</summary>
/// <param name="targetWith">Gives a population its target, which may use so many threads.</param>
/// <param name="samples">The rows of the whole inference.</param>
/// <param name="seed">Its seed.</param>
/// <param name="options">The shard, the threads, and who is told of the progress.</param>
internal sealed class Populations(Func<int, ITarget> targetWith, int samples, int seed, RunOptions options)
{
    /// <summary>Fewer could not show their scatter.</summary>
    private const int Fewest = 8;

    /// <summary>
    /// Only larger populations agree better, so more samples enlarge them up to this size. It bounds their memory.
    /// </summary>
    private const int MostSamplesEach = 1000;

    /// <summary>The effective samples that a population aims for: as a share of its rows, and at least.</summary>
    private const double EffectiveShare = 0.7,
        LeastGoal = 40;

    /// <summary>The effective samples below which further populations are run, as a share of all rows.</summary>
    private const double LeastEffectiveShare = 0.5;

    private const string Signature = "HotNu checkpoint";

    private readonly Lock gate = new();
    private TimeSpan pause = TimeSpan.FromSeconds(1);
    private long lastSaved = Stopwatch.GetTimestamp();

    public static string CheckpointOf(string output) => output + ".checkpoint";

    /// <summary>The last state of each population of the shard.</summary>
    /// <param name="checkpoint">The file from which the run goes on and which it keeps up, if any.</param>
    /// <param name="study">Tells this inference from any other.</param>
    /// <param name="notice">Is told what became of an earlier checkpoint.</param>
    public PopulationState[] Run(string? checkpoint, string study, Action<string> notice)
    {
        int needed = Math.Max(Fewest, (samples + MostSamplesEach - 1) / MostSamplesEach);
        int goal = (int)Math.Max(LeastGoal, EffectiveShare * samples / needed);
        Shard shard = options.Shard;
        int count = (needed + shard.Count - 1) / shard.Count;
        PopulationState[] states = (File.Exists(checkpoint) ? Read(checkpoint, study, notice) : null)
            ?? [.. Enumerable.Repeat(PopulationState.Start, count)];
        Action<PopulationState[]>? save = checkpoint is null
            ? null
            : all => OutputFile.Write(checkpoint, stream => Write(stream, study, all));
        Complete(states, goal, save);

        // A merge weighs all shards alike, so they must keep their number of populations.
        while (shard == Shard.Whole && Math.Min(Missing(states), 2 * count - states.Length) is > 0 and int further)
        {
            states = [.. states, .. Enumerable.Repeat(PopulationState.Start, further)];
            Complete(states, goal, save);
        }

        return states;
    }

    /// <summary>
    /// The further populations that would make up for too few effective samples. Populations that disagree get none,
    /// since going on until they agree would hide what the comparison is meant to show.
    /// </summary>
    private int Missing(PopulationState[] ends)
    {
        PopulationSummary[] summaries = Array.ConvertAll(ends, end => end.Summary!);
        if (
            Array.Exists(summaries, summary => double.IsNegativeInfinity(summary.LogEvidence))
            || new Consensus(summaries) is not { Agrees: true, EffectiveSamples: var effective }
            || effective >= LeastEffectiveShare * samples
        )
        {
            return 0;
        }

        double ofEach = effective / ends.Length;
        return (int)Math.Ceiling((LeastEffectiveShare * samples - effective) / ofEach);
    }

    /// <summary>Advances each population to its end.</summary>
    private void Complete(PopulationState[] states, int goal, Action<PopulationState[]>? save)
    {
        int[] open = [.. Enumerable.Range(0, states.Length).Where(i => states[i].Summary is null)];
        int threads = Math.Clamp(open.Length, 1, options.Threads);
        int Finish(int i)
        {
            ITarget target = targetWith((options.Threads + threads - 1) / threads);
            var population = new Population(target, goal, seed, options.Shard.Index + i * options.Shard.Count);
            while (states[i].Summary is null)
            {
                PopulationState next = population.Advance(states[i]);
                lock (gate)
                {
                    states[i] = next;
                    Report(states);
                    if (save is not null)
                    {
                        NowAndThen(() => save(states));
                    }
                }
            }

            return i;
        }

        Report(states);
        try
        {
            InOrder.Run(open, Finish, _ => { }, threads, options.Cancellation);
        }
        catch (OperationCanceledException) when (save is not null)
        {
            save(states);
            throw;
        }
    }

    private static void Write(Stream stream, string study, PopulationState[] states)
    {
        using var content = new MemoryStream();
        using var inner = new BinaryWriter(content);
        inner.Write(states.Length);
        Array.ForEach(states, state => state.Write(inner));
        using var outer = new BinaryWriter(stream, System.Text.Encoding.UTF8, leaveOpen: true);
        outer.Write(System.Text.Encoding.ASCII.GetBytes(Signature + study + Digest.Of(content)));
        content.WriteTo(stream);
    }

    /// <summary>Null if the file is of another run or damaged. Starting anew gives the same samples.</summary>
    private static PopulationState[]? Read(string path, string study, Action<string> notice)
    {
        byte[] bytes = File.ReadAllBytes(path);
        int length = Math.Min(bytes.Length, Signature.Length + 2 * study.Length);
        string header = System.Text.Encoding.ASCII.GetString(bytes, 0, length);
        if (!header.StartsWith(Signature, StringComparison.Ordinal) && header.Trim('\0').Length > 0)
        {
            throw new InputException(
                $"'{path}' is no checkpoint of HotNu, and is left as it is. Move it, or choose another --out."
            );
        }

        using var content = new MemoryStream(bytes, length, bytes.Length - length);
        if (header != Signature + study + Digest.Of(content))
        {
            notice($"'{path}' is damaged, or of another inference or version. The run starts anew.");
            return null;
        }

        content.Position = 0;
        using var reader = new BinaryReader(content);
        PopulationState[] states =
        [
            .. Enumerable.Range(0, reader.ReadInt32()).Select(_ => PopulationState.Read(reader)),
        ];
        notice($"The run goes on from '{path}', after {states.Sum(state => state.Solves)} solves.");
        return states;
    }

    /// <summary>Writing takes at most a twentieth of the time.</summary>
    private void NowAndThen(Action save)
    {
        if (Stopwatch.GetElapsedTime(lastSaved) > pause)
        {
            long start = Stopwatch.GetTimestamp();
            save();
            lastSaved = Stopwatch.GetTimestamp();
            pause = TimeSpan.FromSeconds(Math.Max(1, 20 * Stopwatch.GetElapsedTime(start).TotalSeconds));
        }
    }

    /// <summary>Each population counts 100. Its share is a guess, as the number of its levels is not known.</summary>
    private void Report(PopulationState[] states)
    {
        static long Done(PopulationState state) =>
            state.Summary is not null ? 100
            : state.Level.Factor == Factor.Cheap ? Math.Min(20, 3 * state.Levels)
            : state.Level.IsOpening ? 25
            : 50;

        options.Progress?.Invoke(states.Sum(Done), 100L * states.Length);
    }
}
