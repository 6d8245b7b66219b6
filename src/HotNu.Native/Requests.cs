using System.Text.Json;
using HotNu.Input;
using HotNu.Output;
using HotNu.Results;
using HotNu.Studies;

namespace HotNu.Native;

/// <summary>
/// One request: an object with a "command", and for most a "card" path and "keys" as key=value texts.
/// The answer is an object with a "value" and "notices". A study sends <see cref="RowBatches"/> before it.
/// </summary>
internal sealed class Requests(JsonElement request, Func<bool> stopped, Action<string> send)
{
    private readonly List<string> notices = [];

    public string Answer()
    {
        string value = Text("command") switch
        {
            "version" => Json.Text(Release.Write),
            "card" => Describe(ReadCard()),
            "solve" => Solve().ToJson(),
            "history" => Columns(Evolution.History(Solve())),
            "spectra" => Columns(
                Evolution.Spectra(
                    Solve(),
                    Texts("at").Select(text => Numbers.Parse(RateReport.Temperature.Canonical(text)))
                )
            ),
            "rates" => RateReport
                .At(Number(RateReport.Temperature), Number(RateReport.Momentum), Number(RateReport.Mass))
                .ToJson(),
            "fit" => Stoppable(stop =>
                Fit.Find(
                        ReadCard(),
                        Text("vary")!,
                        Text(Fit.TargetKey.Name) is null ? Result.ObservedBaryonYield : Number(Fit.TargetKey),
                        stop
                    )
                    .ToJson()
            ),
            "region" => Stoppable(FindRegion),
            "scan" => Stoppable(RunScan),
            var other => throw new NotSupportedException(other),
        };
        return Json.Text(json =>
        {
            json.WritePropertyName("value");
            json.WriteRawValue(value, skipInputValidation: true);
            json.WriteArray("notices", notices, json.WriteStringValue);
        });
    }

    private static string Describe(Card card) =>
        Json.Text(json =>
        {
            json.WriteCard("keys", card);
            json.WriteString("toml", card.ToToml());
        });

    private static string Columns(DataTable table) =>
        Json.Text(json =>
            table.Names.ToList().ForEach(name => json.WriteArray(name, table[name], json.WriteNumberValue))
        );

    private string? Text(string name) => request.TryGetProperty(name, out JsonElement value) ? value.GetString() : null;

    private IEnumerable<string> Texts(string name) =>
        request.GetProperty(name).EnumerateArray().Select(item => item.GetString()!);

    private double Number(Key key) => Numbers.Parse(key.Canonical(Text(key.Name)!));

    private long? Whole(string name, long min, long max) =>
        Text(name) is { } text ? Numbers.Whole(name, text, min, max) : null;

    private Card Overrides() => Card.Parse(Texts("base")).With(Card.Parse(Texts("keys")));

    private Card ReadCard() => Text("card") is { } path ? Card.Load(path, Overrides(), notices.Add) : Overrides();

    private Result Solve() => Solver.Solve(ReadCard());

    private string FindRegion(CancellationToken stop)
    {
        var region = new Region(ReadCard(), Text("mixing")!, (int)Whole("seed", 0, int.MaxValue)!, notices.Add);
        var rows = new RowBatches(region.Columns, send);
        region.Find(stop).Select(region.Cells).ToList().ForEach(rows.Add);
        return rows.Finish();
    }

    private string RunScan(CancellationToken stop)
    {
        // Arrays come as columns of a table that stands in for their keys.
        (Key, string[])[] arrays =
        [
            .. request
                .GetProperty("arrays")
                .EnumerateObject()
                .Select(column =>
                    (Vocabulary.Models.Named(column.Name), column.Value.GetString()!.Split(RowBatches.Separator))
                ),
        ];
        (long? samples, int seed) = (Whole("samples", 1, Limits.Points), (int)Whole("seed", 0, int.MaxValue)!);
        using Scan scan =
            arrays.Length > 0 ? new(new ColumnTable(ReadCard(), Card.Parse(Texts("keys")), arrays), samples, seed)
            : Text("card") is { } path ? Scan.Load(path, Overrides(), samples, seed, notices.Add)
            : new(Overrides(), samples, seed);
        var rows = new RowBatches(scan.Columns, send);
        scan.Solve(rows.Add, (int?)Whole("threads", 1, Limits.Threads) ?? Environment.ProcessorCount, stop);
        return rows.Finish();
    }

    /// <summary>A watcher turns the caller's flag into a cancellation.</summary>
    private string Stoppable(Func<CancellationToken, string> work)
    {
        using var source = new CancellationTokenSource();
        using var done = new ManualResetEventSlim();
        var watcher = new Thread(() =>
        {
            while (!done.Wait(50) && !stopped()) { }

            source.Cancel();
        });
        watcher.Start();
        try
        {
            return work(source.Token);
        }
        finally
        {
            done.Set();
            watcher.Join();
        }
    }
}
