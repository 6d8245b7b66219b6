using HotNu.Plasma;
using HotNu.Rates;

namespace HotNu.Physics;

/// <summary>
/// One choice of the key <c>physics</c>: the coefficients of the equations, and where they hold. To add one, implement
/// this and list it in <see cref="KnownPhysics"/>.
/// </summary>
internal interface IPhysics
{
    string Name { get; }

    /// <summary>The range that its rates cover.</summary>
    Domain Domain { get; }

    /// <summary>Whether the sterile mass enters energies and rates, beyond the paper's M ≪ gT.</summary>
    bool KeepsMass { get; }

    /// <summary>Whether right-handed electrons are a fifth yield, and not taken to be in equilibrium.</summary>
    bool TracksRightElectrons { get; }

    IRateSource CreateRates();

    /// <summary>Whether, for a kinematic mass in GeV, the rates peak near k = 0.2 T while sphalerons stop.</summary>
    bool HasSoftPeak(double mass) => false;

    void SusceptibilitiesAt(double temperature, out Susceptibilities result);

    /// <summary>Where the coefficients change their behaviour, from hot to cold, for a kinematic mass in GeV.</summary>
    IReadOnlyList<Epoch> Epochs(double mass, double sphaleronShift);
}
