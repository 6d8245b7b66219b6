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
            "card" => Describe(ReadSource().ReadCard()),
            "solve" => Solve().ToJson(),
            "history" => Columns(Evolution.History(Solve())),
            "spectra" => Columns(Evolution.Spectra(Solve(), Texts("at").Select(Temperature))),
            "rates" => Rates(),
            var name => Stoppable(stop => RunStudy(StudyKind.All.Single(kind => kind.Name == name), stop)),
        };
        return Json.Text(json =>
        {
            json.WritePropertyName("value");
            json.WriteRawValue(value, skipInputValidation: true);
            json.WriteArray("notices", notices.Distinct(), json.WriteStringValue);
        });
    }

    private static double Temperature(string text) => Numbers.Parse(RateReport.Temperature.Canonical(text));

    private static string Describe(Card card) =>
        Json.Text(json =>
        {
            json.WriteCard("keys", card);
            json.WriteString("toml", card.ToToml());
        });

    private static string Columns(DataTable table) =>
        Json.Text(json =>
        {
            foreach (string name in table.Names)
            {
                json.WriteArray(name, table[name], json.WriteNumberValue);
            }
        });

    private static string NameOf(string assignment) => assignment.Split('=')[0];

    private string? Text(string name) => request.TryGetProperty(name, out JsonElement value) ? value.GetString() : null;

    private IEnumerable<string> Texts(string name) =>
        request.GetProperty(name).EnumerateArray().Select(item => item.GetString()!);

    private double Number(Key key) => Numbers.Parse(key.Canonical(Text(key.Name)!));

    private Source ReadSource() => ReadSource(Texts("keys"), Vocabulary.Models);

    private Source ReadSource(IEnumerable<string> keys, Vocabulary vocabulary)
    {
        (Key, string[]) Column(JsonProperty array) =>
            (vocabulary.Named(array.Name), array.Value.GetString()!.Split(RowBatches.Separator));

        return new(Text("card"), Card.Parse(keys, vocabulary), notices.Add)
        {
            Vocabulary = vocabulary,
            Base = Card.Parse(Texts("base"), vocabulary),
            Arrays = request.TryGetProperty("arrays", out JsonElement arrays)
                ? [.. arrays.EnumerateObject().Select(Column)]
                : [],
        };
    }

    private Result Solve() => Solver.Solve(ReadSource().ReadCard());

    private string Rates() =>
        RateReport.At(Number(RateReport.Temperature), Number(RateReport.Momentum), Number(RateReport.Mass)).ToJson();

    /// <summary>The study's options come among the keys. Gives one answer if it can, and else rows.</summary>
    private string RunStudy(StudyKind kind, CancellationToken stop)
    {
        StudyOption[] options = [.. kind.AllOptions];
        Dictionary<StudyOption, string> given = [];
        List<string> keys = [];
        foreach (string assignment in Texts("keys"))
        {
            if (Array.Find(options, option => option.Key.Name == NameOf(assignment)) is { } option)
            {
                given[option] = option.Key.Canonical(assignment.Split('=', 2)[1]);
            }
            else
            {
                keys.Add(assignment);
            }
        }

        var call = new StudyRequest(ReadSource(keys, kind.Vocabulary), given);
        if (kind.Rows is null || (kind.Answer is not null && IsOneCard(call)))
        {
            StudyAnswer answer = kind.Answer!(call, stop);
            notices.AddRange(answer.Warnings.DistinctBy(warning => warning.Code).Select(warning => warning.Message));
            return answer.Json;
        }

        Study study = kind.Rows(call);
        using var owner = study as IDisposable;
        var rows = new RowBatches(study.Columns, send);
        study.Run(rows.Add, new() { Threads = call.Threads, Cancellation = stop });
        return rows.Finish();
    }

    private static bool IsOneCard(StudyRequest call)
    {
        using PointSet points = call.ReadPoints();
        return points.IsOneCard;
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
