using HotNu.Plasma;
using HotNu.Rates;

namespace HotNu.Physics;

/// <summary>The <see cref="FullRates"/>: exact decays at any mass, and the broken phase down to 1 GeV.</summary>
internal sealed record FullRateModel() : RateModel(KeepsMass: true)
{
    /// <summary>The steps at level 1 for a unit of ln T while heavy states decay, and after that.</summary>
    private const double DecayingDensity = 2.2,
        DecayedDensity = 0.3;

    /// <summary>The M/T at which they start to decay, and by which they have decayed.</summary>
    private const double DecaysStart = 1 / 1.5,
        DecaysEnd = 37;

    /// <summary>
    /// In GeV. The masses of the bosons rise through those of such states just below the crossover, and each mode sees
    /// their decays open or close at another moment.
    /// </summary>
    private const double LightestAmongBosons = 10,
        HeaviestAmongBosons = 300;

    /// <summary>Finding them takes two roots, so they are kept from solve to solve.</summary>
    private static Edges? lastEdges;

    public override Domain Domain => new(FullRates.HeaviestMass, Temperatures.LowestEvolved, FullRates.HardestMomentum);

    public override IRateSource CreateSource(HiggsField higgs) => new FullRates(higgs);

    public override IModeRates Computed(HiggsField higgs, double[] labels) => FullRates.Computed(higgs).OfModes(labels);

    /// <summary>The active neutrino's propagator resonates there. For heavier states the peak moves to k = 0.</summary>
    public override bool HasSoftPeak(double mass) => mass < 25;

    public override List<Epoch> Epochs(HiggsField higgs, ReadOnlySpan<double> masses)
    {
        List<Epoch> epochs = base.Epochs(higgs, masses);
        double first = epochs[0].Start;
        if (DensityAt(first, masses) == DecayingDensity)
        {
            // The decays go on into this epoch, and need its early steps.
            epochs[0] = new(first, Steps: 1.5, Skew: 0.3);
        }

        epochs.AddRange(Decays(masses, first));
        (_, double cold, double join) = EdgesOf(higgs);
        if (cold != Temperatures.AfterSphalerons)
        {
            epochs.Add(new(Math.Max(cold, Temperatures.AfterSphalerons), 0.3)); // the rates or v(T) change their form
        }

        epochs.AddRange(
            new(Math.Min(cold, Temperatures.AfterSphalerons), 1), // both have their cold form
            new(join, 3), // the rates peak, and erase the lepton asymmetry
            new(10, 2.5), // the sterile neutrinos freeze out or decay, and make a new one
            new(2.5, 2) // the last of them decay
        );
        return epochs;
    }

    protected override Epoch FromCrossover(HiggsField higgs, ReadOnlySpan<double> masses) =>
        base.FromCrossover(higgs, masses) with
        {
            Steps = masses.ContainsAnyInRange(LightestAmongBosons, HeaviestAmongBosons) ? 2 : 1,
            StartsAtCusp = true,
        };

    private static Edges EdgesOf(HiggsField higgs) =>
        lastEdges is { } known && known.Higgs == higgs
            ? known
            : lastEdges = new(higgs, FullRates.ColdBelow(higgs), higgs.TemperatureAt(FullRates.JoinTemperature));

    /// <summary>What heavy states go through above a temperature in GeV.</summary>
    private static List<Epoch> Decays(ReadOnlySpan<double> masses, double end)
    {
        List<double> edges = [end];
        foreach (double mass in masses)
        {
            edges.AddRange(Math.Max(mass / DecaysStart, end), Math.Max(mass / DecaysEnd, end));
        }

        edges = [.. edges.Distinct().OrderDescending()];
        List<Epoch> epochs = [];
        double before = 0;
        for (int i = 1; i < edges.Count; i++)
        {
            double density = DensityAt(Math.Sqrt(edges[i - 1] * edges[i]), masses);
            double steps = density * Math.Log(edges[i - 1] / edges[i]);
            if (density == before)
            {
                epochs[^1] = epochs[^1] with { Steps = epochs[^1].Steps + steps };
            }
            else
            {
                epochs.Add(new(edges[i - 1], steps));
            }

            before = density;
        }

        return epochs;
    }

    /// <summary>The steps for a unit of ln T that the most demanding state needs, at a temperature in GeV.</summary>
    private static double DensityAt(double temperature, ReadOnlySpan<double> masses)
    {
        double density = DecayedDensity;
        foreach (double mass in masses)
        {
            double ofState = (mass / temperature) switch
            {
                <= DecaysStart => Epoch.OscillatingDensity,
                < DecaysEnd => DecayingDensity,
                _ => DecayedDensity,
            };
            density = Math.Max(density, ofState);
        }

        return density;
    }

    /// <summary>The temperatures in GeV at which the rates take their cold form, and join Fermi's theory.</summary>
    private sealed record Edges(HiggsField Higgs, double Cold, double Join);
}
