using System.Text.Json;

namespace HotNu.Input;

/// <summary>The inputs of a stored result, search, fit or record; or an object of keys.</summary>
internal static class JsonCard
{
    private const string Inputs = "inputs";

    public static bool Recognises(IEnumerable<string> lines) =>
        lines.Select(line => line.TrimStart()).FirstOrDefault(line => line is not ("" or ['/', '/', ..])) is ['{', ..];

    public static Card Read(IEnumerable<string> lines, Source source)
    {
        try
        {
            var options = new JsonDocumentOptions
            {
                MaxDepth = Limits.CardNesting,
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
            };
            using var document = JsonDocument.Parse(string.Join('\n', lines), options);
            JsonElement keys = KeysIn(document.RootElement, source.Notice);
            return CardEntry.ToCard(Members(keys), source.Vocabulary, source.Notice, source.Path);
        }
        catch (JsonException e)
        {
            throw new InputException($"line {e.LineNumber + 1}: this is no valid JSON. ({e.Message})");
        }
        catch (InvalidOperationException)
        {
            throw new InputException("this JSON is neither a result of HotNu nor an object of keys.");
        }
    }

    private static JsonElement KeysIn(JsonElement stored, Action<string> notice)
    {
        if (
            stored.TryGetProperty("format_version", out JsonElement format)
            && format.GetDouble() > Limits.FormatVersion
        )
        {
            throw new InputException(
                $"it has format version {format}, and this HotNu reads up to {Limits.FormatVersion}. "
                    + "Use a newer release."
            );
        }

        if (stored.TryGetProperty("study", out JsonElement study) && study.GetString() != "grid")
        {
            notice("This is the record of a study. Its keys are read, but not its table or its options.");
        }

        if (stored.TryGetProperty("solutions", out JsonElement solutions))
        {
            return solutions.GetArrayLength() == 1
                ? KeysIn(solutions[0], notice)
                : throw new InputException(
                    $"this fit has {solutions.GetArrayLength()} solutions, and a card is one model."
                );
        }

        if (stored.TryGetProperty("found", out _) && stored.TryGetProperty("model", out JsonElement model))
        {
            return model.ValueKind == JsonValueKind.Null
                ? throw new InputException("this search has no model.")
                : KeysIn(model, notice);
        }

        return stored.TryGetProperty(Inputs, out JsonElement inputs) ? inputs : stored;
    }

    private static List<CardEntry> Members(JsonElement json) => [.. json.EnumerateObject().Select(Entry)];

    private static CardEntry Entry(JsonProperty member) =>
        member.Value.ValueKind switch
        {
            JsonValueKind.Object => new(member.Name) { Members = Members(member.Value) },
            JsonValueKind.Array => new(member.Name) { Items = [.. member.Value.EnumerateArray().Select(Scalar)] },
            _ => new(member.Name) { Text = Scalar(member.Value) },
        };

    private static string Scalar(JsonElement value) =>
        value.ValueKind == JsonValueKind.String ? value.GetString()! : value.GetRawText();
}
