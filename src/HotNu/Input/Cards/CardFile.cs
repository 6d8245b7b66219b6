using HotNu.Input.Peers;

namespace HotNu.Input;

/// <summary>
/// What a card file holds, with the overrides applied: one card, or the points of a ULYSSES scan,
/// which is even in variables that are none of our keys.
/// </summary>
/// <param name="Cards">The card, or one for each point.</param>
/// <param name="Labels">The names of the peer's scanned variables.</param>
/// <param name="LabelValues">Their values at each point.</param>
internal sealed record CardFile(IReadOnlyList<Card> Cards, string[] Labels, IReadOnlyList<double[]> LabelValues) : IRows
{
    public long Count => Cards.Count;

    public Card Common => Cards[0];

    public Card Shape => Cards[0];

    public string? Hash() =>
        Labels.Length == 0 ? null : Digest.OfText(string.Concat(Cards.Select(point => point.ToToml())));

    public IEnumerable<string> Names => [.. Labels, .. Cards[0].Names];

    public IEnumerable<PointMaker> Rows()
    {
        Key[] keys = [.. Cards[0].Given];
        return Cards.Zip(LabelValues, (card, labels) => (PointMaker)(
                choice =>
                {
                    Card point = card.Set(choice);
                    return new([.. labels.Select(Numbers.Exact), .. keys.Select(key => point[key]!)], point);
                }
            ));
    }

    public static CardFile Read(Source source)
    {
        using FileStream stream = TextFile.OpenBytes(source.Path!);
        return Read(source, stream);
    }

    public static CardFile Read(Source source, Stream stream)
    {
        (string name, Card overrides, Action<string> notice) = (source.Path!, source.Overrides, source.Notice);
        try
        {
            if (stream.Length > Limits.CardBytes)
            {
                throw new InputException(
                    $"it has {stream.Length} bytes, and a card may have at most {Limits.CardBytes}."
                );
            }

            using StreamReader reader = TextFile.Decode(stream, TextFile.EncodingOf(stream));
            string[] lines = [.. TextFile.Lines(reader)];
            if (UlyssesCard.Recognises(lines))
            {
                return new UlyssesCard(lines).Convert(overrides, notice);
            }

            bool amiqs = AmiqsFile.Recognises(lines);
            if (!amiqs && name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase))
            {
                throw new InputException("this is a table, where a card is needed. Use scan for tables.");
            }

            return Of(
                (amiqs ? new AmiqsFile(lines).Convert(notice) : TomlCard.Read(lines, source.Vocabulary)).With(overrides)
            );
        }
        catch (InputException e)
        {
            throw e.At(name);
        }
    }

    public static CardFile Of(Card card) =>
        new(
            [card],
            [],
            [
                [],
            ]
        );

    /// <summary>Whether a file is meant as a card and not as a table, going by its name or else by its first lines.</summary>
    public static bool IsCard(string name, Stream stream)
    {
        string extension = Path.GetExtension(name).ToUpperInvariant();
        if (extension is ".TOML" or ".INI" or ".CSV" or ".TSV")
        {
            return extension is ".TOML" or ".INI";
        }

        using StreamReader reader = TextFile.Decode(stream, TextFile.EncodingOf(stream));
        string[] start = [.. TextFile.Lines(reader).Take(200)];
        return UlyssesCard.Recognises(start)
            || AmiqsFile.Recognises(start)
            || start.Any(line => line.Split('=') is [string key, _, ..] && Keys.Find(key.Trim()) is not null);
    }

    public Card Single() =>
        Labels.Length == 0
            ? Cards[0]
            : throw new InputException(
                $"this ULYSSES card has a range in {string.Join(" and ", Labels)}, where one value is needed. Use scan for ranges."
            );
}
