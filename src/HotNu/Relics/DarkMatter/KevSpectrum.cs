using HotNu.Plasma;

namespace HotNu.Relics;

/// <summary>The production at the end of one step. Its yields are over s₀, the entropy before any heating.</summary>
/// <param name="Time">ln a, from 0 at 4 GeV.</param>
/// <param name="T">In GeV.</param>
/// <param name="Supply">The lepton yields that there would be without the keV state.</param>
/// <param name="Drained">What the keV state has added to them.</param>
/// <param name="Number">The yield of the keV state, in both helicities.</param>
internal readonly record struct ProductionRow(double Time, double T, Yields Supply, Yields Drained, double Number)
{
    public Yields Left => Supply + Drained;
}

/// <summary>
/// The keV state after one pass. Momenta and yields are today's, after all heating, unless said otherwise.
/// </summary>
/// <param name="Cells">Their momenta are those before the heating.</param>
/// <param name="Plus">f₊ in each cell.</param>
/// <param name="Minus">f₋ in each cell.</param>
/// <param name="History">From the start to the end.</param>
/// <param name="Dilution">Λ, the growth of the entropy since the start.</param>
internal sealed record KevSpectrum(
    MomentumCells Cells,
    double[] Plus,
    double[] Minus,
    IReadOnlyList<ProductionRow> History,
    double Dilution
)
{
    /// <summary>Whether the drain fed itself, and took a lepton asymmetry almost at once.</summary>
    public bool HasRunAway { get; init; }

    /// <summary>The share of the number that was made while two flavours resonated within one cell's width.</summary>
    public double ContestedShare { get; init; }

    /// <summary>The number of both helicities over the entropy.</summary>
    public double Yield => Moment(0) / Dilution;

    /// <summary>The mean of q, weighted by number.</summary>
    public double MeanMomentum => Moment(1) / Moment(0);

    /// <summary>The root of the mean of q².</summary>
    public double RmsMomentum => Math.Sqrt(Moment(2) / Moment(0));

    /// <summary>The lepton yields that are left.</summary>
    public Yields Leptons => 1 / Dilution * History[^1].Left;

    /// <summary>q in the middle of a cell: the momentum over the temperature of the neutrinos.</summary>
    public double Momentum(int cell) => Cells.Centres[cell] / Math.Cbrt(Dilution);

    /// <summary>The share of the final number that was made below a temperature in GeV.</summary>
    public double ShareMadeBelow(double temperature) =>
        1 - History.Last(row => row.T >= temperature).Number / History[^1].Number;

    /// <summary>
    /// The spectrum with this many neighbouring cells joined into one, which keeps the number of particles.
    /// </summary>
    public KevSpectrum Merged(int parts)
    {
        var cells = new MomentumCells(Cells.Count / parts);
        double[] Merge(double[] f) =>
            [
                .. f.Zip(Cells.Weights, (one, weight) => one * weight)
                    .Chunk(parts)
                    .Select((numbers, i) => numbers.Sum() / cells.Weights[i]),
            ];
        return new(cells, Merge(Plus), Merge(Minus), History, Dilution);
    }

    /// <summary>
    /// Without the ripple of about 10⁻³ from cell to cell that the steps leave, and which can keep the quadrature of
    /// CLASS from converging. Each sweep takes δ⁴ ln f/16 away, which is all of the shortest wave and nothing of a
    /// cubic. The limit on that change keeps true peaks and edges.
    /// </summary>
    public KevSpectrum WithoutRipple()
    {
        const int Sweeps = 16;
        const double LargestChange = 1.2e-3;
        static double[] Sweep(double[] f)
        {
            double[] logs = Array.ConvertAll(f, value => Math.Log(Math.Max(value, double.Epsilon)));
            double[] smooth = [.. f];
            for (int i = 2; i < f.Length - 2; i++)
            {
                double ripple = (logs[i - 2] + logs[i + 2] - 4 * (logs[i - 1] + logs[i + 1]) + 6 * logs[i]) / 16;
                smooth[i] *= Math.Exp(-Math.Clamp(ripple, -LargestChange, LargestChange));
            }

            return smooth;
        }

        double[] Smooth(double[] f) => Enumerable.Range(0, Sweeps).Aggregate(f, (sofar, _) => Sweep(sofar));
        return this with { Plus = Smooth(Plus), Minus = Smooth(Minus) };
    }

    private double Moment(int power)
    {
        double sum = 0;
        for (int i = 0; i < Cells.Count; i++)
        {
            sum += Cells.Weights[i] * Math.Pow(Cells.Centres[i], power) * (Plus[i] + Minus[i]);
        }

        return sum / Math.Pow(Dilution, power / 3.0);
    }
}
