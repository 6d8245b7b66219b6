using System.Globalization;
using System.Numerics;

namespace HotNu.Input;

/// <summary>Numbers as text, the same in every locale.</summary>
internal static class Numbers
{
    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exact(double value) =>
        Tidy(
            value.ToString(
                Math.Abs(value) is >= 1e6 and < 1e15 && value % 1e5 == 0 ? "0.##########E+0" : "R",
                CultureInfo.InvariantCulture
            )
        );

    public static string Exact(Complex value) =>
        $"{Exact(value.Real)}{(double.IsNegative(value.Imaginary) ? '-' : '+')}{Exact(Math.Abs(value.Imaginary))}i";

    /// <summary>For people: at most this many significant digits.</summary>
    public static string Short(double value, int digits = 4) =>
        Tidy(value.ToString($"G{digits}", CultureInfo.InvariantCulture));

    /// <summary>Reads what we wrote ourselves.</summary>
    public static double Parse(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    /// <summary>Reads a finite number, also with Fortran's D exponent or a Unicode minus.</summary>
    public static bool TryParse(string text, out double value) =>
        (
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            || double.TryParse(Plain(text), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
        ) && double.IsFinite(value);

    /// <summary>Reads the value of an option that counts something.</summary>
    public static long Whole(string name, string text, long min, long max) =>
        TryParse(text, out double value) && double.IsInteger(value) && value >= min && value <= max
            ? (long)value
            : throw new InputException(
                $"{name} = {InputException.Show(text)} is not allowed. It must be a whole number from {min} to {max}."
            );

    /// <summary>Reads a+bi, a, or bi, also with j and in brackets as Python writes it.</summary>
    public static bool TryParse(string text, out Complex value)
    {
        text = Plain(text).Replace(" ", "", StringComparison.Ordinal);
        text = text is ['(', .. string inner, ')'] ? inner : text;
        (string real, string imaginary) = (text, "0");
        if (text is [.. string body, 'i' or 'I' or 'j' or 'J'])
        {
            int sign = body.Length - 1;
            while (sign > 0 && (body[sign] is not ('+' or '-') || body[sign - 1] is 'e' or 'E'))
            {
                sign--;
            }

            (real, imaginary) = sign > 0 ? (body[..sign], body[sign..]) : ("0", body);
        }

        bool isNumber = TryParse(real, out double re) & TryParse(imaginary, out double im);
        value = new(re, im);
        return isNumber;
    }

    /// <summary>
    /// A weighted sum in decimal arithmetic, so that masses typed with many digits
    /// keep their difference. Each term must be of moderate size.
    /// </summary>
    public static double DecimalSum(params ReadOnlySpan<(decimal Weight, double Value)> terms)
    {
        decimal sum = 0;
        foreach ((decimal weight, double value) in terms)
        {
            sum += weight * decimal.Parse(Exact(value), NumberStyles.Float, CultureInfo.InvariantCulture);
        }

        return Parse(sum.ToString(CultureInfo.InvariantCulture));
    }

    private static string Plain(string text) =>
        text.Trim().Replace('−', '-').Replace('–', '-').Replace('D', 'e').Replace('d', 'e');

    private static string Tidy(string text) =>
        text.IndexOf('E', StringComparison.Ordinal) is int e and >= 0
            ? $"{text[..e]}e{(text[e + 1] == '-' ? "-" : "")}{text[(e + 2)..].TrimStart('0')}"
            : text;
}
