namespace HotNu.Results;

/// <summary>The places at which histories and spectra have rows, whatever the model.</summary>
internal static class RoundNumbers
{
    /// <summary>About forty in each decade, with two digits each.</summary>
    public static IEnumerable<double> Between(double from, double to)
    {
        for (int exponent = -3; exponent <= 12; exponent++)
        {
            for (int digits = 10; digits < 100; digits += Spacing(digits))
            {
                // Dividing keeps 0.3 from becoming 0.30000000000000004.
                double value = exponent < 0 ? digits / Math.Pow(10, -exponent) : digits * Math.Pow(10, exponent);
                if (value >= from && value <= to)
                {
                    yield return value;
                }
            }
        }
    }

    private static int Spacing(int digits) =>
        digits switch
        {
            < 30 => 1,
            < 50 => 2,
            _ => 5,
        };
}
