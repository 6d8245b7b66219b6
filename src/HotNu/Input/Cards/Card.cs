using System.Numerics;

namespace HotNu.Input;

/// <summary>
/// An immutable set of keys, each with a value or, for a scan, with a range. Each value is checked as it is set;
/// whether the keys make up a model is checked when the card is solved.
/// </summary>
public sealed class Card
{
    private readonly Dictionary<Key, string> values;
    private readonly Sweep[] sweeps;

    private Card(Dictionary<Key, string> values, Sweep[] sweeps)
    {
        this.values = values;
        this.sweeps = sweeps;
    }

    /// <summary>The card with no keys.</summary>
    public static Card Empty { get; } = new([], []);

    /// <summary>The keys that are set, by their standard names.</summary>
    public IEnumerable<string> Names => Given.Select(key => key.Name);

    internal IEnumerable<Key> Given => Keys.All.Where(Has);

    /// <summary>The ranges in the order in which they were given. The first is the outermost loop of a grid.</summary>
    internal IReadOnlyList<Sweep> Sweeps => sweeps;

    /// <summary>The single value of a key as text, or null if it has none.</summary>
    public string? this[string key] => this[Vocabulary.Models.Named(key)];

    internal string? this[Key key] => values.GetValueOrDefault(key);

    /// <summary>Reads arguments such as <c>"M=1"</c> and <c>"dM=1e-12:1e-3:50:log"</c>.</summary>
    /// <exception cref="InputException">A key is unknown, repeated or in conflict with another, or a value is not allowed.</exception>
    public static Card Parse(params IEnumerable<string> assignments) => Parse(assignments, Vocabulary.Models);

    internal static Card Parse(IEnumerable<string> assignments, Vocabulary vocabulary)
    {
        Card card = Empty;
        foreach (string assignment in assignments)
        {
            if (assignment.Split('=', 2) is not [string name, string text])
            {
                throw new InputException($"'{InputException.Show(assignment)}' is not of the form key=value.");
            }

            card = card.AddArgument(vocabulary.Named(name), text.Trim().Trim('"', '\''));
        }

        return card;
    }

    /// <summary>Reads a TOML card, an amiqs file or a ULYSSES card.</summary>
    /// <param name="path">The file.</param>
    /// <param name="overrides">Applied as by <see cref="With(Card)"/>. A ULYSSES card takes its ordering from here.</param>
    /// <param name="notice">Is told what was assumed or ignored in another code's file.</param>
    /// <exception cref="InputException">The file cannot be read, or is no card.</exception>
    public static Card Load(string path, Card? overrides = null, Action<string>? notice = null) =>
        new Source(path, overrides ?? Empty, notice ?? (_ => { })).ReadCard();

    /// <summary>This card with one key set, as by <see cref="With(Card)"/>.</summary>
    public Card With(string key, double value) => With(Vocabulary.Models.Named(key), value);

    /// <summary>This card with one key set to a word, a complex number or a range, written as in an argument.</summary>
    public Card With(string key, string value) => With(Parse($"{key}={value}"));

    /// <summary>
    /// This card with the keys of another. They displace their alternatives here, as <c>U2</c> does <c>im_z</c>.
    /// Setting <c>dM</c> on a card with <c>M1</c> and <c>M2</c> keeps the mean mass, and likewise the other way round.
    /// </summary>
    public Card With(Card overrides)
    {
        ArgumentNullException.ThrowIfNull(overrides);
        var merged = values.Where(entry => !overrides.Displaces(entry.Key)).Concat(overrides.values).ToDictionary();
        KeepOtherMass(overrides, merged);
        return new(merged, [.. sweeps.Where(sweep => !overrides.Displaces(sweep.Key)), .. overrides.sweeps]);
    }

    /// <summary>The text of a TOML card that reads back as this one.</summary>
    public string ToToml() => TomlCard.Write(this);

    internal bool Has(Key key) => values.ContainsKey(key) || (sweeps.Length > 0 && SweepOf(key) is not null);

    internal Sweep? SweepOf(Key key) => Array.Find(sweeps, sweep => sweep.Key == key);

    /// <summary>Whether this card, as overrides, sets a key or an alternative to it.</summary>
    internal bool Displaces(Key key) => Has(key) || Rival(key) is not null;

    internal Card With(Key key, double value) => With(Empty.Add(key, value));

    internal Card Add(Key key, double value) => Add(key, Numbers.Exact(value));

    /// <summary>Adds a key that is neither here yet nor in conflict with one that is.</summary>
    internal Card Add(Key key, string text) => AddUnchecked(key, key.Canonical(text));

    internal Card AddUnchecked(Key key, string canonical)
    {
        RequireRoomFor(key, canonical);
        return Set(key, canonical);
    }

    internal Card AddArgument(Key key, string text) =>
        Sweep.Parse(key, text) is { } sweep ? Add(sweep) : Add(key, text);

    internal Card Add(Sweep sweep)
    {
        RequireRoomFor(sweep.Key, sweep.ToArgument());
        return new(values, [.. sweeps, sweep]);
    }

    /// <summary>Replaces a key's value or range by canonical text, or removes it, without any check.</summary>
    internal Card Set(Key key, string? canonical) => Set([(key, canonical)]);

    internal Card Set(IEnumerable<(Key Key, string? Canonical)> changes)
    {
        Dictionary<Key, string> changed = new(values);
        Sweep[] remaining = sweeps;
        foreach ((Key key, string? canonical) in changes)
        {
            changed.Remove(key);
            if (canonical is not null)
            {
                changed.Add(key, canonical);
            }

            remaining = remaining.Length == 0 ? remaining : Without(remaining, key);
        }

        return new(changed, remaining);
    }

    /// <summary>The value of a key, or its default.</summary>
    internal string Text(Key key) => this[key] ?? key.Default ?? throw Missing(key);

    internal double Number(Key key) => key is NumberKey number ? number.Value(Text(key)) : Numbers.Parse(Text(key));

    internal bool IsOn(Key key) => Text(key) == SwitchKey.On;

    /// <summary>Whether a switch is on at any point of this card's ranges.</summary>
    internal bool MayBeOn(Key key) => SweepOf(key)?.Values.Contains(SwitchKey.On) ?? IsOn(key);

    /// <summary>The single value of a key, or those that its range names.</summary>
    internal IReadOnlyList<string> ValuesOf(Key key) => SweepOf(key)?.Values ?? (this[key] is { } one ? [one] : []);

    internal Card Without(params IEnumerable<Key> keys) => Set(keys.Select(key => (key, (string?)null)));

    /// <summary>M and dM, also where the card has M1 and M2.</summary>
    internal (double Mean, double Splitting) MeanAndSplitting()
    {
        if (!Has(Keys.M1))
        {
            return (Number(Keys.M), Number(Keys.DM));
        }

        (double first, double second) = (Number(Keys.M1), Number(Keys.M2));
        return (Numbers.DecimalSum((0.5m, first), (0.5m, second)), Numbers.DecimalSum((-1, first), (1, second)));
    }

    internal Complex Coupling(CouplingKey key) =>
        Numbers.TryParse(Text(key), out Complex value) ? value : throw Missing(key);

    internal static InputException Missing(Key key) =>
        new($"{key.Name} is missing. It is {key.Meaning}, and must be {key.Allowed}.");

    private static Sweep[] Without(Sweep[] sweeps, Key key) => Array.FindAll(sweeps, sweep => sweep.Key != key);

    private Key? Rival(Key key)
    {
        foreach (Key rival in Keys.AlternativesTo(key))
        {
            if (Has(rival))
            {
                return rival;
            }
        }

        return null;
    }

    private void RequireRoomFor(Key key, string text)
    {
        if ((Has(key) ? key : Rival(key)) is { } other)
        {
            string first = $"{other.Name} = {InputException.Show(this[other] ?? SweepOf(other)!.ToArgument())}",
                second = $"{key.Name} = {InputException.Show(text)}";
            throw new InputException(
                other == key
                    ? $"{key.Name} is given twice, as {first} and as {second}. Each key may appear once."
                    : $"{first} conflicts with {second}. They belong to two ways of giving the same thing; keep one."
            );
        }
    }

    private void KeepOtherMass(Card overrides, Dictionary<Key, string> merged)
    {
        if (this[Keys.M1] is not null && this[Keys.M2] is not null && overrides.Has(Keys.M) != overrides.Has(Keys.DM))
        {
            (double mean, double splitting) = MeanAndSplitting();
            merged[overrides.Has(Keys.M) ? Keys.DM : Keys.M] = Numbers.Exact(overrides.Has(Keys.M) ? splitting : mean);
        }
        else if (
            this[Keys.M] is not null
            && this[Keys.DM] is not null
            && overrides.Has(Keys.M1) != overrides.Has(Keys.M2)
        )
        {
            (Key kept, decimal half) = overrides.Has(Keys.M1) ? (Keys.M2, 0.5m) : (Keys.M1, -0.5m);
            merged[kept] = Numbers.Exact(Numbers.DecimalSum((1, Number(Keys.M)), (half, Number(Keys.DM))));
        }
    }
}
