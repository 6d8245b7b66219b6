using System.Buffers;
using System.Text.RegularExpressions;

namespace HotNu.Input;

/// <summary>The units of energy and of angle, as people, astropy, Pint and Mathematica spell them.</summary>
internal static partial class Units
{
    private const int DecadesOfElectronvolt = -9;

    /// <summary>The symbols of each prefix, its name, and its power of ten.</summary>
    private static readonly (string Symbols, string Name, int Decades)[] Prefixes =
    [
        ("", "", 0),
        ("p", "pico", -12),
        ("n", "nano", -9),
        ("uμµ", "micro", -6),
        ("m", "milli", -3),
        ("kK", "kilo", 3),
        ("M", "mega", 6),
        ("Gg", "giga", 9),
        ("Tt", "tera", 12),
        ("P", "peta", 15),
    ];

    /// <summary>No key takes these. They are known, so that a row of units is not taken for a model.</summary>
    private static readonly string[] Foreign = ["K", "J", "erg", "g", "kg", "s", "Hz", "cm", "fm", "arcmin", "arcsec"];

    private static readonly SearchValues<char> PlainNumber = SearchValues.Create("0123456789.[]() ");

    /// <summary>The unit that one word stands for, if any.</summary>
    public static Quantity? Named(string word) =>
        word.ToLowerInvariant() switch
        {
            "rad" or "rads" or "radian" or "radians" => new Quantity(1, Angle: 1),
            "mrad" => new Quantity(1, Decades: -3, Angle: 1),
            "°" or "deg" or "degs" or "degree" or "degrees" or "angulardegrees" => new Quantity(
                Math.PI / 180,
                Angle: 1
            ),
            "%" or "percent" => new Quantity(1, Decades: -2),
            "dimensionless" => Quantity.One,

            // In one letter case throughout, these may mean MeV or meV, and PeV or peV.
            _ when word is "mev" or "MEV" or "pev" or "PEV" => null,
            _ => OfEnergy(word),
        };

    /// <summary>Whether this can be the unit of a column, such as MeV, [1e-5 eV^2] or pi. A plain 2 cannot.</summary>
    public static bool IsUnit(string text)
    {
        bool isPositive = Quantity.Parse(WithoutBrackets(text))?.Value is { Imaginary: 0, Real: > 0 };
        return HasDimension(text) || (isPositive && text.AsSpan().ContainsAnyExcept(PlainNumber));
    }

    /// <summary>Whether this is surely a unit, though perhaps none that a key takes.</summary>
    public static bool HasDimension(string text)
    {
        text = WithoutBrackets(text);
        return Quantity.Parse(text) is { HasUnit: true } || Foreign.Contains(text) || text is "mev" or "MEV";
    }

    /// <summary>What a table shows for a column without a unit.</summary>
    public static bool IsBlank(string text) =>
        WithoutBrackets(text).Trim('-', '–', '—').ToLowerInvariant() is "" or "1" or "none" or "na" or "dimensionless";

    public static bool IsAmbiguous(string text) => MegaOrMilli().IsMatch(text);

    public static string WithoutBrackets(string text) =>
        text.Trim() is ['[' or '(', .. string inner, ']' or ')'] ? inner.Trim() : text.Trim();

    private static Quantity? OfEnergy(string word)
    {
        Match parts = Electronvolts().Match(word);
        if (!parts.Success)
        {
            return null;
        }

        string typed = parts.Groups["prefix"].Value;
        int power = parts.Groups["squared"].Success ? 2 : 1;
        foreach ((string symbols, string name, int decades) in Prefixes)
        {
            bool isSymbol = typed.Length == 1 && symbols.Contains(typed, StringComparison.Ordinal);
            if (isSymbol || name.Equals(typed, StringComparison.OrdinalIgnoreCase))
            {
                return new Quantity(1, power * (decades + DecadesOfElectronvolt), Energy: power);
            }
        }

        return null;
    }

    [GeneratedRegex("^(?<prefix>.*?)(?:ev|electron_?volts?)(?<squared>2)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Electronvolts();

    [GeneratedRegex("(?<![A-Za-z])(?:mev|MEV)(?![A-Za-z])")]
    private static partial Regex MegaOrMilli();
}
