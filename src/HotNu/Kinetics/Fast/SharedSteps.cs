using HotNu.Physics;
using HotNu.Plasma;

namespace HotNu.Kinetics.Fast;

/// <summary>What the equations of the yields need to know of the plasma at one temperature.</summary>
internal struct PlasmaSample
{
    /// <inheritdoc cref="SphaleronModel.ForcePerPotential"/>
    public double Sphalerons;

    /// <summary>The same for the electron's Yukawa interaction, where right-handed electrons are tracked.</summary>
    public double Yukawa;

    public Susceptibilities Susceptibilities;

    public void Set(PhysicsParts physics, in Expansion expansion)
    {
        physics.Susceptibilities.At(expansion.T, physics.Higgs, out Susceptibilities);
        Sphalerons = physics.Sphalerons.ForcePerPotential(expansion);
        Yukawa = physics.Susceptibilities.TracksRightElectrons ? ElectronYukawa.ForcePerPotential(expansion) : 0;
    }
}

/// <summary>The steps of an interval at one level, with the plasma there. Neither depends on the model.</summary>
internal sealed class SharedSteps(Stage[] stages)
{
    /// <summary>The plasma is not kept for more stages than this, since such fine grids are rare.</summary>
    private const int MostSamples = 100;

    private (SusceptibilityModel, HiggsField, SphaleronModel)? lastParts;
    private PlasmaSample[] samples = [];

    public Stage[] Stages => stages;

    /// <summary>The plasma at each stage. It is empty until the same one is asked for twice in a row.</summary>
    public ReadOnlySpan<PlasmaSample> Plasma(PhysicsParts physics)
    {
        var parts = (physics.Susceptibilities, physics.Higgs, physics.Sphalerons);
        if (parts != lastParts)
        {
            (lastParts, samples) = (parts, []);
        }
        else if (samples.Length == 0 && stages.Length <= MostSamples)
        {
            samples = new PlasmaSample[stages.Length];
            for (int i = 0; i < samples.Length; i++)
            {
                samples[i].Set(physics, stages[i].Expansion);
            }
        }

        return samples;
    }
}
