using HotNu.Input.Peers;

namespace HotNu.Input;

/// <summary>
/// What a card file holds, with the overrides applied: one card, or the points of a ULYSSES scan,
/// which is even in variables that are none of our keys.
/// </summary>
/// <param name="Labels">The names of the peer's scanned variables.</param>
/// <param name="Points">Their values at each point, and its card.</param>
internal sealed record CardFile(string[] Labels, IReadOnlyList<(double[] Labels, Card Card)> Points) : IRows
{
    private const int LinesSearched = 200;

    public long Count => Points.Count;

    public Card Common => Points[0].Card;

    public Card Shape => Common;

    public IEnumerable<string> Names => [.. Labels, .. Common.Names];

    public static CardFile Of(Card card) => new([], [([], card)]);

    public static CardFile Read(Source source)
    {
        using FileStream stream = TextFile.OpenBytes(source.Path!);
        return Read(source, stream);
    }

    public static CardFile Read(Source source, Stream stream)
    {
        try
        {
            string[] lines = LinesOf(stream);
            CardFile file = UlyssesCard.Recognises(lines)
                ? new UlyssesCard(lines, source).Convert()
                : Of(source.Override(ReadOne(lines, source)));
            source.NoticeIdleKeys(file.Common);
            return file;
        }
        catch (InputException e)
        {
            throw e.At(source.Path!);
        }
    }

    /// <summary>Whether a file is a card and not a table, going by its name or else by its first lines.</summary>
    public static bool IsCard(string name, Stream stream)
    {
        switch (Path.GetExtension(name).ToUpperInvariant())
        {
            case ".TOML" or ".INI" or ".JSON":
                return true;
            case ".CSV" or ".TSV" or ".ECSV":
                return false;
        }

        using StreamReader reader = TextFile.Decode(stream, TextFile.EncodingOf(stream));
        string[] start = [.. TextFile.Lines(reader).Take(LinesSearched)];
        return UlyssesCard.Recognises(start)
            || AmiqsFile.Recognises(start)
            || JsonCard.Recognises(start)
            || start.Any(line => line.Split('=') is [string key, _, ..] && Keys.Find(key.Trim()) is not null);
    }

    public string? Hash() =>
        Labels.Length == 0 ? null : Digest.OfText(string.Concat(Points.Select(point => Fingerprint(point.Card))));

    public IEnumerable<PointMaker> Rows()
    {
        Key[] shown = [.. Common.Given];
        foreach ((double[] labels, Card card) in Points)
        {
            string[] first = Array.ConvertAll(labels, Numbers.Exact);
            yield return choice =>
            {
                Point point = Point.At(card, choice, shown);
                return first.Length == 0 ? point : point with { Cells = [.. first, .. point.Cells] };
            };
        }
    }

    public Card Single() =>
        Labels.Length == 0
            ? Common
            : throw new InputException(
                $"this ULYSSES card has a range in {string.Join(" and ", Labels)}, where one value is needed. "
                    + "Use scan for ranges."
            );

    private static string Fingerprint(Card card) => card.DerivedBy(null, card.Sweeps).ToToml();

    private static string[] LinesOf(Stream stream)
    {
        if (stream.Length > Limits.CardBytes)
        {
            throw new InputException($"it has {stream.Length} bytes, and a card may have at most {Limits.CardBytes}.");
        }

        using StreamReader reader = TextFile.Decode(stream, TextFile.EncodingOf(stream));
        return [.. TextFile.Lines(reader)];
    }

    private static Card ReadOne(string[] lines, Source source)
    {
        if (AmiqsFile.Recognises(lines))
        {
            return new AmiqsFile(lines).Convert(source.Notice);
        }

        if (Path.GetExtension(source.Path!).ToUpperInvariant() is ".CSV" or ".TSV" or ".ECSV")
        {
            throw new InputException("this is a table, where a card is needed. Use scan for tables.");
        }

        return JsonCard.Recognises(lines) ? JsonCard.Read(lines, source) : TomlCard.Read(lines, source);
    }
}
