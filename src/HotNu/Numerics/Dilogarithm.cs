namespace HotNu.Numerics;

internal static class Dilogarithm
{
    /// <summary>B₂ₙ/(2n + 1)! for n = 1, 2, …, with B the Bernoulli numbers.</summary>
    private static ReadOnlySpan<double> Series =>
        [
            1.0 / 36,
            -1.0 / 3600,
            1.0 / 211680,
            -1.0 / 10886400,
            1.0 / 526901760,
            -691.0 / 16999766784000,
            1.0 / 1120863744000,
        ];

    /// <summary>Li₂(1 − e^−u), to double precision for |u| ≤ ln 2.</summary>
    public static double OfOneMinusExp(double u)
    {
        double sum = 0;
        for (int n = Series.Length - 1; n >= 0; n--)
        {
            sum = (sum + Series[n]) * u * u;
        }

        return u * (1 - u / 4 + sum);
    }
}
