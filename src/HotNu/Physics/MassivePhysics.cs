namespace HotNu.Physics;

/// <summary>The paper's equations with the mass in energies and rates, and with v² in the Hamiltonian.</summary>
internal sealed class MassivePhysics : PaperPhysics
{
    public override string Name => "massive";

    public override bool KeepsMass => true;
}
