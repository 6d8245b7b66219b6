using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Rates;

/// <summary>
/// What mixing with an active neutrino adds to Q and Π, through its propagator 1/D_σ with
/// D_σ = ω − σk + b_σ + iΓ_σ/2. See docs/rates.md, "Mixing and the Hamiltonian". Units: T = 1.
/// </summary>
internal readonly record struct ActiveMixing(Wide QFlip, Wide PiFlip, Wide QKeep, Wide PiKeep)
{
    /// <summary>Π_flip − iω δQ_flip = (ω + k) v²/(2D₋), and Π_keep − iω δQ_keep = v²/(2D₊ (ω + k)).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ActiveMixing Of(in WideModes modes, double vevSq, in WideHelicities b, in WideHelicities width)
    {
        var minus = new WideComplex(modes.Sum + b.Minus, 0.5 * width.Minus);
        var plus = new WideComplex(modes.Difference + b.Plus, 0.5 * width.Plus);
        WideComplex flip = vevSq / 2 * modes.Sum * minus.Reciprocal();
        WideComplex keep = vevSq / 2 / modes.Sum * plus.Reciprocal();
        Wide inverseω = 1 / modes.Energy;
        return new(QFlip: -flip.Im * inverseω, PiFlip: flip.Re, QKeep: -keep.Im * inverseω, PiKeep: keep.Re);
    }
}
