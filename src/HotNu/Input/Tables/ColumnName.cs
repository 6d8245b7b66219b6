using System.Text.RegularExpressions;

namespace HotNu.Input;

/// <summary>What the name of a column says: M, M [MeV], M/MeV, delta_deg, delta/pi or log10(dM/eV).</summary>
/// <param name="Key">Null for a foreign column.</param>
/// <param name="Unit">As it was written. It may be no unit that we know.</param>
/// <param name="IsLog">Whether the cells hold the decimal logarithm.</param>
internal sealed partial record ColumnName(Key? Key, string? Unit = null, bool IsLog = false)
{
    public static ColumnName Parse(string name, Vocabulary vocabulary)
    {
        if (vocabulary.Find(name) is { } key)
        {
            return new(key);
        }

        if (Logarithm().Match(name) is { Success: true } log)
        {
            ColumnName inner = Parse(log.Groups["name"].Value, vocabulary);
            return inner is { Key: NumberKey, IsLog: false } ? inner with { IsLog = true } : new(Key: null);
        }

        (string stem, string? unit) = Split(name);
        Key? meant = stem == name ? null : vocabulary.Find(stem);
        return new(unit is null || meant is NumberKey or CouplingKey ? meant : null, unit);
    }

    /// <summary>Without a unit, the stem is the whole name. Square brackets always hold a unit.</summary>
    public static (string Stem, string? Unit) Split(string name)
    {
        foreach (Regex form in (ReadOnlySpan<Regex>)[InBrackets(), AsDivisor(), AsSuffix()])
        {
            GroupCollection parts = form.Match(name).Groups;
            (string stem, string text) = (parts["stem"].Value.Trim(), parts["unit"].Value.Trim());
            if (stem.Length > 0 && form == InBrackets() && Units.IsBlank(text))
            {
                return (stem, null);
            }

            // M_pi and M_K are masses of mesons.
            bool isUnit =
                form == AsSuffix()
                    ? Quantity.Parse(text) is { HasUnit: true } || Units.IsAmbiguous(text)
                    : Units.IsUnit(text);
            if (stem.Length > 0 && (isUnit || name.EndsWith(']')))
            {
                return (stem, text);
            }
        }

        return (name, null);
    }

    /// <summary>The cell as the key reads it. A word, or a cell with a unit of its own, stays as it is.</summary>
    public string WithUnit(string cell)
    {
        if ((Unit is null && !IsLog) || Quantity.Parse(cell) is not { HasUnit: false })
        {
            return cell;
        }

        string number = Numbers.TryParsePlain(cell, out _) ? cell : $"({cell})";
        number = IsLog ? $"10^{number}" : number;
        return Unit switch
        {
            null => number,
            _ when Unit.All(char.IsLetter) => $"{number} {Unit}",
            _ => $"{number}*({Unit})",
        };
    }

    [GeneratedRegex(@"^\$?\\?log_?\{?10\}?\$?(?:\s*\((?<name>.+)\)|[_\s]*(?<name>.+))\$?$", RegexOptions.IgnoreCase)]
    private static partial Regex Logarithm();

    [GeneratedRegex(@"^(?<stem>.+?)(?:\[(?<unit>[^\[\]]*)\]|\((?<unit>[^()]*)\))$")]
    private static partial Regex InBrackets();

    [GeneratedRegex("^(?<stem>[^/]+)(?:/| in )(?<unit>.+)$")]
    private static partial Regex AsDivisor();

    /// <summary>R makes M..MeV. of M [MeV].</summary>
    [GeneratedRegex(@"^(?<stem>.*[^_.\s])[_.\s]+(?<unit>\p{L}+2?)\.?$")]
    private static partial Regex AsSuffix();
}
