namespace HotNu.Input;

/// <summary>What the names in cards, arguments and tables mean.</summary>
/// <param name="HasConditions">Whether mixings are the conditions of a search, and models may be incomplete.</param>
internal sealed record Vocabulary(bool HasConditions)
{
    public static Vocabulary Models { get; } = new(HasConditions: false);

    public static Vocabulary Searches { get; } = new(HasConditions: true);

    public Key? Find(string name) => (HasConditions ? Keys.Find("target_" + name) : null) ?? Keys.Find(name);

    public Key Named(string name) =>
        Find(name.Trim())
        ?? throw new InputException(
            $"unknown key '{InputException.Show(name)}'. Did you mean '{Spelling.Nearest(name).Name}'? "
                + "'hotnu keys' lists all keys."
        );
}
