using HotNu.Numerics.Simd;
using HotNu.Plasma;

namespace HotNu.Kinetics;

/// <summary>The modes whose density matrices evolve, packed into SIMD vectors.</summary>
internal unsafe interface IModes<T>
    where T : unmanaged, ILanes<T>
{
    int Vectors { get; }

    /// <summary>The weights of (1/s) ∫ d³k/(2π)³.</summary>
    T Weight(int vector);

    /// <summary>Where this is false, the coefficients of flavour 0 serve all three.</summary>
    bool DependOnFlavour(in Expansion expansion);

    /// <summary>Writes the coefficients of each vector.</summary>
    void Sample(in Stage stage, int flavour, Coefficients<T>* result);
}
