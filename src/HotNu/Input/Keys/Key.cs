using System.Numerics;

namespace HotNu.Input;

/// <summary>One name of the input vocabulary, and the values it takes. All of them are in <see cref="Keys"/>.</summary>
internal abstract class Key(string name, string meaning, string? fallback)
{
    public string Name => name;

    public string Meaning => meaning;

    /// <summary>The default as canonical text, if there is one.</summary>
    public string? Default => fallback;

    /// <summary>The position in <see cref="Keys.All"/>.</summary>
    public int Index { get; set; }

    /// <summary>Completes the sentence "It must be ...".</summary>
    public abstract string Allowed { get; }

    /// <summary>The one spelling in which a card holds this value.</summary>
    public string Canonical(string text) =>
        TryCanonical(text.Trim())
        ?? throw new InputException(
            $"{Name} = {(text.Trim().Length == 0 ? "(empty)" : InputException.Show(text))} is not allowed. It must be {Allowed}."
                + (text.Contains(',', StringComparison.Ordinal) ? " Numbers take a decimal point, not a comma." : "")
        );

    /// <summary>Whether a canonical value is written without quotes in TOML and JSON.</summary>
    public virtual bool IsBare(string value) => false;

    protected abstract string? TryCanonical(string text);
}

/// <summary>A real number in a closed interval, or else the word that is its default.</summary>
internal sealed class NumberKey(
    string name,
    string meaning,
    double min,
    double max,
    string unit,
    string? fallback = null
) : Key(name, meaning, fallback)
{
    public const string Auto = "auto";

    public string Unit => unit;

    public override string Allowed =>
        $"a number from {Numbers.Short(min)} to {Numbers.Short(max)} {unit}".TrimEnd()
        + (Default == Auto ? $", or {Auto}" : "");

    public override bool IsBare(string value) => value != Auto;

    protected override string? TryCanonical(string text) =>
        Numbers.TryParse(text, out double value)
            ? value >= min && value <= max
                ? Numbers.Exact(value)
                : null
            : Default == Auto && text.Equals(Auto, StringComparison.OrdinalIgnoreCase)
                ? Auto
                : null;
}

internal sealed class CouplingKey(string name) : Key(name, "an explicit Yukawa coupling", null)
{
    /// <summary>Beyond this |h| the rates, which are of second order in h, mean nothing.</summary>
    public const double Perturbative = 1;

    public override string Allowed =>
        $"a complex number such as 3.5e-7+5.3e-7i, of modulus at most {Perturbative} to be perturbative";

    protected override string? TryCanonical(string text) =>
        Numbers.TryParse(text, out Complex value) && value.Magnitude <= Perturbative ? Numbers.Exact(value) : null;
}

/// <summary>One of a few words. Each choice lists its spellings, separated by bars, the canonical one first.</summary>
internal sealed class ChoiceKey(string name, string meaning, string? fallback, params string[] choices)
    : Key(name, meaning, fallback)
{
    private readonly string[][] spellings = Array.ConvertAll(choices, choice => choice.Split('|'));

    public override string Allowed => $"{string.Join(", ", spellings[..^1].Select(s => s[0]))} or {spellings[^1][0]}";

    public override bool IsBare(string value) => value is "true" or "false" or "1" or "-1";

    protected override string? TryCanonical(string text)
    {
        text = Numbers.TryParse(text, out double number) ? Numbers.Exact(number) : text;
        return Array.Find(spellings, choice => choice.Contains(text, StringComparer.OrdinalIgnoreCase))?[0];
    }
}
