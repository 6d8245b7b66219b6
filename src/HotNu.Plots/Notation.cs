using System.Text.RegularExpressions;
using HotNu.Input;
using SkiaSharp;

namespace HotNu.Plots;

/// <summary>Labels with indices, written as Y_{B}. Unicode has no subscript B or μ, so we set them ourselves.</summary>
internal static partial class Notation
{
    public const float Size = 16;

    private static readonly Dictionary<string, string> Labels = new()
    {
        ["M"] = "M",
        ["dM"] = "ΔM",
        ["M1"] = "M_{1}",
        ["M2"] = "M_{2}",
        ["M3"] = "M_{3}",
        ["dM3"] = "M_{3} − M",
        ["phi1"] = "φ_{1}",
        ["phi2"] = "φ_{2}",
        ["delta"] = "δ",
        ["U2"] = "U²",
        ["U2_e"] = "U_{e}²",
        ["U2_mu"] = "U_{μ}²",
        ["U2_tau"] = "U_{τ}²",
        ["dm21_sq"] = "Δm²_{21}",
        ["dm3l_sq"] = "Δm²_{3l}",
    };

    /// <summary>The symbol of a key or result. Any other name is shown as it is, with no markup.</summary>
    public static string Symbol(string name) =>
        Labels.GetValueOrDefault(name)
        ?? name switch
        {
            _ when Keys.Find(name) is not NumberKey => InputException.Show(name).Replace('{', '(').Replace('}', ')'),
            ['r' or 'i', char second, '_', 'z', .. string index] => $"{(second == 'e' ? "Re" : "Im")} z_{{{index}}}",
            ['t', 'h', 'e', 't', 'a', .. string index] => $"θ_{{{index}}}",
            _ => name.Split('_', 2) is [string main, string index] ? $"{main}_{{{index}}}" : name,
        };

    public static string AxisLabel(string name) =>
        Symbol(name)
        + (
            Keys.Find(name) is NumberKey { Unit: not ("" or "radians") } key
                ? " / " + key.Unit.Replace("^2", "²", StringComparison.Ordinal)
                : ""
        );

    public static string PowerOfTen(int exponent) =>
        "10" + string.Concat(Numbers.Exact(exponent).Select(c => c == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹"[c - '0']));

    public static string Number(double value)
    {
        if (value == 0 || Math.Abs(value) is >= 0.01 and < 1e4)
        {
            return Numbers.Short(value, 6).Replace('-', '−');
        }

        int exponent = (int)Math.Floor(Math.Log10(Math.Abs(value)) + 1e-9);
        string mantissa = Numbers.Short(Math.Abs(value) / Math.Pow(10, exponent), 6);
        return (value < 0 ? "−" : "") + (mantissa == "1" ? "" : mantissa + "×") + PowerOfTen(exponent);
    }

    /// <summary>Draws from a point on the baseline, and returns the width. With no canvas it only measures.</summary>
    public static float Draw(SKCanvas? canvas, string text, float x, float y)
    {
        using var paint = new SKPaint { Color = SKColors.Black, IsAntialias = true };
        float width = 0;
        foreach ((int index, string run) in Subscript().Split(text).Index().Where(part => part.Item.Length > 0))
        {
            bool lowered = index % 2 == 1;
            using var font = new SKFont(Typeface.Regular, lowered ? 0.72f * Size : Size) { Subpixel = true };
            canvas?.DrawText(run, x + width, y + (lowered ? 0.25f * Size : 0), font, paint);
            width += font.MeasureText(run);
        }

        return width;
    }

    [GeneratedRegex(@"_\{([^}]*)\}")]
    private static partial Regex Subscript();
}
