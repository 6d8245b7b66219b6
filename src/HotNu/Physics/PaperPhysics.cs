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

    public Susceptibilities SusceptibilitiesAt(in Expansion expansion) => Susceptibilities.OfPaper;

    public IReadOnlyList<Epoch> Epochs(double mass) => Epoch.Electroweak;
}
