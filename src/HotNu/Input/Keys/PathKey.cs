namespace HotNu.Input;

/// <summary>A file that exists. A card holds its full path, and so means the same in any working folder.</summary>
internal sealed class PathKey(string name, string meaning) : Key(name, meaning, null)
{
    public override string Allowed => "the path of a file, relative to the card";

    /// <summary>The text of any key's value as it stands in a file, freed from the place of that file.</summary>
    public static string Located(Key key, string text, string? file) =>
        key is PathKey && file is not null && text.Length > 0
            ? Path.Combine(Path.GetDirectoryName(file) ?? "", text)
            : text;

    public override string? TryCanonical(string text) => File.Exists(text) ? Path.GetFullPath(text) : null;

    protected override string Advice(string text) => "There is no such file.";
}
