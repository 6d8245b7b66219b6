using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Tomlyn;
using Tomlyn.Parsing;

namespace HotNu.Input;

/// <summary>Our own cards. Sections only group keys, and have no meaning.</summary>
internal static partial class TomlCard
{
    private static readonly string[] RangeParts = ["from", "to", "points", "log"];

    public static Card Read(IReadOnlyList<string> lines, Vocabulary vocabulary)
    {
        var parser = TomlParser.Create(string.Join('\n', lines.Select(Lenient)));
        Card card = Card.Empty;
        int line = 0;
        try
        {
            while (Next(parser) != TomlParseEventKind.EndDocument)
            {
                if (parser.Current.Kind == TomlParseEventKind.PropertyName)
                {
                    (string name, line) = (parser.GetPropertyName(), parser.Current.Line);
                    if (Next(parser) != TomlParseEventKind.StartTable || Keys.Find(name) is not null)
                    {
                        card = Add(card, vocabulary.Named(name), parser);
                    }
                }
            }
        }
        catch (TomlException e)
        {
            line = Math.Clamp(e.Line ?? line, 1, lines.Count);
            throw new InputException(
                $"line {line}: cannot read '{InputException.Show(lines[line - 1])}'. A card is TOML, with lines such as M = 1.5. ({e.Message})"
            );
        }
        catch (InputException e)
        {
            throw e.At($"line {line}");
        }

        return card;
    }

    public static string Write(Card card)
    {
        var text = new StringBuilder();
        foreach (Key key in Keys.All.Where(key => card[key] is not null))
        {
            text.Append(CultureInfo.InvariantCulture, $"{key.Name} = {Literal(key, card[key]!)}\n");
        }

        foreach (Sweep sweep in card.Sweeps)
        {
            text.Append(CultureInfo.InvariantCulture, $"{sweep.Key.Name} = {sweep.ToToml()}\n");
        }

        return text.ToString();
    }

    public static string Literal(Key key, string canonical) => key.IsBare(canonical) ? canonical : $"\"{canonical}\"";

    /// <summary>Quotes a plain value, so that its key and not TOML judges forms such as 1D-7, .5, True or normal.</summary>
    private static string Lenient(string line)
    {
        line = line.Replace('−', '-')
            .Replace('\u00A0', ' ')
            .Replace('“', '"')
            .Replace('”', '"')
            .Replace('‘', '\'')
            .Replace('’', '\'');
        Match plain = PlainValue().Match(line);
        return plain.Success
            ? $"{plain.Groups[1].Value}'{Separators().Replace(plain.Groups[2].Value.Trim(), "$1$2")}'"
            : line;
    }

    private static Card Add(Card card, Key key, TomlParser parser)
    {
        switch (parser.Current.Kind)
        {
            case TomlParseEventKind.StartTable:
                return card.Add(ReadRange(key, parser));
            case TomlParseEventKind.StartArray:
                List<string> items = [];
                while (Next(parser) != TomlParseEventKind.EndArray)
                {
                    items.Add(Scalar(key, parser));
                }

                return card.Add(new ListSweep(key, items));
            default:
                return card.AddArgument(key, Scalar(key, parser));
        }
    }

    private static Interval ReadRange(Key key, TomlParser parser)
    {
        var wrong = new InputException(
            $"{key.Name} is not a valid range. Write {key.Name} = {{ from = 1, to = 2, points = 50, log = true }}, where log may be left out."
        );
        string?[] parts = new string?[RangeParts.Length];
        while (Next(parser) == TomlParseEventKind.PropertyName)
        {
            int part = Array.IndexOf(RangeParts, parser.GetPropertyName().ToLowerInvariant());
            Next(parser);
            parts[part >= 0 && parts[part] is null ? part : throw wrong] = Scalar(key, parser);
        }

        string? log = parts[3]?.ToLowerInvariant();
        return log is null or "true" or "false"
            ? new(key, parts[0] ?? throw wrong, parts[1] ?? throw wrong, parts[2], log == "true")
            : throw wrong;
    }

    private static string Scalar(Key key, TomlParser parser) =>
        parser.Current.Kind switch
        {
            TomlParseEventKind.String => parser.GetString(),
            TomlParseEventKind.Integer => parser.Current.GetInt64().ToString(CultureInfo.InvariantCulture),
            TomlParseEventKind.Float => Numbers.Exact(parser.Current.GetDouble()),
            TomlParseEventKind.Boolean => parser.Current.GetBoolean() ? "true" : "false",
            _ => throw new InputException(
                $"{key.Name} holds a date, or a list or table within another. Each value must be {key.Allowed}."
            ),
        };

    private static TomlParseEventKind Next(TomlParser parser) =>
        parser.Depth > Limits.CardNesting
            ? throw new InputException($"the card is nested deeper than the limit of {Limits.CardNesting} levels.")
        : parser.MoveNext() ? parser.Current.Kind
        : TomlParseEventKind.EndDocument;

    [GeneratedRegex("""^(\s*[\w.]+\s*=\s*)([^\s"'\[\]{}#=][^"'\[\]{}#=]*)(?:#.*)?$""")]
    private static partial Regex PlainValue();

    /// <summary>TOML's own 10_000.</summary>
    [GeneratedRegex(@"(\d)_(\d)")]
    private static partial Regex Separators();
}
