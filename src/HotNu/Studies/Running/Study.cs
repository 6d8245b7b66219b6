using System.Text.Json;
using HotNu.Input;
using HotNu.Output;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>Work on many points that goes to a CSV file, in input order and the same for any number of threads.</summary>
public abstract class Study
{
    private protected Study() { }

    /// <summary>The number of points.</summary>
    public abstract long Count { get; }

    /// <summary>The columns of the output: the inputs, then the results.</summary>
    public IReadOnlyList<string> Columns => [.. InputColumns.Union(ResultColumns.Names)];

    internal virtual int RowsPerPoint => 1;

    private protected abstract IReadOnlyList<string> InputColumns { get; }

    /// <summary>
    /// Writes the output, and a record of the inputs beside it. If the file holds the start of this study,
    /// the run goes on from there; if it holds anything else, it is left alone.
    /// </summary>
    /// <exception cref="InputException">The file is of another study, or in use.</exception>
    /// <exception cref="IOException">The disk is full. The rows so far are kept.</exception>
    public Tally WriteCsv(string path, RunOptions? options = null)
    {
        options ??= new();
        if (options.Threads is < 1 or > Limits.Threads)
        {
            throw new InputException(
                $"--threads {options.Threads} is not allowed. It must be from 1 to {Limits.Threads}."
            );
        }

        using StudyFile file = Open(path, options.Shard);
        long total = options.Shard.Share(Count),
            done = file.Tally.Rows / RowsPerPoint,
            skipped = 0,
            resumed = done;
        options.Progress?.Invoke(done, total);
        try
        {
            InOrder.Run(
                options.Shard.Of(Points()).SkipWhile(_ => skipped++ < resumed),
                point => Array.ConvertAll(Rows(point(), options.Cancellation), Csv.Line),
                lines =>
                {
                    file.Append(lines);
                    options.Progress?.Invoke(++done, total);
                },
                (int)Math.Clamp(total - done, 1, options.Threads),
                options.Cancellation
            );
        }
        catch (OperationCanceledException)
        {
            file.Flush(toDisk: true);
            throw;
        }

        file.Flush(toDisk: true);
        return file.Tally;
    }

    internal StudyFile Open(string path, Shard shard) =>
        StudyFile.Open(path, StudyRecord.Of(this, shard), Starts(shard));

    /// <summary>Writes all that the output depends on.</summary>
    internal abstract void Describe(Utf8JsonWriter json);

    internal abstract IEnumerable<Func<Point>> Points();

    private protected abstract string[][] Rows(Point point, CancellationToken cancellation);

    /// <summary>What the row of each point starts with, if that is known before it is solved.</summary>
    private protected virtual IEnumerable<string> Starts(Shard shard) => [];

    /// <summary>One row: the inputs, and then the results or the reason why there are none.</summary>
    private protected string[] Cells(IEnumerable<string> inputs, Result? result, string? invalid) =>
        [
            .. inputs,
            .. ResultColumns
                .Numeric.Where(column => !InputColumns.Contains(column.Name))
                .Select(column => result is null ? "" : Numbers.Exact(column.Value(result))),
            result is null ? "" : ResultColumns.WarningCodes(result),
            result?.Status ?? ResultColumns.InvalidBecause(invalid!),
        ];
}
