using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using HotNu.Input;

namespace HotNu.Output;

internal static class Json
{
    /// <summary>One indented object with the given members.</summary>
    public static string Text(Action<Utf8JsonWriter> writeMembers)
    {
        using var stream = new MemoryStream();
        using (
            var json = new Utf8JsonWriter(
                stream,
                new()
                {
                    Indented = true,
                    NewLine = "\n",
                    Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
                }
            )
        )
        {
            json.WriteStartObject();
            writeMembers(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public static void WriteArray<T>(this Utf8JsonWriter json, string? name, IEnumerable<T> items, Action<T> writeItem)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        json.WriteStartArray();
        foreach (T item in items)
        {
            writeItem(item);
        }

        json.WriteEndArray();
    }

    public static void WriteFiniteOrNull(this Utf8JsonWriter json, double value)
    {
        if (double.IsFinite(value))
        {
            json.WriteNumberValue(value);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    /// <summary>Each key with its value. A range is written as text that a card accepts.</summary>
    public static void WriteCard(this Utf8JsonWriter json, string? name, Card card)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        json.WriteStartObject();
        foreach (Key key in card.Given)
        {
            json.WritePropertyName(key.Name);
            if (card[key] is { } value && key.IsBare(value))
            {
                json.WriteRawValue(value);
            }
            else
            {
                json.WriteStringValue(card[key] ?? card.SweepOf(key)!.ToArgument());
            }
        }

        json.WriteEndObject();
    }
}
