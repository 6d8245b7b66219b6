using HotNu.Plasma;
using HotNu.Rates;

namespace HotNu.Physics;

/// <summary>The equations as the paper has them, for M ≪ gT.</summary>
internal class PaperPhysics : IPhysics
{
    public virtual string Name => "paper";

    public Domain Domain => new(TableGrid.HeaviestMass, Temperatures.AfterSphalerons, TableGrid.HardestMomentum);

    public virtual bool KeepsMass => false;

    public bool TracksRightElectrons => false;

    public IRateSource CreateRates() => new CollinearRates();

    public void SusceptibilitiesAt(double temperature, out Susceptibilities result) =>
        result = Susceptibilities.OfPaper;

    public IReadOnlyList<Epoch> Epochs(double mass, double sphaleronShift) => Epoch.Electroweak(sphaleronShift);
}
