namespace HotNu.Results;

/// <summary>A result as people read it.</summary>
internal static class ResultSummary
{
    public static string Of(Result result)
    {
        IEnumerable<string?> lines = ResultSchema.Of(result).Select(field => field.Summary?.Invoke(result));
        return string.Join('\n', lines.Where(line => !string.IsNullOrEmpty(line)));
    }

    public static string Scientific(double value) => $"{value:0.0000e+00}";
}
