using System.Numerics;
using HotNu.Model;
using HotNu.Plasma;

namespace HotNu.Kinetics.Paper;

/// <summary>One mode: ρ̃^± of eq. (3.3) and the phase of U, or their derivatives.</summary>
internal readonly record struct ModeState(Matrix2 Plus, Matrix2 Minus, double Phase)
{
    public ModeState Moved(double step, in ModeState slope) => new(Plus + step * slope.Plus, Minus + step * slope.Minus, Phase + step * slope.Phase);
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
            products[a] = (new(model.Product(a, 0, 0).Real, model.Product(a, 0, 1).Real, model.Product(a, 1, 1).Real), model.Product(a, 0, 1).Imaginary);
            r += products[a].Re;
            i12 += products[a].Im;
        }
    }

    /// <summary>Γ̂⁺₁ + Γ̂⁺₂, eq. (3.8).</summary>
    public double Damping(in PaperRates c) => 2 * (r.M11 * c.QPlus.M11 + r.M22 * c.QPlus.M22);

    /// <summary>A bound on the frequencies that the thermal masses cause.</summary>
    public double SlowFrequency(in PaperRates c) => c.Q0 * (r.M11 + r.M22);

    /// <summary>Eqs. (2.4) to (2.14) in the interaction picture of eqs. (3.2) to (3.4).</summary>
    public ModeState Coherent(in ModeState ρ, in PaperRates c, in Potentials μ, double weight, Span<double> forces)
    {
        Complex uSq = Complex.FromPolarCoordinates(1, 2 * ρ.Phase);
        Matrix2 plus = ρ.Plus.Rotated(uSq) - Matrix2.Diagonal(c.NF, c.NF), minus = ρ.Minus.Rotated(uSq);
        Matrix2 cPlus = default, cMinus = default, dPlus = default, dMinus = default;
        for (int a = 0; a < products.Length; a++)
        {
            (Symmetric2 re, double im) = products[a];
            Symmetric2 shiftPlus = μ[a] * c.RPlus + μ.Hypercharge * c.SPlus, shiftMinus = μ[a] * c.RMinus + μ.Hypercharge * c.SMinus;

            // Eqs. (2.5) to (2.7). Here A and C include the factor n_F(1 − n_F).
            Matrix2 aPlus = Combine(re, μ[a] * c.BlockedQPlus, im, default);
            Matrix2 bPlus = Combine(re, shiftPlus, im, c.QPlus), bMinus = Combine(re, c.QMinus, im, shiftMinus);
            forces[a] += 4 * weight * (plus * bPlus + minus * bMinus - aPlus).Trace.Real;

            // Eqs. (2.9) to (2.12).
            cPlus += Combine(re, default, im, μ[a] * c.BlockedQPlus);
            cMinus += Combine(re, μ[a] * c.BlockedQMinus, im, default);
            dPlus += Combine(re, c.QPlus, im, shiftPlus);
            dMinus += Combine(re, shiftMinus, im, c.QMinus);
        }

        // Eqs. (2.13) and (2.14), less the diagonal that U carries. Then eq. (2.8), as X + X†.
        Matrix2 slow = new Matrix2(0, c.Q0 * r.M12, c.Q0 * r.M12, 0).TimesI() - dPlus;
        Matrix2 crossed = Combine(default, default, i12, new(0, c.Q0, 0)).TimesI() - dMinus;
        Matrix2 forPlus = slow * plus + crossed * minus + cPlus, forMinus = slow * minus + crossed * plus + cMinus;
        Complex back = Complex.Conjugate(uSq);
        return new((forPlus + forPlus.Adjoint).Rotated(back), (forMinus + forMinus.Adjoint).Rotated(back), c.HFast);
    }

    /// <summary>
    /// Eqs. (3.9), (4.11) and (4.14) to (4.16). The last terms of eqs. (4.15) and (4.16) vanish, as Q_IJ is symmetric.
    /// </summary>
    public ModeState Decoherent(in ModeState ρ, in PaperRates c, in Potentials μ, double weight, Span<double> forces)
    {
        double lack1 = c.NF - ρ.Plus.M11.Real, lack2 = c.NF - ρ.Plus.M22.Real, minus1 = ρ.Minus.M11.Real, minus2 = ρ.Minus.M22.Real;
        double source1 = 0, source2 = 0;
        for (int a = 0; a < products.Length; a++)
        {
            (Symmetric2 re, double im) = products[a];
            Symmetric2 shiftPlus = μ[a] * c.RPlus + μ.Hypercharge * c.SPlus, shiftMinus = μ[a] * c.RMinus + μ.Hypercharge * c.SMinus;
            forces[a] += 4 * weight * (
                re.M11 * (c.QMinus.M11 * minus1 - μ[a] * c.BlockedQPlus.M11 - shiftPlus.M11 * lack1)
                + re.M22 * (c.QMinus.M22 * minus2 - μ[a] * c.BlockedQPlus.M22 - shiftPlus.M22 * lack2)
                + (re.M12 * i12 * c.QMinus.M12 * c.QMinus.M12 - im * r.M12 * c.QPlus.M12 * c.QPlus.M12) / c.HFast * (lack1 + lack2));
            source1 += 2 * re.M11 * (μ[a] * c.BlockedQMinus.M11 + shiftMinus.M11 * lack1);
            source2 += 2 * re.M22 * (μ[a] * c.BlockedQMinus.M22 + shiftMinus.M22 * lack2);
        }

        double Γ1 = 2 * r.M11 * c.QPlus.M11, Γ2 = 2 * r.M22 * c.QPlus.M22, mix = (Γ1 + Γ2) / 2;
        return new(
            new(Γ1 * lack1, -mix * ρ.Plus.M12, -mix * ρ.Plus.M21, Γ2 * lack2),
            new(source1 - Γ1 * minus1, -mix * ρ.Minus.M12, -mix * ρ.Minus.M21, source2 - Γ2 * minus2), c.HFast);
    }

    /// <summary>Re(h_Ia h*_Ja) x_IJ − i Im(h_Ia h*_Ja) y_IJ, the form of every coefficient matrix.</summary>
    private static Matrix2 Combine(Symmetric2 re, Symmetric2 x, double im, Symmetric2 y) =>
        new(re.M11 * x.M11, new(re.M12 * x.M12, -im * y.M12), new(re.M12 * x.M12, im * y.M12), re.M22 * x.M22);
}
