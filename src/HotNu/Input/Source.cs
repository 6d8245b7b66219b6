namespace HotNu.Input;

/// <summary>All that a user gave to say which models are meant, in any front end.</summary>
/// <param name="Path">A card or a table, if there is one.</param>
/// <param name="Overrides">The keys on top of it.</param>
/// <param name="Notice">Is told what was assumed, passed through or left unused.</param>
internal sealed record Source(string? Path, Card Overrides, Action<string> Notice)
{
    public Vocabulary Vocabulary { get; init; } = Vocabulary.Models;

    /// <summary>A card that was given in place of a file.</summary>
    public Card Base { get; init; } = Card.Empty;

    /// <summary>Python's arrays, all of one length. They override the card too.</summary>
    public (Key Key, string[] Values)[] Arrays { get; init; } = [];

    /// <summary>The one card that is meant. It may have ranges.</summary>
    public Card ReadCard() =>
        Arrays is [var (key, _), ..]
            ? throw new InputException($"{key.Name} is an array, where one value or a range is needed.")
            : ReadCardBelowArrays();

    public Card ReadCardBelowArrays() => Path is null ? Base.With(Overrides) : CardFile.Read(this).Single();
}
