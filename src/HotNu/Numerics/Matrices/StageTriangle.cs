namespace HotNu.Numerics.Matrices;

/// <summary>
/// The parts, at each <see cref="Radau"/> stage, of some matrices that each belong to one stage. None has a part before
/// its own stage, so the first stage holds n parts, the second 2n and the third 3n, in the order of their stages.
/// </summary>
internal readonly unsafe struct StageTriangle<TMatrix>(TMatrix* first, TMatrix* second, TMatrix* third, int perStage)
    where TMatrix : unmanaged
{
    public TMatrix* First => first;

    public TMatrix* Second => second;

    public TMatrix* Third => third;

    /// <summary>n.</summary>
    public int PerStage => perStage;

    /// <summary>The parts at one stage of the matrices that belong to that or an earlier one.</summary>
    public TMatrix* At(int stage, int ownStage)
    {
        TMatrix* parts = stage switch
        {
            0 => first,
            1 => second,
            _ => third,
        };
        return parts + ownStage * perStage;
    }
}
