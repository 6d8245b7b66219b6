using HotNu.Numerics.Simd;

namespace HotNu.Kinetics;

/// <summary>
/// All that the equations need to know of one mode per lane at one moment. But for <see cref="Equilibrium"/>, each
/// is hatted as in eq. (2.2) and multiplied by an interval of x. "Keep" terms multiply K_a, which is in GeV².
/// </summary>
internal struct Coefficients<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>n_F(ω/T).</summary>
    public T Equilibrium;

    /// <summary>The Hamiltonian is Vacuum · diag(M_I²) + PiFlip · Σ_a F_a + PiKeep · Σ_a K_a.</summary>
    public T Vacuum,
        PiFlip,
        PiKeep;

    public T QFlip,
        RFlip,
        SFlip,
        QKeep,
        RKeep,
        SKeep;

    /// <summary>n_F (1 − n_F) Q.</summary>
    public T SourceFlip,
        SourceKeep;
}
