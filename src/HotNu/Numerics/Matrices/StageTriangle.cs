using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;

namespace HotNu.Numerics.Matrices;

/// <summary>
/// The parts, at each <see cref="Radau"/> stage, of some pairs that each belong to one stage. None has a part before
/// its own stage, so the first stage holds n parts, the second 2n and the third 3n, in the order of their stages.
/// </summary>
internal unsafe struct StageTriangle<TMatrix, T>(Pair<TMatrix, T>* early, Pair<TMatrix, T>* third, int perStage)
    where TMatrix : unmanaged, IHermitian<TMatrix, T>
    where T : unmanaged, ILanes<T>
{
    public Pair<TMatrix, T>* First = early;
    public Pair<TMatrix, T>* Second = early + perStage;
    public Pair<TMatrix, T>* Third = third;

    /// <summary>n.</summary>
    public int PerStage = perStage;

    /// <summary>The parts at one stage of the pairs that belong to another, or to the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Pair<TMatrix, T>* Parts(int at, int owner) =>
        (
            at == 0 ? First
            : at == 1 ? Second
            : Third
        )
        + owner * PerStage;
}
