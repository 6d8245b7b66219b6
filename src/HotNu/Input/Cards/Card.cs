using System.Numerics;

namespace HotNu.Input;

/// <summary>
/// An immutable set of keys, each with a value or, for a scan, with a range. Each value is checked as it is set;
/// whether the keys make up a model is checked when the card is solved.
/// </summary>
public sealed class Card
{
    private readonly Dictionary<Key, CardValue> values;
    private readonly Sweep[] sweeps;

    private Card(Dictionary<Key, CardValue> values, Sweep[] sweeps, Derivation? derivation = null)
    {
        this.values = values;
        this.sweeps = sweeps;
        Derivation = derivation;
    }

    /// <summary>The card with no keys.</summary>
    public static Card Empty { get; } = new([], []);

    /// <summary>The keys that are set, by their standard names.</summary>
    public IEnumerable<string> Names => Given.Select(key => key.Name);

    internal IEnumerable<Key> Given => Targets.Concat(Keys.All.Where(Has));

    /// <summary>The conditions of a search on measures that are no mixings.</summary>
    private IEnumerable<Key> Targets =>
        values
            .Keys.Concat(sweeps.Select(sweep => sweep.Key))
            .OfType<TargetKey>()
            .OrderBy(key => key.Name, StringComparer.Ordinal);

    /// <summary>The ranges in the order in which they were given. The first is the outermost loop of a grid.</summary>
    internal IReadOnlyList<Sweep> Sweeps => sweeps;

    /// <summary>Where the couplings come from, if they must follow other keys.</summary>
    internal Derivation? Derivation { get; }

    /// <summary>The parameters of a user's family, if there is one. They are not among <see cref="Given"/>.</summary>
    internal ParameterKey[] Parameters =>
        values.Keys.Concat(sweeps.Select(sweep => sweep.Key)).OfType<ParameterKey>().FirstOrDefault()?.Family.Parameters
        ?? [];

    /// <summary>The family whose function has still to set the keys of this card's models, if there is one.</summary>
    internal ModelFamily? Family => Has(ModelFamily.Built) ? null : Parameters.FirstOrDefault()?.Family;

    /// <summary>The names of the keys, and of the parameters that may still be set.</summary>
    internal Vocabulary Vocabulary => Vocabulary.Models with { Family = Family };

    /// <summary>The card with the keys that its family's function sets, or as it is if it has no family.</summary>
    internal Card Built() => Family?.Build(this) ?? this;

    /// <summary>The single value of a key or a parameter as text, or null if it has none.</summary>
    public string? this[string key] => this[Parameter(key) ?? Vocabulary.Models.Named(key)];

    internal string? this[Key key] => values.TryGetValue(key, out CardValue value) ? value.TextFor(key) : null;

    /// <summary>The single value of a key or a parameter in its own unit, or null if it has none.</summary>
    /// <exception cref="InputException">The key is unknown, or its value is no real number.</exception>
    public double? NumberOf(string key) =>
        this[key] is not { } text ? null
        : Numbers.TryParse(text, out double value) ? value
        : throw new InputException($"{key} = {InputException.Show(text)} is no real number.");

    /// <summary>Reads arguments such as <c>"M=773MeV"</c> and <c>"dM=1e-12:1e-3:50:log"</c>.</summary>
    /// <exception cref="InputException">A key is unknown, repeated or in conflict, or a value is refused.</exception>
    public static Card Parse(params IEnumerable<string> assignments) => Parse(assignments, Vocabulary.Models);

    /// <summary>Reads a TOML card, a stored result, an amiqs file or a ULYSSES card.</summary>
    /// <param name="path">The file.</param>
    /// <param name="overrides">As for <see cref="With(Card)"/>. A ULYSSES card takes its ordering from here.</param>
    /// <param name="notice">Is told what was assumed or left unused.</param>
    /// <exception cref="InputException">The file cannot be read, or is no card.</exception>
    public static Card Load(string path, Card? overrides = null, Action<string>? notice = null) =>
        new Source(path, overrides ?? Empty, notice ?? (_ => { })).ReadCard();

    /// <summary>
    /// The card of a family of your own. <see cref="With(string, string)"/> adds settings, or changes a parameter.
    /// </summary>
    /// <exception cref="InputException">A parameter has a name or a range that is not allowed.</exception>
    public static Card From(IModelFamily family)
    {
        ArgumentNullException.ThrowIfNull(family);
        return new ModelFamily(family).Card;
    }

    /// <summary>This card with one key set, as by <see cref="With(Card)"/>.</summary>
    public Card With(string key, double value) => With(Vocabulary.Named(key), value);

    /// <summary>This card with one key set to a word, a complex number or a range, written as in an argument.</summary>
    public Card With(string key, string value) => With(Parse([$"{key}={value}"], Vocabulary));

    /// <summary>
    /// This card with the keys of another. They displace their alternatives here, as <c>U2</c> does <c>im_z</c>.
    /// What was only worked out from a key follows it, such as the mixing angles of a set when the ordering changes.
    /// </summary>
    public Card With(Card overrides)
    {
        ArgumentNullException.ThrowIfNull(overrides);
        if (values.Count + sweeps.Length == 0)
        {
            return overrides;
        }

        return Derivation is null ? Overriding.Apply(this, overrides) : Derivation.Apply(this, overrides);
    }

    /// <summary>The text of a TOML card that reads back as this one.</summary>
    /// <exception cref="InputException">The couplings would have to follow a range or a function.</exception>
    public string ToToml() =>
        Family is null
            ? TomlCard.Write(this)
            : throw new InputException("a model with a function cannot be written as a card, but each result can.");

    internal static Card Parse(IEnumerable<string> assignments, Vocabulary vocabulary, Action<string>? notice = null) =>
        CardEntry.ToCard(assignments.Select(CardEntry.OfArgument), vocabulary, notice ?? (_ => { }));

    internal static Card OfRanges(IEnumerable<Sweep> sweeps) => new([], [.. sweeps]);

    internal static InputException Missing(Key key) =>
        new($"{key.Name} is missing. It is {key.Meaning}, and must be {key.Allowed}.");

    internal bool Has(Key key) => values.ContainsKey(key) || (sweeps.Length > 0 && SweepOf(key) is not null);

    internal ParameterKey? Parameter(string name) => Array.Find(Parameters, key => key.Name == name);

    internal Sweep? SweepOf(Key key) => Array.Find(sweeps, sweep => sweep.Key == key);

    /// <summary>The single value of a key, or those that its range names.</summary>
    internal IReadOnlyList<string> ValuesOf(Key key) => SweepOf(key)?.Values ?? (this[key] is { } one ? [one] : []);

    /// <summary>The value of a key, or its default.</summary>
    internal string Text(Key key) =>
        this[key] ?? Derivation?.Parameters[key] ?? key.DefaultIn(this) ?? throw Missing(key);

    /// <summary>The value or the range of a key that is set, for a message.</summary>
    internal string Show(Key key) => $"{key.Name} = {InputException.Show(this[key] ?? SweepOf(key)!.ToArgument())}";

    internal double Number(Key key) =>
        values.GetValueOrDefault(key).Number?.Real
        ?? (key is NumberKey number ? number.Value(Text(key)) : Numbers.Parse(Text(key)));

    internal Complex Coupling(CouplingKey key) =>
        values.GetValueOrDefault(key).Number ?? (Numbers.TryParse(Text(key), out Complex h) ? h : throw Missing(key));

    internal bool IsOn(Key key) => Text(key) == SwitchKey.On;

    /// <summary>Whether a switch is on at any point of this card's ranges.</summary>
    internal bool MayBeOn(Key key) => SweepOf(key)?.Values.Contains(SwitchKey.On) ?? IsOn(key);

    /// <summary>M and dM, from whichever two keys give them.</summary>
    internal (double Mean, double Splitting) MeanAndSplitting()
    {
        if (!Has(Keys.M1) || !Has(Keys.M2))
        {
            // The mean mass is the given one plus this share of the splitting.
            (Key key, double share) = Has(Keys.M1) ? (Keys.M1, 0.5) : (Has(Keys.M2) ? (Keys.M2, -0.5) : (Keys.M, 0));
            if (!Has(Keys.DMOverM))
            {
                return (Number(key) + share * Number(Keys.DM), Number(Keys.DM));
            }

            double mean = Number(key) / (1 - share * Number(Keys.DMOverM));
            return (mean, mean * Number(Keys.DMOverM));
        }

        (double first, double second) = (Number(Keys.M1), Number(Keys.M2));
        return (Numbers.DecimalSum((0.5m, first), (0.5m, second)), Numbers.DecimalSum((-1, first), (1, second)));
    }

    /// <summary>Whether this card, as overrides, sets a key or an alternative to it.</summary>
    internal bool Displaces(Key key) => Has(key) || Array.Exists(Keys.AlternativesTo(key), Has);

    internal Card With(Key key, double value) => With(Empty.Add(key, value));

    internal Card Add(Key key, double value) => Add(key, Numbers.Exact(value));

    /// <summary>Adds a key that is neither here yet nor in conflict with one that is.</summary>
    internal Card Add(Key key, string text)
    {
        string canonical = key.Canonical(text);
        RequireRoomFor(key, canonical);
        return Set(key, canonical);
    }

    /// <summary>Adds a value or a range, written as in an argument.</summary>
    internal Card AddArgument(Key key, string text) =>
        Sweep.Parse(key, text) is { } sweep ? Add(sweep) : Add(key, text);

    internal Card Add(Sweep sweep)
    {
        RequireRoomFor(sweep.Key, sweep.ToArgument());
        return new(values, [.. sweeps, sweep]);
    }

    /// <summary>Like <see cref="Add(Key, string)"/> for each pair, and much faster.</summary>
    internal static Card Of(IEnumerable<(Key Key, string Text)> entries)
    {
        var card = new Card([], []);
        foreach ((Key key, string text) in entries)
        {
            string canonical = key.Canonical(text);
            card.RequireRoomFor(key, canonical);
            card.values.Add(key, new(canonical));
        }

        return card;
    }

    /// <summary>Replaces a key's value or range by canonical text, or removes it, without any check.</summary>
    internal Card Set(Key key, string? canonical) => Set([(key, canonical)]);

    internal Card Set(IEnumerable<(Key Key, string? Canonical)> changes)
    {
        if (Derivation is not null)
        {
            return Derivation.Set(this, [.. changes]);
        }

        Dictionary<Key, CardValue> changed = new(values);
        Sweep[] remaining = sweeps;
        foreach ((Key key, string? canonical) in changes)
        {
            changed.Remove(key);
            if (canonical is not null)
            {
                changed.Add(key, new(canonical));
            }

            remaining = remaining.Length == 0 ? remaining : Without(remaining, key);
        }

        return new(changed, remaining);
    }

    /// <summary>Replaces values or ranges without any check, and without spelling out numbers, which is slow.</summary>
    internal Card SetValues(params ReadOnlySpan<(Key Key, CardValue Value)> changes)
    {
        if (Derivation is not null)
        {
            return Set(changes.ToArray().Select(change => (change.Key, (string?)change.Value.TextFor(change.Key))));
        }

        Dictionary<Key, CardValue> changed = new(values);
        changed.EnsureCapacity(values.Count + changes.Length);
        Sweep[] remaining = sweeps;
        foreach ((Key key, CardValue value) in changes)
        {
            changed[key] = value;
            remaining = remaining.Length == 0 ? remaining : Without(remaining, key);
        }

        return new(changed, remaining);
    }

    internal Card Without(params IEnumerable<Key> keys) => Set(keys.Select(key => (key, (string?)null)));

    /// <summary>The keys of the other card, and those of this one that it does not displace. Nothing follows.</summary>
    internal Card Under(Card top) =>
        new(
            values.Where(entry => !top.Displaces(entry.Key)).Concat(top.values).ToDictionary(),
            [.. sweeps.Where(sweep => !top.Displaces(sweep.Key)), .. top.sweeps]
        );

    /// <summary>A card of the same values, with these ranges and this origin of the couplings.</summary>
    internal Card DerivedBy(Derivation? derivation, IEnumerable<Sweep> ranges) => new(values, [.. ranges], derivation);

    /// <summary>A key of this card that cannot stand beside another.</summary>
    internal Key? Conflict(Key key) => Keys.Conflict(key, Has);

    private static Sweep[] Without(Sweep[] sweeps, Key key) => Array.FindAll(sweeps, sweep => sweep.Key != key);

    private void RequireRoomFor(Key key, string text)
    {
        if ((Has(key) ? key : Conflict(key)) is { } other)
        {
            string second = $"{key.Name} = {InputException.Show(text)}";
            throw new InputException(
                other == key
                    ? $"{key.Name} is given twice, as {Show(key)} and as {second}. Each key may appear once."
                    : $"{Show(other)} conflicts with {second}. They are two ways of giving the same thing; keep one."
            );
        }
    }
}
