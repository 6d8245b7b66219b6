using HotNu.Plasma;

namespace HotNu.Rates;

/// <summary>
/// <see cref="FullRates"/> for a list of co-moving modes. The flavours share most of the work, so all are filled at
/// once, and kept until the temperature changes.
/// </summary>
internal sealed class FullModeRates : IModeRates
{
    private readonly FullRates source;
    private readonly double[] labels;
    private readonly double[] momenta;
    private readonly RateColumns[] flavours;
    private double mass = double.NaN;
    private RateScales scales;
    private double filledTemperature = double.NaN;

    public FullModeRates(FullRates source, double[] labels)
    {
        (this.source, this.labels) = (source, labels);
        int padded = (labels.Length + RateColumns.Padding - 1) / RateColumns.Padding * RateColumns.Padding;
        momenta = new double[padded];
        flavours = [new(padded), new(padded), new(padded)];
    }

    public void Select(double mass, RateScales scales) =>
        (this.mass, this.scales, filledTemperature) = (mass, scales, double.NaN);

    public bool DependOnFlavour(in Expansion expansion) => FullRates.IsCold(expansion.T);

    public void At(in Expansion expansion, int flavour, RateColumns columns)
    {
        if (expansion.T != filledTemperature)
        {
            for (int mode = 0; mode < momenta.Length; mode++)
            {
                momenta[mode] = labels[Math.Min(mode, labels.Length - 1)] * expansion.Stretch;
            }

            filledTemperature = double.NaN;
            source.Fill(expansion.T, mass, momenta, scales, flavours);
            filledTemperature = expansion.T;
        }

        RateColumns filled = flavours[DependOnFlavour(expansion) ? flavour : 0];
        Copy(filled.Energy, columns.Energy);
        Copy(filled.Flip, columns.Flip);
        Copy(filled.Keep, columns.Keep);
    }

    private void Copy(ChannelColumns from, ChannelColumns to)
    {
        Copy(from.Q, to.Q);
        Copy(from.R, to.R);
        Copy(from.S, to.S);
        Copy(from.Pi, to.Pi);
    }

    private void Copy(double[] from, double[] to) => from.AsSpan(0, labels.Length).CopyTo(to);
}
