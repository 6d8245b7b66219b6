using System.Text.Json;

namespace HotNu.Results;

/// <summary>What every stored result says about its origin.</summary>
public static class Release
{
    /// <summary>The version of the stored formats. It changes only when old readers would misread a file.</summary>
    public const int FormatVersion = Input.Limits.FormatVersion;

    /// <summary>The version of HotNu.</summary>
    public static string Version => typeof(Release).Assembly.GetName().Version!.ToString(3);

    internal static void Write(Utf8JsonWriter json)
    {
        json.WriteString("version", Version);
        json.WriteNumber("format_version", FormatVersion);
    }
}
