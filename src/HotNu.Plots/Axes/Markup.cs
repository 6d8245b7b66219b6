using System.Globalization;
using HotNu.Input;

namespace HotNu.Plots;

/// <summary>The text of labels. Indices are written Y_{B} and 10^{3}, since Unicode has no subscript B or μ.</summary>
internal static class Markup
{
    /// <summary>Stands before a brace that is only text. It is never drawn.</summary>
    public const string Escape = "\u2060";

    /// <summary>A user's text, which is shown as it is and never read as markup.</summary>
    public static string Plain(string text) =>
        InputException.Show(text).Replace("{", Escape + "{", StringComparison.Ordinal);

    public static string PowerOfTen(int exponent, int sign = +1) =>
        WithMinusSign(string.Create(CultureInfo.InvariantCulture, $"{10 * sign}^{{{exponent}}}"));

    public static string Number(double value, int digits = 4)
    {
        if (double.IsInfinity(value))
        {
            return value > 0 ? "∞" : "−∞";
        }

        if (value == 0)
        {
            return "0";
        }

        // Rounding comes first, as it may carry into the exponent.
        string[] parts = value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture).Split('E');
        double mantissa = double.Parse(parts[0], CultureInfo.InvariantCulture);
        int exponent = int.Parse(parts[1], CultureInfo.InvariantCulture);
        if (!NeedsPower(Math.Pow(10, exponent)))
        {
            return WithMinusSign(value.ToString($"G{Math.Max(digits, exponent + 1)}", CultureInfo.InvariantCulture));
        }

        return Math.Abs(mantissa) == 1
            ? PowerOfTen(exponent, Math.Sign(mantissa))
            : WithMinusSign(mantissa.ToString(CultureInfo.InvariantCulture)) + "×" + PowerOfTen(exponent);
    }

    /// <summary>Whether a positive number is too long to write out.</summary>
    public static bool NeedsPower(double size) => Exponent(size) is < -2 or > 3;

    /// <summary>The power of ten at or below a positive number, forgiving a rounding error.</summary>
    public static int Exponent(double size) => (int)Math.Floor(Math.Log10(size) + 1e-9);

    public static string WithMinusSign(string number) => number.Replace('-', '−');
}
