using System.Globalization;

namespace HotNu.Input;

/// <summary>A count or a seed, in a closed interval.</summary>
internal sealed class WholeKey(string name, string meaning, long min, long max, long? fallback = null)
    : Key(name, meaning, fallback?.ToString(CultureInfo.InvariantCulture))
{
    public override string Allowed => $"a whole number from {min} to {max}";

    public override bool IsBare(string value) => true;

    public override string? TryCanonical(string text) =>
        Numbers.TryParse(text, out double value) && double.IsInteger(value) && value >= min && value <= max
            ? ((long)value).ToString(CultureInfo.InvariantCulture)
            : null;

    public long Read(string text) => long.Parse(Canonical(text), CultureInfo.InvariantCulture);
}
