using System.Numerics;
using HotNu.Numerics;
using HotNu.Numerics.Simd;
using HotNu.Plasma;
using MathNet.Numerics.Integration;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Rates;

/// <summary>
/// X_σ = −Σ_V c_V/π ∫dt ⟨w_T D_T Im Π_T + w_L D_L Im Π_L⟩: the active neutrino's width from all 2 ↔ 2 and 1 ↔ 3
/// processes, from soft exchange to the Fermi limit and decay in the vacuum. See docs/rates.md, "The active neutrino".
/// Units: T = 1.
/// </summary>
internal sealed class ActiveScatterings(ThermalMasses masses, int flavour)
{
    /// <summary>Energies beyond this are Boltzmann suppressed.</summary>
    private const double Reach = 32;

    /// <summary>The longest panel in the variable of the inner integral, which is about ln |q₀|.</summary>
    private const double LongestPanel = 2.5;

    private static readonly GaussLegendreRule OuterRule = new(0, 1, 6);
    private static readonly GaussLegendreRule InnerRule = new(0, 1, 8);
    private static readonly double[] InnerNodes = InnerRule.Abscissas;
    private static readonly double[] InnerWeights = InnerRule.Weights;

    private readonly GaugeExchange[] exchanges =
    [
        GaugeExchange.OfW(masses, flavour),
        GaugeExchange.OfZ(masses, flavour),
    ];

    public (double Plus, double Minus) X(double k, double mass)
    {
        var mode = new WideModes(new(k), mass);
        WideHelicities sum = default;
        foreach (GaugeExchange exchange in exchanges)
        {
            // The outer variable is s = ±√|t|.
            foreach ((double from, double to) in OuterPanels(exchange, mode))
            {
                for (int node = 0; node < OuterRule.Order; node++)
                {
                    double s = from + (to - from) * OuterRule.GetAbscissa(node);
                    double dt = 2 * Math.Abs(s) * (to - from) * OuterRule.GetWeight(node);
                    double weight = -exchange.Boson.Weight / Math.PI * dt;
                    sum += weight * Average(exchange, mode, t: s * Math.Abs(s));
                }
            }
        }

        return (Vector.Sum(sum.Plus), Vector.Sum(sum.Minus));
    }

    /// <summary>
    /// Panels in s, graded towards t = 0, the pole and the sterile mass, and split at each threshold.
    /// </summary>
    private static List<(double From, double To)> OuterPanels(GaugeExchange exchange, in WideModes mode)
    {
        (double ω, double sum, double difference) = (mode.Energy[0], mode.Sum[0], mode.Difference[0]);
        (double l, double poleSq, double mass) = (exchange.LeptonMass, exchange.Boson.MassSq, Math.Sqrt(mode.MassSq));
        double lowest = -2 * sum * (ω + Reach + l);
        double highest = mode.MassSq + l * l + 2 * sum * (Reach + l);

        (double decayEnd, double absorptionStart) = ((mass - l) * (mass - l), (mass + l) * (mass + l));
        List<double> edges = [0, decayEnd, absorptionStart];
        double softest = Math.Min(0.003 * poleSq, 0.1 * Math.Min(ω * ω, 1));
        for (double t = softest; t < Math.Max(-lowest, highest); t *= 4)
        {
            edges.AddRange(t, -t);
        }

        edges.AddRange(exchange.Thresholds.Where(threshold => threshold > softest));
        edges.Add(poleSq);
        for (double distance = GaugeSpectrum.RelativeWidth; distance < 1; distance *= 3)
        {
            edges.AddRange(poleSq * (1 - distance), poleSq * (1 + distance));
        }

        // Next to t = m² the lepton is soft, and its occupation changes.
        for (double distance = Math.Max(4 * difference, 0.01 * mode.MassSq); distance < mode.MassSq; distance *= 4)
        {
            edges.AddRange(decayEnd - distance, absorptionStart + distance);
        }

        static double SignedRoot(double t) => Math.CopySign(Math.Sqrt(Math.Abs(t)), t);
        return Quadrature.Panels(SignedRoot(lowest), SignedRoot(highest), [.. edges.Select(SignedRoot)]);
    }

    /// <summary>⟨…⟩ = sgn(A)/(16πk) ∫dp [1 − n_F(p) + n_B(q₀)] …, still to be summed over the lanes.</summary>
    private static WideHelicities Average(GaugeExchange exchange, in WideModes mode, double t)
    {
        (double k, double ω, double lSq) = (mode.K[0], mode.Energy[0], exchange.LeptonMass * exchange.LeptonMass);
        double a = (mode.MassSq + lSq - t) / 2;
        double discriminant = a * a - mode.MassSq * lSq;
        if (discriminant <= 0)
        {
            return default;
        }

        // The ends of p are [ωA ± k√(A² − m²l²)]/m². The nearer is written so that it holds at m = 0.
        double larger = ω * a + k * Math.CopySign(Math.Sqrt(discriminant), a);
        double nearQ0 = ω - (a * a + k * k * lSq) / larger;
        double farQ0 = ω - larger / mode.MassSq;

        // The occupations cut the range off below q₀ = 0 where the lepton is emitted, and at once where it is absorbed.
        double onset = a > 0 ? Math.Min(nearQ0, 0) : nearQ0;
        double tail = onset - Math.Sign(a) * Reach;
        (double lowQ0, double highQ0) = a > 0 ? (Math.Max(farQ0, tail), nearQ0) : (nearQ0, Math.Min(farQ0, tail));

        // q₀ = scale·sinh u. The screening of magnetic fields sets in at q₀ far below √−t.
        double strength = exchange.Boson.Weight * exchange.Count(t);
        double unscreened = t < 0 ? Math.Min(1, 10 * (exchange.Boson.MassSq - t) / strength) : 1;
        double scale = Math.Min(1, Math.Sqrt(Math.Abs(t))) * unscreened;
        double U(double q0) => Math.Asinh(q0 / scale);

        var spectrum = new GaugeSpectrum(t, exchange.Boson.MassSq, strength);
        WideHelicities sum = default;
        double shoulder = double.Lerp(onset, tail, 0.15);
        foreach ((double from, double to) in Quadrature.Panels(U(lowQ0), U(highQ0), 0, U(shoulder)))
        {
            int parts = (int)Math.Ceiling((to - from) / LongestPanel);
            double length = (to - from) / parts;
            for (int part = 0; part < parts; part++)
            {
                for (int node = 0; node < InnerNodes.Length; node += Wide.Count)
                {
                    Wide expU = Vector.Exp(from + length * (part + new Wide(InnerNodes, node)));
                    Wide q0 = scale / 2 * (expU - 1 / expU);
                    Wide dp = scale / 2 * (expU + 1 / expU) * length * new Wide(InnerWeights, node);
                    (Wide plus, Wide minus) = Integrand(mode, spectrum, t, lSq, q0);
                    sum += new WideHelicities(dp * plus, dp * minus);
                }
            }
        }

        return Math.Sign(a) / (16 * Math.PI * k) * sum;
    }

    /// <summary>[1 − n_F(p) + n_B(q₀)] (w_T D_T Im Π_T + w_L D_L Im Π_L).</summary>
    private static WideHelicities Integrand(in WideModes mode, in GaugeSpectrum spectrum, double t, double lSq, Wide q0)
    {
        double a = (mode.MassSq + lSq - t) / 2;
        Wide p = mode.Energy - q0;
        Wide qSq = Vector.Max(q0 * q0 - t, new Wide(1e-14 * Math.Abs(t)));
        Wide xPlus = (a - mode.Difference * p) / mode.K;
        Wide xMinus = (mode.Sum * p - a) / mode.K;
        Wide uPlus = 4 * mode.K * (xPlus * xMinus - lSq) / qSq;
        (Wide transverse, Wide longitudinal) = spectrum.At(q0, Vector.SquareRoot(qSq));
        Wide occupation = WideOccupation.FermiPlusBose(p, q0);

        Wide Projected(Wide x, Wide u, Wide ωMinusσK)
        {
            Wide weightT = 4 * x + u;
            Wide weightL = 4 * (a - lSq) / t * (ωMinusσK - x) - 2 * x - u;
            return occupation * (weightT * transverse + weightL * longitudinal);
        }

        return new(Projected(xPlus, uPlus, mode.Difference), Projected(xMinus, -uPlus, mode.Sum));
    }
}
