using HotNu.Plasma;

namespace HotNu.Rates;

/// <summary>
/// The rates of a list of modes from first principles. It is slow: it fills the tables and checks them.
/// </summary>
internal sealed class DirectModeRates(double[] modes, double mass, Func<double, HardScatterings> hardScatterings)
    : ITableQuantities
{
    private double mass = mass;

    public void Select(double mass) => this.mass = mass;

    public void At(in Expansion expansion, Span<double> values)
    {
        var masses = ThermalMasses.At(expansion.T);
        var direct = new DirectRates(masses, hardScatterings);
        double m = mass / expansion.T;
        for (int mode = 0; mode < modes.Length; mode++)
        {
            double ω = double.Hypot(modes[mode] * expansion.Stretch, m);
            RateCoefficients flattened = direct.At(ω, m).Scaled(ω, ω * ω);
            for (int q = 0; q < RateCoefficients.Count; q++)
            {
                values[q * modes.Length + mode] = flattened.Packed[q];
            }

            values[TableGrid.SigmaIndex * modes.Length + mode] =
                expansion.Coordinate <= 0 ? ActiveNeutrino.Sigma(masses, ω) : 0;
        }
    }
}
