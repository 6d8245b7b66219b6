using System.Text.Json;
using System.Text.Json.Nodes;
using HotNu.Input;
using HotNu.Output;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>The JSON file beside an output: the version and all inputs. Two outputs with equal records are of one study.</summary>
internal sealed class StudyRecord
{
    private readonly JsonObject study;

    private StudyRecord(JsonObject study, Shard shard)
    {
        this.study = study;
        Shard = shard;
        Points = (long)study["points"]!;
        RowsPerPoint = (int)study["rows_per_point"]!;
        Header = Csv.Line(Texts("columns"));
    }

    public Shard Shard { get; }

    public long Points { get; }

    public int RowsPerPoint { get; }

    /// <summary>The first line of the output.</summary>
    public string Header { get; }

    /// <summary>The rows that the output has when it is finished.</summary>
    public long Rows => Shard.Share(Points) * RowsPerPoint;

    public static string PathBeside(string output) => output + ".json";

    public static StudyRecord Of(Study study, Shard shard) =>
        new(
            JsonNode
                .Parse(
                    Json.Text(json =>
                    {
                        Release.Write(json);
                        study.Describe(json);
                        json.WriteCard(
                            "defaults",
                            Card.Empty.Set(
                                Keys.All.Where(FirstRelease.StoresDefaultOf).Select(key => (key, key.Default))
                            )
                        );
                        json.WriteNumber("points", study.Count);
                        json.WriteNumber("rows_per_point", study.RowsPerPoint);
                        json.WriteArray("columns", study.Columns, json.WriteStringValue);
                    })
                )!
                .AsObject(),
            shard
        );

    /// <summary>Null if there is none.</summary>
    public static StudyRecord? Beside(string output)
    {
        string path = PathBeside(output);
        if (!File.Exists(path))
        {
            return null;
        }

        try
        {
            using FileStream stream = File.OpenRead(path);
            JsonObject study = JsonNode.Parse(stream)!.AsObject();
            if ((int)study["format_version"]! is int format and > Release.FormatVersion)
            {
                throw new InputException(
                    $"'{path}' has format version {format}, and this HotNu reads up to {Release.FormatVersion}. Use a newer release."
                );
            }

            var shard = Shard.Parse((string)study["shard"]!);
            study.Remove("shard");
            return new StudyRecord(study, shard) is { Points: > 0, RowsPerPoint: > 0 } record
                ? record
                : throw new FormatException();
        }
        catch (Exception e)
            when (e
                    is JsonException
                        or InvalidOperationException
                        or NullReferenceException
                        or ArgumentException
                        or FormatException
            )
        {
            throw new InputException($"'{path}' is damaged, or is not the record of a HotNu scan.");
        }
    }

    public string? Text(string name) => study[name]?.ToString();

    public string[] Texts(string name) => [.. study[name]!.AsArray().Select(item => item!.ToString())];

    public StudyRecord For(Shard shard) => new(study, shard);

    /// <summary>The names of the entries in which the studies differ. The shards may differ freely.</summary>
    public string[] Differences(StudyRecord other) =>
        [
            .. study
                .Concat(other.study)
                .Select(entry => entry.Key)
                .Distinct()
                .Where(name => !JsonNode.DeepEquals(study[name], other.study[name])),
        ];

    public void WriteBeside(string output) =>
        OutputFile.Write(
            PathBeside(output),
            Json.Text(json =>
            {
                foreach ((string name, JsonNode? value) in study)
                {
                    json.WritePropertyName(name);
                    value!.WriteTo(json);
                }

                json.WriteString("shard", Shard.ToString());
            }) + "\n"
        );
}
