namespace HotNu.Input;

/// <summary>Text that its user checks.</summary>
internal sealed class TextKey(string name, string meaning) : Key(name, meaning, null)
{
    public override string Allowed => Meaning;

    public override string? TryCanonical(string text) => text.Length > 0 ? text : null;
}
