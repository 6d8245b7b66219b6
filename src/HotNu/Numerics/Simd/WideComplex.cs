using System.Runtime.CompilerServices;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Numerics.Simd;

/// <summary>A complex number in each lane.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct WideComplex(Wide re, Wide im)
{
    public readonly Wide Re = re;
    public readonly Wide Im = im;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideComplex operator +(WideComplex a, WideComplex b) => new(a.Re + b.Re, a.Im + b.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideComplex operator -(WideComplex a, WideComplex b) => new(a.Re - b.Re, a.Im - b.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideComplex operator *(Wide a, WideComplex b) => new(a * b.Re, a * b.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideComplex operator *(WideComplex a, WideComplex b) =>
        new(a.Re * b.Re - a.Im * b.Im, a.Re * b.Im + a.Im * b.Re);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideComplex Reciprocal() => 1 / (Re * Re + Im * Im) * new WideComplex(Re, -Im);
}
