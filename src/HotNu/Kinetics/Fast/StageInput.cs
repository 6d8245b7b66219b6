using HotNu.Numerics.Simd;
using HotNu.Plasma;

namespace HotNu.Kinetics.Fast;

/// <summary>What all modes see at one stage.</summary>
internal unsafe struct StageInput<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>The potentials, if the yields stayed as they are at the start of the step.</summary>
    public Potentials Potentials;

    /// <summary>Those of the electron flavour, for each vector of modes.</summary>
    public Coefficients<T>* Coefficients;

    /// <summary>The distance to those of the next flavour, which is zero where one set serves all.</summary>
    public nint FlavourStride;
}
