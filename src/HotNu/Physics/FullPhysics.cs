using HotNu.Plasma;
using HotNu.Rates;

namespace HotNu.Physics;

/// <summary>
/// The best physics that we have: exact decays at any mass, the broken phase down to 1 GeV, susceptibilities with
/// masses, and right-handed electrons that come into equilibrium. It is our own construction; see docs/physics.md.
/// </summary>
internal sealed class FullPhysics : IPhysics
{
    /// <summary>The steps at level 1 for a unit of ln T while heavy states decay, and after that.</summary>
    private const double DecayingDensity = 2.2,
        DecayedDensity = 0.3;

    /// <summary>The M/T at which they start to decay, and by which they have decayed.</summary>
    private const double DecaysStart = 1 / 1.5,
        DecaysEnd = 37;

    private static readonly Epoch[] Late =
    [
        new(Temperatures.AfterSphalerons, 1), // the rates change their form
        new(FullRates.JoinTemperature, 3), // they peak, and erase the lepton asymmetry
        new(10, 2.5), // the sterile neutrinos freeze out or decay, and make a new one
        new(2.5, 4, Skew: 0.4), // their levels may cross, in resonances that grow ever narrower
    ];

    public string Name => "full";

    public Domain Domain => new(FullRates.HeaviestMass, Temperatures.LowestEvolved, FullRates.HardestMomentum);

    public bool KeepsMass => true;

    public bool TracksRightElectrons => true;

    public IRateSource CreateRates() => new FullRates();

    /// <summary>The active neutrino's propagator resonates there. For heavier states the peak moves to k = 0.</summary>
    public bool HasSoftPeak(double mass) => mass < 25;

    public void SusceptibilitiesAt(double temperature, out Susceptibilities result) =>
        SusceptibilityTable.At(temperature, out result);

    public IReadOnlyList<Epoch> Epochs(double mass, double sphaleronShift)
    {
        Epoch[] electroweak = Epoch.Electroweak(sphaleronShift);
        double first = electroweak[0].Start;
        if (mass / first is > DecaysStart and < DecaysEnd)
        {
            // The decays go on into this epoch, and need its early steps.
            electroweak[0] = new(first, Steps: 1.5, Skew: 0.3);
        }

        return [.. Decays(mass, first), .. electroweak, .. Late];
    }

    /// <summary>What heavy states go through above a temperature in GeV.</summary>
    private static IEnumerable<Epoch> Decays(double mass, double end)
    {
        (double decaying, double decayed) = (mass / DecaysStart, mass / DecaysEnd);
        if (decaying > end)
        {
            yield return new(decaying, DecayingDensity * Math.Log(decaying / Math.Max(decayed, end)));
        }

        if (decayed > end)
        {
            yield return new(decayed, DecayedDensity * Math.Log(decayed / end));
        }
    }
}
