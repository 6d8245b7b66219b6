using System.Text.Json;
using HotNu.Output;

namespace HotNu.Results;

internal static class ResultJson
{
    public static void WriteMembers(Utf8JsonWriter json, Result result)
    {
        foreach (ResultField field in ResultSchema.Of(result))
        {
            json.WritePropertyName(field.Name);
            field.WriteValue(json, result);
        }

        Release.Write(json);
    }

    public static void WriteList(Utf8JsonWriter json, string name, IEnumerable<Result> results) =>
        json.WriteArray(name, results, result =>
        {
            json.WriteStartObject();
            WriteMembers(json, result);
            json.WriteEndObject();
        });
}
