using HotNu.Plasma;

namespace HotNu.Rates;

/// <summary>
/// A W or Z that an active neutrino of one flavour exchanges with the plasma, and the number N_V of pairs that it
/// couples to there. See docs/rates.md, "The active neutrino". Units: T = 1.
/// </summary>
internal sealed class GaugeExchange
{
    private readonly Pair[] pairs;
    private readonly double spacelikeCount;

    private GaugeExchange(ThermalMasses masses, Boson boson, double leptonMass, Pair[] pairs, double bosonCount)
    {
        (Boson, LeptonMass, this.pairs) = (boson, leptonMass, pairs);
        spacelikeCount =
            pairs.Sum(pair => pair.Count * Statistics.ChiF(Math.Max(pair.First, pair.Second)))
            + bosonCount * Statistics.ChiB(Math.Sqrt(masses.WSq));
    }

    public Boson Boson { get; }

    /// <summary>l, the mass of the lepton that the neutrino turns into.</summary>
    public double LeptonMass { get; }

    /// <summary>The values of t at which the boson can first decay into each pair.</summary>
    public IEnumerable<double> Thresholds => pairs.Select(pair => pair.Threshold);

    /// <summary>N_W = Σ_generations [w(l, 0) + 3 w(up, down)] + 10 β.</summary>
    public static GaugeExchange OfW(ThermalMasses masses, int flavour)
    {
        List<Pair> pairs = [];
        foreach ((Fermion lepton, Fermion up, Fermion down) in Generation.All)
        {
            pairs.Add(new(Count: 1, masses.FermionMass(lepton.Mass), 0));
            pairs.Add(new(up.Colours, masses.FermionMass(up.Mass), masses.FermionMass(down.Mass)));
        }

        double leptonMass = masses.FermionMass(Generation.All[flavour].Lepton.Mass);
        return new(masses, masses.W, leptonMass, [.. pairs], bosonCount: 10);
    }

    /// <summary>
    /// N_Z = 4 + (8s² − 4) w(l_a, l_a) + Σ_f n_f [(1 − 2Qs²)² + (2Qs²)²] w(f, f) + [20 (1 − s²)² + 4s⁴] β.
    /// </summary>
    public static GaugeExchange OfZ(ThermalMasses masses, int flavour)
    {
        double sSq = masses.Couplings.WeakSineSq;
        Pair Of(Fermion fermion, double count) =>
            new(count, masses.FermionMass(fermion.Mass), masses.FermionMass(fermion.Mass));

        // There are three neutrinos. The fourth, and the second term, stand for interference between diagrams.
        List<Pair> pairs = [new(Count: 4, 0, 0), Of(Generation.All[flavour].Lepton, 8 * sSq - 4)];
        foreach (Fermion fermion in Generation.All.SelectMany(each => new[] { each.Lepton, each.Up, each.Down }))
        {
            double right = 2 * Math.Abs(fermion.Charge) * sSq;
            double left = 1 - right;
            pairs.Add(Of(fermion, fermion.Colours * (left * left + right * right)));
        }

        double bosonCount = 20 * (1 - sSq) * (1 - sSq) + 4 * sSq * sSq;
        return new(masses, masses.Z, leptonMass: 0, [.. pairs], bosonCount);
    }

    /// <summary>N_V at the virtuality t: scatterers for t &lt; 0, and open decay channels for t > 0.</summary>
    public double Count(double t)
    {
        if (t < 0)
        {
            return spacelikeCount;
        }

        double count = 0;
        foreach (Pair pair in pairs)
        {
            count += t > pair.Threshold ? pair.Count * pair.PhaseSpace(t) : 0;
        }

        return count;
    }

    /// <summary>Two fermions, by their masses, and how often they count.</summary>
    private readonly record struct Pair(double Count, double First, double Second)
    {
        public double Threshold => (First + Second) * (First + Second);

        /// <summary>w above the threshold.</summary>
        public double PhaseSpace(double t)
        {
            (double y1, double y2) = (First * First / t, Second * Second / t);
            double velocitySq = (1 - y1 - y2) * (1 - y1 - y2) - 4 * y1 * y2;
            return Math.Sqrt(Math.Max(velocitySq, 0)) * (1 - (y1 + y2) / 2 - (y1 - y2) * (y1 - y2) / 2);
        }
    }
}
