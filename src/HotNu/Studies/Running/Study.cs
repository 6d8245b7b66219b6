using System.Text.Json;
using HotNu.Input;
using HotNu.Output;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>Work on many points that goes to a CSV file, in input order and the same for any number of threads.</summary>
public abstract class Study
{
    private CellField[]? resultFields;

    private protected Study() { }

    /// <summary>The number of points.</summary>
    public abstract long Count { get; }

    /// <summary>The columns of the output: the inputs, then the results.</summary>
    public IReadOnlyList<string> Columns =>
        [.. InputColumns, .. ResultFields.Select(column => column.Name), ResultColumns.Warnings, ResultColumns.Status];

    internal virtual int RowsPerPoint => 1;

    private protected abstract IReadOnlyList<string> InputColumns { get; }

    /// <summary>A card, with ranges if need be, whose keys and switches ask for all the results of any row.</summary>
    private protected virtual Card Shape => Card.Empty;

    /// <summary>A result that is also an input, as U2 may be, has one column.</summary>
    private CellField[] ResultFields =>
        resultFields ??= [.. ResultSchema.Columns(Shape).Where(column => !InputColumns.Contains(column.Name))];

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

    /// <summary>Hands over the cells of each row in order, in place of writing a file.</summary>
    internal void Run(Action<string[]> consume, int threads, CancellationToken cancellation) =>
        InOrder.Run(
            Points(),
            point => Rows(point(), cancellation),
            rows => Array.ForEach(rows, consume),
            (int)Math.Clamp(Count, 1, threads),
            cancellation
        );

    internal StudyFile Open(string path, Shard shard) =>
        StudyFile.Open(path, StudyRecord.Of(this, shard), Starts(shard).Select(cells => Csv.Line(cells)[..^1] + ","));

    /// <summary>Writes all that the output depends on.</summary>
    internal abstract void Describe(Utf8JsonWriter json);

    internal abstract IEnumerable<Func<Point>> Points();

    private protected abstract string[][] Rows(Point point, CancellationToken cancellation);

    /// <summary>What the row of each point starts with, if that is known before it is solved.</summary>
    private protected virtual IEnumerable<string[]> Starts(Shard shard) => [];

    /// <summary>One row: the inputs, and then the results or the reason why there are none.</summary>
    /// <param name="inputs">A cell for each of the <see cref="InputColumns"/>.</param>
    /// <param name="result">Null if there is none.</param>
    /// <param name="invalid">What is wrong with the input. Null also where a search has found no model.</param>
    private protected string[] Cells(IEnumerable<string> inputs, Result? result, string? invalid)
    {
        if (result is null)
        {
            string status = invalid is null ? ResultColumns.NoModel : ResultColumns.InvalidBecause(invalid);
            return [.. inputs, .. ResultFields.Select(_ => ""), "", status];
        }

        IEnumerable<string> results = ResultFields.Select(column => column.IsIn(result) ? column.Cell(result) : "");
        return [.. inputs, .. results, ResultColumns.WarningCodes(result), result.Status];
    }
}
