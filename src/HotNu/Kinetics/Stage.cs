using HotNu.Plasma;

namespace HotNu.Kinetics;

/// <summary>A moment at which the equations are evaluated.</summary>
/// <param name="Expansion">The background there.</param>
/// <param name="Dx">The length of the step in x, as the stage sees it.</param>
/// <param name="IsShared">Whether other models have the very same stage.</param>
internal readonly record struct Stage(Expansion Expansion, double Dx, bool IsShared = false)
{
    /// <summary>A shared stage spares each model the logarithm and the divisions in this.</summary>
    private readonly double unshiftedSphalerons = Sphalerons.ForcePerPotential(Expansion, shift: 0);

    /// <inheritdoc cref="Sphalerons.ForcePerPotential"/>
    public double SphaleronForce(double shift) =>
        shift == 0 ? unshiftedSphalerons : Sphalerons.ForcePerPotential(Expansion, shift);
}
