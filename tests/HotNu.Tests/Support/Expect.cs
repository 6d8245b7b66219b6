namespace HotNu.Testing;

internal static class Expect
{
    /// <summary>Within a share of the scale, which is by default the expected value.</summary>
    public static void Close(double expected, double actual, double share, double? scale = null, string what = "") =>
        Assert.True(
            Math.Abs(actual - expected) <= share * Math.Abs(scale ?? expected),
            $"{what} expected {expected:R}, got {actual:R}, allowed {share * Math.Abs(scale ?? expected):G3}"
        );

    /// <summary>Within the sum of the two error bars, twice over.</summary>
    public static void Same(Result expected, Result actual) =>
        Close(expected.BaryonYield, actual.BaryonYield, 2, expected.BaryonYieldError + actual.BaryonYieldError);

    public static void Refused(Action action, params string[] words)
    {
        string message = Assert.Throws<InputException>(action).Message;
        Assert.All(words, word => Assert.Contains(word, message, StringComparison.Ordinal));
    }
}
