using HotNu.Plasma;

namespace HotNu.Rates;

/// <summary>The rates of a fixed list of co-moving modes at one sterile mass.</summary>
internal interface IModeRates
{
    /// <summary>Writes the quantities of <see cref="TableGrid"/>, one after the other, each for all modes.</summary>
    void At(in Expansion expansion, Span<double> values);
}
