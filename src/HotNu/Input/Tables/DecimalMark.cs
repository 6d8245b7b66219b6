using System.Numerics;
using System.Text.RegularExpressions;

namespace HotNu.Input;

/// <summary>Makes sure that a comma in a table's numbers is a decimal comma throughout.</summary>
internal sealed partial class DecimalMark
{
    private string? withPoint;
    private string? withComma;
    private bool isCertainlyComma;

    /// <summary>The cell with a point for a decimal comma. (re,im) stays as it is.</summary>
    public static string WithPoint(string cell) => HasDecimalComma(cell) ? cell.Replace(',', '.') : cell;

    /// <summary>Is shown each cell that should hold a number.</summary>
    public void See(long line, string column, string cell)
    {
        string Place() => $"line {line} has {column} = {InputException.Show(cell)}";
        if (withPoint is null && cell.Contains('.', StringComparison.Ordinal))
        {
            withPoint = Place();
        }

        if (!isCertainlyComma && HasDecimalComma(cell))
        {
            withComma ??= Place();
            isCertainlyComma = !MayBeThousands().IsMatch(cell);
        }
    }

    /// <summary>Throws if the cells leave a doubt. Semicolons between the cells speak for decimal commas.</summary>
    public void RequireClear(char delimiter)
    {
        if (withComma is not null && (withPoint is not null || (!isCertainlyComma && delimiter != ';')))
        {
            throw new InputException(
                $"{withComma}{(withPoint is null ? "" : $", but {withPoint}")}. "
                    + "It is unclear whether the comma is a decimal comma. "
                    + "Use one decimal mark throughout, and no thousands separators."
            );
        }
    }

    private static bool HasDecimalComma(string cell) =>
        cell.Contains(',', StringComparison.Ordinal)
        && !Numbers.TryParse(cell, out Complex _)
        && Numbers.TryParse(cell.Replace(',', '.'), out Complex _);

    [GeneratedRegex(@"^[-+−]?[1-9]\d{0,2},\d{3}(?![\deE])")]
    private static partial Regex MayBeThousands();
}
