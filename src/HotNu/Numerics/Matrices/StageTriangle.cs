using System.Runtime.CompilerServices;

namespace HotNu.Numerics.Matrices;

/// <summary>
/// The parts, at each <see cref="Radau"/> stage, of some matrices that each belong to one stage. None has a part before
/// its own stage, so the first stage holds n parts, the second 2n and the third 3n, in the order of their stages.
/// </summary>
internal unsafe struct StageTriangle<TMatrix>(TMatrix* first, TMatrix* second, TMatrix* third, int perStage)
    where TMatrix : unmanaged
{
    public TMatrix* First = first;
    public TMatrix* Second = second;
    public TMatrix* Third = third;

    /// <summary>n.</summary>
    public int PerStage = perStage;

    /// <summary>Where the matrices that belong to a stage have their part at that stage.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TMatrix* Own(StageTriangle<TMatrix>* triangle, int stage) =>
        Parts(triangle)[stage] + stage * triangle->PerStage;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TMatrix** Parts(StageTriangle<TMatrix>* triangle) => &triangle->First;
}
