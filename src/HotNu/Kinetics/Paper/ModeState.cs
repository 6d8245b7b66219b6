using System.Runtime.CompilerServices;

namespace HotNu.Kinetics.Paper;

/// <summary>One mode: ρ̃^± of eq. (3.3) and the phase of U, or their derivatives.</summary>
internal readonly record struct ModeState(Matrix2 Plus, Matrix2 Minus, double Phase)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ModeState Moved(double step, in ModeState slope) =>
        new(Plus + step * slope.Plus, Minus + step * slope.Minus, Phase + step * slope.Phase);

    /// <summary>Takes a share of the diagonal from another. What oscillates must stay whole.</summary>
    public ModeState BlendedWith(in ModeState other, double share) =>
        Moved(share, new((other.Plus - Plus).Diagonal, (other.Minus - Minus).Diagonal, Phase: 0));
}
