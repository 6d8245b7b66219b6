using System.Numerics;
using System.Runtime.CompilerServices;
using HotNu.Model;
using HotNu.Plasma;

namespace HotNu.Kinetics.Paper;

/// <summary>One mode: ρ̃^± of eq. (3.3) and the phase of U, or their derivatives.</summary>
internal readonly record struct ModeState(Matrix2 Plus, Matrix2 Minus, double Phase)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ModeState Moved(double step, in ModeState slope) =>
        new(Plus + step * slope.Plus, Minus + step * slope.Minus, Phase + step * slope.Phase);
}

/// <summary>
/// The right-hand sides of sections 2 to 4, typed from the paper and independent of the fast method's.
/// Each adds the integrand of eq. (2.4), times a weight, to the force on each flavour.
/// </summary>
internal sealed class PaperEquations
{
    /// <summary>Re and Im of h_Ia h*_Ja. Of Im, only the element 12 is needed.</summary>
    private readonly (Symmetric2 Re, double Im)[] products = new (Symmetric2, double)[SterileModel.Flavours];

    /// <summary>Their sums over flavours, with r₁₂ and i₁₂ of eq. (3.7).</summary>
    private readonly Symmetric2 r;
    private readonly double i12;

    public PaperEquations(SterileModel model)
    {
        for (int a = 0; a < products.Length; a++)
        {
            products[a] = (
                new(model.Product(a, 0, 0).Real, model.Product(a, 0, 1).Real, model.Product(a, 1, 1).Real),
                model.Product(a, 0, 1).Imaginary
            );
            r += products[a].Re;
            i12 += products[a].Im;
        }
    }

    /// <summary>Γ̂⁺₁ and Γ̂⁺₂, eq. (3.8).</summary>
    public (double First, double Second) Damping(in PaperRates c) => (2 * r.M11 * c.QPlus.M11, 2 * r.M22 * c.QPlus.M22);

    /// <summary>A bound on the frequencies that the thermal masses cause.</summary>
    public double SlowFrequency(in PaperRates c) => c.Q0 * (r.M11 + r.M22);

    /// <summary>Eqs. (2.4) to (2.14) in the interaction picture of eqs. (3.2) to (3.4).</summary>
    public ModeState Coherent(in ModeState ρ, in PaperRates c, in Potentials μ, double weight, Span<double> forces)
    {
        Complex uSq = Complex.FromPolarCoordinates(1, 2 * ρ.Phase),
            back = Complex.Conjugate(uSq);
        Matrix2 plus = ρ.Plus.Rotated(uSq) - Matrix2.Hermitian(c.NF, c.NF),
            minus = ρ.Minus.Rotated(uSq);
        AddForces(plus, minus, c, μ, weight, forces);

        // Eqs. (2.9) to (2.12). Here C includes the factor n_F(1 − n_F).
        Symmetric2 reμ = μ.E * products[0].Re + μ.Mu * products[1].Re + μ.Tau * products[2].Re;
        double imμ = μ.E * products[0].Im + μ.Mu * products[1].Im + μ.Tau * products[2].Im;
        Matrix2 cPlus = Combine(default, default, imμ, c.BlockedQPlus),
            cMinus = Combine(reμ, c.BlockedQMinus, 0, default);
        Matrix2 dPlus = Combine(r, c.QPlus, imμ, c.RPlus) + μ.Hypercharge * Combine(default, default, i12, c.SPlus);
        Matrix2 dMinus = Combine(reμ, c.RMinus, i12, c.QMinus) + μ.Hypercharge * Combine(r, c.SMinus, 0, default);

        // Eqs. (2.13) and (2.14), less the diagonal that U carries. Then eq. (2.8), as X + X†.
        Matrix2 hSlow = Matrix2.Hermitian(0, 0, c.Q0 * r.M12),
            Δ0 = Matrix2.Hermitian(0, 0, 0, -c.Q0 * i12);
        Matrix2 same = hSlow.TimesI() - dPlus,
            crossed = Δ0.TimesI() - dMinus;
        Matrix2 forPlus = same * plus + crossed * minus + cPlus,
            forMinus = same * minus + crossed * plus + cMinus;
        return new((forPlus + forPlus.Adjoint).Rotated(back), (forMinus + forMinus.Adjoint).Rotated(back), c.HFast);
    }

    /// <summary>
    /// Eqs. (3.9), (4.11) and (4.14) to (4.16). The last terms of eqs. (4.15) and (4.16) vanish, as Q_IJ is symmetric.
    /// </summary>
    public ModeState Decoherent(in ModeState ρ, in PaperRates c, in Potentials μ, double weight, Span<double> forces)
    {
        double lack1 = c.NF - ρ.Plus.M11.Real,
            lack2 = c.NF - ρ.Plus.M22.Real,
            minus1 = ρ.Minus.M11.Real,
            minus2 = ρ.Minus.M22.Real;
        double source1 = 0,
            source2 = 0;
        for (int a = 0; a < products.Length; a++)
        {
            (Symmetric2 re, double im) = products[a];
            Symmetric2 shiftPlus = μ[a] * c.RPlus + μ.Hypercharge * c.SPlus,
                shiftMinus = μ[a] * c.RMinus + μ.Hypercharge * c.SMinus;
            forces[a] +=
                4
                * weight
                * (
                    re.M11 * (c.QMinus.M11 * minus1 - μ[a] * c.BlockedQPlus.M11 - shiftPlus.M11 * lack1)
                    + re.M22 * (c.QMinus.M22 * minus2 - μ[a] * c.BlockedQPlus.M22 - shiftPlus.M22 * lack2)
                    + (re.M12 * i12 * c.QMinus.M12 * c.QMinus.M12 - im * r.M12 * c.QPlus.M12 * c.QPlus.M12)
                        / c.HFast
                        * (lack1 + lack2)
                );
            source1 += 2 * re.M11 * (μ[a] * c.BlockedQMinus.M11 + shiftMinus.M11 * lack1);
            source2 += 2 * re.M22 * (μ[a] * c.BlockedQMinus.M22 + shiftMinus.M22 * lack2);
        }

        (double Γ1, double Γ2) = Damping(c);
        double mix = (Γ1 + Γ2) / 2;
        return new(
            Matrix2.Hermitian(Γ1 * lack1, Γ2 * lack2) + Decay(ρ.Plus, mix),
            Matrix2.Hermitian(source1 - Γ1 * minus1, source2 - Γ2 * minus2) + Decay(ρ.Minus, mix),
            c.HFast
        );
    }

    /// <summary>Eq. (4.14), for the off-diagonal elements.</summary>
    private static Matrix2 Decay(in Matrix2 ρ, double mix) => mix * (ρ.Diagonal - ρ);

    /// <summary>Re(h_Ia h*_Ja) x_IJ − i Im(h_Ia h*_Ja) y_IJ, the form of every coefficient matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Matrix2 Combine(in Symmetric2 re, in Symmetric2 x, double im, in Symmetric2 y) =>
        Matrix2.Hermitian(re.M11 * x.M11, re.M22 * x.M22, re.M12 * x.M12, -im * y.M12);

    /// <summary>Eqs. (2.4) to (2.7), given ρ⁺ − n_F and ρ⁻. Here A includes the factor n_F(1 − n_F).</summary>
    private void AddForces(
        in Matrix2 plus,
        in Matrix2 minus,
        in PaperRates c,
        in Potentials μ,
        double weight,
        Span<double> forces
    )
    {
        for (int a = 0; a < products.Length; a++)
        {
            (Symmetric2 re, double im) = products[a];
            Matrix2 aPlus = Combine(re, μ[a] * c.BlockedQPlus, im, default);
            Matrix2 bPlus = Combine(re, μ[a] * c.RPlus + μ.Hypercharge * c.SPlus, im, c.QPlus);
            Matrix2 bMinus = Combine(re, c.QMinus, im, μ[a] * c.RMinus + μ.Hypercharge * c.SMinus);
            forces[a] +=
                4
                * weight
                * (Matrix2.TraceOfHermitians(plus, bPlus) + Matrix2.TraceOfHermitians(minus, bMinus) - aPlus.RealTrace);
        }
    }
}
