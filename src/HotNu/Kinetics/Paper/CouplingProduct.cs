using System.Runtime.CompilerServices;
using HotNu.Model;

namespace HotNu.Kinetics.Paper;

/// <summary>h_Ia h*_Ja of one flavour, or a weighted sum of these over the flavours.</summary>
/// <param name="Re">Its real part.</param>
/// <param name="Im12">The element 12 of its imaginary part, which is antisymmetric.</param>
internal readonly record struct CouplingProduct(Symmetric2 Re, double Im12)
{
    public static CouplingProduct Of(SterileModel model, int a) =>
        new(
            new(model.Product(a, 0, 0).Real, model.Product(a, 0, 1).Real, model.Product(a, 1, 1).Real),
            model.Product(a, 0, 1).Imaginary
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CouplingProduct operator +(in CouplingProduct a, in CouplingProduct b) =>
        new(a.Re + b.Re, a.Im12 + b.Im12);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CouplingProduct operator *(double s, in CouplingProduct a) => new(s * a.Re, s * a.Im12);

    /// <summary>Re(h_Ia h*_Ja) x_IJ, with no sum over I or J.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Matrix2 ReTimes(in Symmetric2 x) => Matrix2.Hermitian(Re.M11 * x.M11, Re.M22 * x.M22, Re.M12 * x.M12);

    /// <summary>−i Im(h_Ia h*_Ja) x_IJ, with no sum over I or J.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Matrix2 MinusIImTimes(in Symmetric2 x) => Matrix2.Hermitian(0, 0, im12: -Im12 * x.M12);
}
