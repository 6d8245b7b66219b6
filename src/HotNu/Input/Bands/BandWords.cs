namespace HotNu.Input;

/// <summary>The words that a table of bands and the <c>signals</c> of a result share.</summary>
internal static class BandWords
{
    public const string Limit = "limit";
    public const string Reach = "reach";
    public const string AnyFlavour = "any";

    public static string Flavour(int? flavour) => flavour is int a ? Keys.FlavourNames[a] : AnyFlavour;
}
