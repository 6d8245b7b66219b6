namespace HotNu.Input;

/// <summary>Sizes far above real use, beyond which input is refused at once.</summary>
internal static class Limits
{
    /// <summary>The newest format of stored results that can be read.</summary>
    public const int FormatVersion = 1;

    public const int CardBytes = 1 << 20;
    public const int CardNesting = 8;
    public const int LineLength = 1 << 16;
    public const int Columns = 1000;
    public const long Points = 1_000_000_000;
    public const int Threads = 4096;
}
