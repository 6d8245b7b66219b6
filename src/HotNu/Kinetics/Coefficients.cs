using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;

namespace HotNu.Kinetics;

/// <summary>
/// All that the equations need to know of one mode per lane, at one moment and for one flavour. The rates are hatted
/// as in eq. (2.2), and multiplied by an interval of x.
/// </summary>
internal struct Coefficients<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>n_F(ω/T).</summary>
    public T Equilibrium;

    /// <summary>The factor of diag(M_I²) in the Hamiltonian.</summary>
    public T Vacuum;

    /// <summary>The paper's (+), which multiplies F_a.</summary>
    public Channel<T> Flip;

    /// <summary>The paper's (−), which multiplies K_a. That is in GeV².</summary>
    public Channel<T> Keep;
}

/// <summary>The coefficients of helicity-flipping or of helicity-conserving processes, eq. (A.2).</summary>
internal struct Channel<T>
    where T : unmanaged, ILanes<T>
{
    public T Q;
    public T R;
    public T S;

    /// <summary>n_F (1 − n_F) Q.</summary>
    public T BlockedQ;

    /// <summary>The factor of the channel's matrix in the Hamiltonian.</summary>
    public T Pi;

    /// <summary>μ_a R + μ_Y S, by which the potentials shift Q.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly T Shift(in T μa, in T μY) => T.AddProduct(μY * S, μa, R);
}
