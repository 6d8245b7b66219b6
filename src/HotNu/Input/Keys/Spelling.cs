using Fastenshtein;

namespace HotNu.Input;

/// <summary>Finds the key that a name was probably meant to be.</summary>
internal static class Spelling
{
    private const int LongestName = 40;

    /// <summary>Names that are far from a key in spelling and the same in meaning.</summary>
    private static readonly (string Name, Key Key)[] Synonyms =
    [
        ("mass", Keys.M),
        ("deltam", Keys.DM),
        ("hierarchy", Keys.Ordering),
        ("tol", SettingKeys.Tolerance),
        ("rtol", SettingKeys.Tolerance),
        ("deltacp", Keys.Delta),
        ("zre", Keys.ReZ),
        ("zim", Keys.ImZ),
    ];

    public static Key Nearest(string name) => Synonym(name) ?? Keys.All.MinBy(key => Distance(name, key))!;

    /// <summary>The key that a table column is so close to that passing it through would hide a mistake.</summary>
    public static Key? Suspect(string name)
    {
        // A unit after the name, as in "T_max [GeV]", hides the key too.
        name = name.Split('[', '(', '/')[0];
        Key nearest = Nearest(name);
        int length = Math.Min(Bare(name).Length, Bare(nearest.Name).Length);
        return Synonym(name)
            ?? (
                Distance(name, nearest)
                <= (
                    length >= 7 ? 2
                    : length >= 3 ? 1
                    : 0
                )
                    ? nearest
                    : null
            );
    }

    private static Key? Synonym(string name) => Array.Find(Synonyms, synonym => synonym.Name == Bare(name)).Key;

    /// <summary>Two swapped letters count as one slip.</summary>
    private static int Distance(string name, Key key)
    {
        string typed = Bare(name),
            meant = Bare(key.Name);
        int distance = Levenshtein.Distance(typed, meant);
        return distance == 2 && typed.Order().SequenceEqual(meant.Order()) ? 1 : distance;
    }

    private static string Bare(string name) =>
        string.Concat(name.Where(char.IsLetterOrDigit).Take(LongestName)).ToLowerInvariant();
}
