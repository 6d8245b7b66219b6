using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using HotNu.Input;
using HotNu.Numerics;
using HotNu.Output;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>Solves each point of a grid, a quasi-random sample or a table.</summary>
public sealed class Scan : Study, IDisposable
{
    private readonly IRows rows;
    private readonly Card card;
    private readonly Stream? table;
    private readonly (long Count, int Seed)? sample;
    private readonly long pointsPerRow;

    /// <summary>The grid of a card's ranges, or a sample of them.</summary>
    /// <param name="card">A model, with any number of ranges.</param>
    /// <param name="samples">The number of quasi-random points to take in place of the grid.</param>
    /// <param name="seed">Selects the sample.</param>
    /// <exception cref="InputException">The card is no complete model, or the scan is too large to be meant.</exception>
    public Scan(Card card, long? samples = null, int seed = 0)
        : this(CardFile.Of(card), card, null, samples, seed) { }

    internal Scan(ColumnTable columns, long? samples, int seed)
        : this(columns, columns.Card, null, samples, seed) { }

    private Scan(IRows rows, Card card, Stream? table, long? samples, int seed)
    {
        (this.rows, this.card, this.table) = (rows, card, table);
        if (table is null)
        {
            ModelReader.RequireComplete(card);
        }

        if (samples is not null && (samples < 1 || card.Sweeps.Count == 0))
        {
            throw new InputException(
                $"--samples {samples} is not allowed. It must be at least 1, and needs a range to sample, such as delta=0:6.28."
            );
        }

        sample = samples is long count ? (count, seed) : null;
        pointsPerRow = (long)(Grid.RequireSize(rows.Count * (samples ?? Grid.Size(card))) / rows.Count);
        InputColumns = [.. rows.Names];
    }

    /// <inheritdoc/>
    public override long Count => rows.Count * pointsPerRow;

    private protected override IReadOnlyList<string> InputColumns { get; }

    /// <summary>The scan of a table, a TOML card, an amiqs file or a ULYSSES card.</summary>
    /// <param name="path">The file.</param>
    /// <param name="overrides">Keys that hold for every row. Their ranges multiply the rows.</param>
    /// <param name="samples">The number of quasi-random points to take in place of the grid.</param>
    /// <param name="seed">Selects the sample.</param>
    /// <param name="notice">Is told what passes through, and what was assumed or ignored.</param>
    /// <exception cref="InputException">The file cannot be read, or no point of it can be a model.</exception>
    public static Scan Load(
        string path,
        Card? overrides = null,
        long? samples = null,
        int seed = 0,
        Action<string>? notice = null
    )
    {
        overrides ??= Card.Empty;
        notice ??= _ => { };
        FileStream stream = TextFile.OpenBytes(path);
        try
        {
            if (ReadTable(path, stream, overrides) is { } points)
            {
                if (points.PassedThrough.Any())
                {
                    notice(
                        $"These columns are no keys, and pass through: {string.Join(", ", points.PassedThrough.Select(InputException.Show))}."
                    );
                }

                return new(points, overrides, stream, samples, seed);
            }

            var file = CardFile.Read(path, stream, overrides, notice);
            stream.Dispose();
            return new(file, file.Cards[0], null, samples, seed);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Closes the table, if the scan reads one.</summary>
    public void Dispose() => table?.Dispose();

    /// <summary>Hands over the cells of each row in order, in place of writing a file.</summary>
    internal void Solve(Action<string[]> consume, int threads, CancellationToken cancellation) =>
        InOrder.Run(
            Points(),
            point => Rows(point(), cancellation)[0],
            consume,
            (int)Math.Min(threads, Count),
            cancellation
        );

    internal override void Describe(Utf8JsonWriter json)
    {
        json.WriteString(
            "study",
            sample is not null ? "sample"
                : table is not null ? "table"
                : "grid"
        );
        json.WriteCard("inputs", card);
        string[] labels = (rows as CardFile)?.Labels ?? [];
        json.WriteArray("varied", [.. labels, .. card.Sweeps.Select(sweep => sweep.Key.Name)], json.WriteStringValue);
        if (sample is (long count, int seed))
        {
            json.WriteNumber("samples", count);
            json.WriteNumber("seed", seed);
        }

        // The rows are in the output itself; their hash tells one table from another.
        if (table is not null || labels.Length > 0)
        {
            table?.Position = 0;
            json.WriteString(
                "rows_sha256",
                Convert.ToHexStringLower(
                    table is not null
                        ? SHA256.HashData(table)
                        : SHA256.HashData(
                            Encoding.UTF8.GetBytes(
                                string.Concat(((CardFile)rows).Cards.Select(point => point.ToToml()))
                            )
                        )
                )
            );
        }
    }

    internal override IEnumerable<Func<Point>> Points()
    {
        var halton = new Halton(sample is null ? 0 : card.Sweeps.Count, sample?.Seed ?? 0);
        foreach (PointMaker row in rows.Rows())
        {
            for (long i = 0; i < pointsPerRow; i++)
            {
                long index = i;
                yield return () =>
                    row(
                        sample is null
                            ? Grid.Choice(card, index)
                            :
                            [
                                .. card.Sweeps.Select(
                                    (sweep, dimension) => (sweep.Key, (string?)sweep.Sample(halton[index, dimension]))
                                ),
                            ]
                    );
            }
        }
    }

    private protected override string[][] Rows(Point point, CancellationToken cancellation)
    {
        try
        {
            return [Cells(point.Cells, point.Card is null ? null : Solver.Solve(point.Card), point.Invalid)];
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            // Even a fault of ours must not stop the other points, or the scan could never get past it.
            return
            [
                Cells(
                    point.Cells,
                    null,
                    e is InputException ? e.Message : $"HotNu failed at this point, which is a bug: {e.Message}"
                ),
            ];
        }
    }

    private protected override IEnumerable<string> Starts(Shard shard) =>
        shard.Of(Points()).Select(point => Csv.Line(point().Cells)[..^1] + ",");

    private static PointTable? ReadTable(string path, Stream stream, Card overrides)
    {
        try
        {
            return CardFile.IsCard(path, stream) ? null : new(stream, overrides, ResultColumns.Contains);
        }
        catch (InputException e)
        {
            throw e.At(path);
        }
    }
}
