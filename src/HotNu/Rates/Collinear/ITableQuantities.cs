using HotNu.Plasma;

namespace HotNu.Rates;

/// <summary>What <see cref="TableGrid"/> tabulates, for a fixed list of co-moving modes.</summary>
internal interface ITableQuantities
{
    /// <summary>Chooses the sterile mass in GeV, or the paper's rates for a mass of zero.</summary>
    void Select(double mass);

    /// <summary>Writes the quantities one after the other, each for all modes.</summary>
    void At(in Expansion expansion, Span<double> values);
}
