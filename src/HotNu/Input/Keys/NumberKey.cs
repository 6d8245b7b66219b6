namespace HotNu.Input;

/// <summary>A real number in a closed interval, or one of the key's words.</summary>
internal sealed class NumberKey(
    string name,
    string meaning,
    double min,
    double max,
    string unit,
    string? fallback = null
) : Key(name, meaning, fallback)
{
    /// <summary>Allowed where it is the default.</summary>
    public const string Auto = "auto";

    public string Unit => unit;

    /// <summary>Names of single values. A card holds such a value by its name.</summary>
    public (string Word, double Value)[] Words { get; init; } = [];

    public override string Allowed
    {
        get
        {
            string words = string.Concat(Words.Select(word => word.Word + ", "));
            string numbers = $"a number from {Numbers.Short(min)} to {Numbers.Short(max)} {unit}".TrimEnd();
            return (Words.Length > 0 ? $"{words}or {numbers}" : numbers) + (Default == Auto ? $", or {Auto}" : "");
        }
    }

    public override bool IsBare(string value) => !char.IsLetter(value[0]);

    /// <summary>The number that canonical text stands for.</summary>
    public double Value(string canonical) => Named(canonical) ?? Numbers.Parse(canonical);

    /// <summary>The canonical text of an allowed number.</summary>
    public string Spell(double value) => Array.Find(Words, word => word.Value == value).Word ?? Numbers.Exact(value);

    public override string? TryCanonical(string text)
    {
        if (Default == Auto && text.Equals(Auto, StringComparison.OrdinalIgnoreCase))
        {
            return Auto;
        }

        double? value = Numbers.TryParse(text, out double number) ? number : Named(text);
        return value >= min && value <= max ? Spell(value.Value) : null;
    }

    private double? Named(string text)
    {
        foreach ((string word, double value) in Words)
        {
            if (word.Equals(text, StringComparison.OrdinalIgnoreCase))
            {
                return value;
            }
        }

        return null;
    }
}
