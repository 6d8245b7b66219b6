namespace HotNu.Input;

/// <summary>One of a few words. Each choice lists its spellings, separated by bars, the canonical one first.</summary>
internal class ChoiceKey(string name, string meaning, string? fallback, params string[] choices)
    : Key(name, meaning, fallback)
{
    private readonly string[][] spellings = Array.ConvertAll(choices, choice => choice.Split('|'));

    /// <summary>The canonical words.</summary>
    public string[] Choices => Array.ConvertAll(spellings, choice => choice[0]);

    public override string Allowed => $"{string.Join(", ", Choices[..^1])} or {Choices[^1]}";

    public override bool IsBare(string value) => value is SwitchKey.On or SwitchKey.Off || !char.IsLetter(value[0]);

    public override string? TryCanonical(string text) =>
        Spelt(text) ?? (Numbers.TryParse(text, out double number) ? Spelt(Numbers.Exact(number)) : null);

    private string? Spelt(string text) =>
        Array.Find(spellings, choice => choice.Contains(text, StringComparer.OrdinalIgnoreCase))?[0];
}

/// <summary>True or false, also as Fortran and R write them.</summary>
internal sealed class SwitchKey(string name, string meaning, bool fallback)
    : ChoiceKey(name, meaning, fallback ? On : Off, On + "|1|yes|on|T|.true.", Off + "|0|no|off|F|.false.")
{
    public const string On = "true",
        Off = "false";
}
