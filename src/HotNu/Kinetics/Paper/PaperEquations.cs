using System.Numerics;
using System.Runtime.CompilerServices;
using HotNu.Model;
using HotNu.Plasma;

namespace HotNu.Kinetics.Paper;

/// <summary>
/// The right-hand sides of sections 2 to 4, typed from the paper and independent of the fast method's. Each returns
/// the derivative of one mode, and adds the integrand of eq. (2.4), times a weight, to the force on each flavour.
/// </summary>
internal sealed class PaperEquations
{
    private readonly CouplingProduct[] byFlavour = new CouplingProduct[SterileModel.Flavours];

    /// <summary>The sum over the flavours. Its off-diagonal elements are r₁₂ and i₁₂ of eq. (3.7).</summary>
    private readonly CouplingProduct total;

    public PaperEquations(SterileModel model)
    {
        for (int a = 0; a < byFlavour.Length; a++)
        {
            byFlavour[a] = CouplingProduct.Of(model, a);
            total += byFlavour[a];
        }
    }

    /// <summary>Γ̂⁺₁ and Γ̂⁺₂, eq. (3.8).</summary>
    public (double Γ1, double Γ2) Damping(in PaperRates c) =>
        (2 * total.Re.M11 * c.Plus.Q.M11, 2 * total.Re.M22 * c.Plus.Q.M22);

    /// <summary>A bound on the frequencies that the thermal masses cause.</summary>
    public double SlowFrequency(in PaperRates c) => c.Q0 * (total.Re.M11 + total.Re.M22);

    /// <summary>Eqs. (2.4) to (2.14) in the interaction picture of eqs. (3.2) to (3.4).</summary>
    public ModeState Coherent(in ModeState ρ, in PaperRates c, in Potentials μ, double weight, Span<double> forces)
    {
        // Eq. (3.3) leads out of the interaction picture: these are ρ⁺ − n_F and ρ⁻.
        Complex uSq = Complex.FromPolarCoordinates(1, 2 * ρ.Phase);
        Matrix2 plus = ρ.Plus.Rotated(uSq) - Matrix2.Hermitian(c.NF, c.NF);
        Matrix2 minus = ρ.Minus.Rotated(uSq);
        for (int a = 0; a < byFlavour.Length; a++)
        {
            forces[a] += 4 * weight * CoherentForce(a, plus, minus, c, μ);
        }

        // Eqs. (2.9) to (2.12). Here C includes the factor n_F(1 − n_F).
        CouplingProduct withμ = μ.E * byFlavour[0] + μ.Mu * byFlavour[1] + μ.Tau * byFlavour[2];
        double μY = μ.Hypercharge;
        Matrix2 cPlus = withμ.MinusIImTimes(c.Plus.BlockedQ);
        Matrix2 cMinus = withμ.ReTimes(c.Minus.BlockedQ);
        Matrix2 dPlus = total.ReTimes(c.Plus.Q) + withμ.MinusIImTimes(c.Plus.R) + μY * total.MinusIImTimes(c.Plus.S);
        Matrix2 dMinus = total.MinusIImTimes(c.Minus.Q) + withμ.ReTimes(c.Minus.R) + μY * total.ReTimes(c.Minus.S);

        // Eqs. (2.13) and (2.14), less the diagonal that U carries.
        Matrix2 hSlow = Matrix2.Hermitian(0, 0, re12: c.Q0 * total.Re.M12);
        Matrix2 Δ0 = Matrix2.Hermitian(0, 0, im12: -c.Q0 * total.Im12);

        // Eq. (2.8) has the form X + X†.
        Matrix2 same = hSlow.TimesI() - dPlus;
        Matrix2 crossed = Δ0.TimesI() - dMinus;
        Matrix2 slopePlus = (same * plus + crossed * minus + cPlus).PlusAdjoint();
        Matrix2 slopeMinus = (same * minus + crossed * plus + cMinus).PlusAdjoint();

        // Eq. (3.4) leads back, and eq. (3.2) gives the slope of the phase.
        Complex back = Complex.Conjugate(uSq);
        return new(slopePlus.Rotated(back), slopeMinus.Rotated(back), Phase: c.HFast);
    }

    /// <summary>
    /// Eqs. (3.9), (4.11) and (4.14) to (4.16). The last terms of eqs. (4.15) and (4.16) vanish, as Q_IJ is symmetric.
    /// </summary>
    public ModeState Decoherent(in ModeState ρ, in PaperRates c, in Potentials μ, double weight, Span<double> forces)
    {
        // n_F − ρ⁺_II and ρ⁻_II.
        (double plus1, double plus2) = ρ.Plus.Occupations;
        (double lack1, double lack2) = (c.NF - plus1, c.NF - plus2);
        (double minus1, double minus2) = ρ.Minus.Occupations;
        (double source1, double source2) = (0, 0);
        for (int a = 0; a < byFlavour.Length; a++)
        {
            (Symmetric2 re, double im12) = byFlavour[a];

            // Eq. (4.11): a term for each state, and what the averaged oscillations leave.
            Symmetric2 shiftPlus = c.Plus.Shift(μ[a], μ.Hypercharge);
            double ofState1 = c.Minus.Q.M11 * minus1 - μ[a] * c.Plus.BlockedQ.M11 - shiftPlus.M11 * lack1;
            double ofState2 = c.Minus.Q.M22 * minus2 - μ[a] * c.Plus.BlockedQ.M22 - shiftPlus.M22 * lack2;
            double throughMinus = re.M12 * total.Im12 * c.Minus.Q.M12 * c.Minus.Q.M12;
            double throughPlus = im12 * total.Re.M12 * c.Plus.Q.M12 * c.Plus.Q.M12;
            double ofOscillations = (throughMinus - throughPlus) / c.HFast * (lack1 + lack2);
            forces[a] += 4 * weight * (re.M11 * ofState1 + re.M22 * ofState2 + ofOscillations);

            // The sums over flavours in eqs. (4.15) and (4.16).
            Symmetric2 shiftMinus = c.Minus.Shift(μ[a], μ.Hypercharge);
            source1 += 2 * re.M11 * (μ[a] * c.Minus.BlockedQ.M11 + shiftMinus.M11 * lack1);
            source2 += 2 * re.M22 * (μ[a] * c.Minus.BlockedQ.M22 + shiftMinus.M22 * lack2);
        }

        (double Γ1, double Γ2) = Damping(c);
        Matrix2 production = Matrix2.Hermitian(Γ1 * lack1, Γ2 * lack2); // eq. (3.9)
        Matrix2 helicity = Matrix2.Hermitian(source1 - Γ1 * minus1, source2 - Γ2 * minus2); // eqs. (4.15) and (4.16)
        double Γmix = (Γ1 + Γ2) / 2;
        return new(production + Decoherence(ρ.Plus, Γmix), helicity + Decoherence(ρ.Minus, Γmix), Phase: c.HFast);
    }

    /// <summary>Eq. (4.14): the off-diagonal elements decay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Matrix2 Decoherence(in Matrix2 ρ, double Γmix) => Γmix * (ρ.Diagonal - ρ);

    /// <summary>The trace in eq. (2.4), given ρ⁺ − n_F and ρ⁻.</summary>
    private double CoherentForce(int a, in Matrix2 plus, in Matrix2 minus, in PaperRates c, in Potentials μ)
    {
        // Eqs. (2.5) to (2.7). Here A includes the factor n_F(1 − n_F).
        ref readonly CouplingProduct hh = ref byFlavour[a];
        Matrix2 aPlus = hh.ReTimes(μ[a] * c.Plus.BlockedQ);
        Matrix2 bPlus = hh.MinusIImTimes(c.Plus.Q) + hh.ReTimes(c.Plus.Shift(μ[a], μ.Hypercharge));
        Matrix2 bMinus = hh.ReTimes(c.Minus.Q) + hh.MinusIImTimes(c.Minus.Shift(μ[a], μ.Hypercharge));
        return Matrix2.TraceOfHermitians(plus, bPlus) + Matrix2.TraceOfHermitians(minus, bMinus) - aPlus.RealTrace;
    }
}

/// <summary>One mode: ρ̃^± of eq. (3.3) and the phase of U, or their derivatives.</summary>
internal readonly record struct ModeState(Matrix2 Plus, Matrix2 Minus, double Phase)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ModeState Moved(double step, in ModeState slope) =>
        new(Plus + step * slope.Plus, Minus + step * slope.Minus, Phase + step * slope.Phase);

    /// <summary>Takes a share of the diagonal from another. What oscillates must stay whole.</summary>
    public ModeState BlendedWith(in ModeState other, double share) =>
        Moved(share, new((other.Plus - Plus).Diagonal, (other.Minus - Minus).Diagonal, Phase: 0));
}
