using System.Numerics;
using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Rates;

/// <summary>
/// 1 ↔ 2 processes between the sterile neutrino, a massless lepton of energy p and a boson of squared mass t, in closed
/// form. With Δ = m² − t, the sterile neutrino decays if Δ > 0, and else the boson does. See docs/rates.md, "One loop"
/// and "Exact decays". Units: T = 1.
/// </summary>
/// <remarks>
/// They are cheap and have thresholds that no table would follow, so the solver computes them as it goes.
/// </remarks>
[SkipLocalsInit]
internal static class TwoBodyDecay
{
    /// <summary>Leptons of more energy than this are too rare to matter.</summary>
    private const double Reach = 60;

    /// <summary>J_σ = ⟨x_σ⟩.</summary>
    public static WideHelicities J(in WideModes modes, double t)
    {
        double a = (modes.MassSq - t) / 2;
        Wide near = Math.Abs(a) / modes.Sum;
        if (a == 0 || (a < 0 && Vector.GreaterThanAll(near, new Wide(Reach))))
        {
            return default;
        }

        (Wide middle, Wide zeroth, Wide first) = a > 0 ? OfSterileDecay(modes, t) : OfBosonDecay(modes, near);

        // k x₊ = A − (ω − k) p, and k x₋ = (ω + k) p − A.
        Wide plus = (a - modes.Difference * middle) * zeroth - modes.Difference * first;
        Wide minus = (modes.Sum * middle - a) * zeroth + modes.Sum * first;
        Wide measure = Math.CopySign(1, a) / (16 * Math.PI * modes.K * modes.K);
        return new(measure * plus, measure * minus);

        static (Wide, Wide, Wide) OfSterileDecay(in WideModes modes, double t)
        {
            Moments moments = ExactMoments(modes, t);
            return (moments.Middle, moments.Zeroth.Q, moments.First.Q);
        }
    }

    /// <summary>The Q of the exact 1 ↔ 2 processes, from the sum Σ e_i² J_σ(m_i) over scalars.</summary>
    public static (Wide Flip, Wide Keep) BornQ(in WideModes modes, WideHelicities j) =>
        (2 * modes.Sum / modes.Energy * j.Plus, 2 * j.Minus / (modes.Energy * modes.Sum));

    /// <summary>B, the exact decay into scalars that are all lighter than the sterile neutrino.</summary>
    public static WideRates Exact(in WideModes modes, params ReadOnlySpan<Boson> scalars)
    {
        WideRates sum = default;
        foreach (Boson scalar in scalars)
        {
            Moments moments = ExactMoments(modes, scalar.MassSq);
            double a = (modes.MassSq - scalar.MassSq) / 2;

            // k (p − p∥) = A − (ω − k) p, and k (p + p∥) = (ω + k) p − A.
            sum.Flip += new Wide(scalar.Weight) * moments.Integral(new Wide(a), -modes.Difference);
            sum.Keep += new Wide(scalar.Weight) * moments.Integral(new Wide(-a), modes.Sum);
        }

        Wide measure = 1 / (8 * Math.PI * modes.Energy * modes.K * modes.K);
        return new(measure * modes.Sum * sum.Flip, measure / modes.Sum * sum.Keep);
    }

    /// <summary>C, the same decay taken as collinear, over 0 &lt; p &lt; ωΔ/m².</summary>
    public static WideRates Collinear(Wide ω, double massSq, params ReadOnlySpan<Boson> scalars)
    {
        Wide inverseω = 1 / ω;
        var softestLepton = new End(p: Wide.Zero, q0: ω);
        WideRates sum = default;
        foreach (Boson scalar in scalars)
        {
            Wide softestScalar = scalar.MassSq / massSq * ω;
            var moments = Moments.Between(softestLepton, new End(p: ω - softestScalar, q0: softestScalar));
            Wide Δ = new(massSq - scalar.MassSq);
            sum.Flip += new Wide(scalar.Weight) * moments.Integral(Δ, -massSq * inverseω);
            sum.Keep += new Wide(scalar.Weight) * moments.Integral(Wide.Zero, inverseω);
        }

        Wide measure = 1 / (8 * Math.PI) * inverseω * inverseω;
        return new(measure * sum.Flip, measure * sum.Keep);
    }

    /// <summary>Over Δ/(2(ω + k)) &lt; p &lt; Δ/(2(ω − k)).</summary>
    private static Moments ExactMoments(in WideModes modes, double t)
    {
        double a = (modes.MassSq - t) / 2;
        // 1/(ω ± k) = (ω ∓ k)/m².
        Wide overSum = 1 / modes.MassSq * modes.Difference,
            overDifference = 1 / modes.MassSq * modes.Sum;
        return Moments.Between(
            low: new(p: a * overSum, q0: 0.5 * (modes.Sum + t * overSum)),
            high: new(p: a * overDifference, q0: 0.5 * (modes.Difference + t * overDifference))
        );
    }

    /// <summary>As <see cref="Moments"/>, for negative p, where N_Q = n_F(|p|) + n_B(ω + |p|).</summary>
    private static (Wide Middle, Wide Zeroth, Wide First) OfBosonDecay(in WideModes modes, Wide near)
    {
        // |p| runs from |A|/(ω + k) to |A|/(ω − k), and the integrand falls as e^−|p|.
        Wide far = Vector.MinNative(near * modes.Sum / modes.Difference, near + Reach);
        (Wide nearOnce, Wide nearTwice) = Antiderivatives(near, modes.Energy);
        bool farMatters = Vector.LessThanAny(far - near, new Wide(Reach / 2));
        (Wide farOnce, Wide farTwice) = farMatters ? Antiderivatives(far, modes.Energy) : default;
        Wide half = 0.5 * (far - near);
        Wide first = half * (nearOnce + farOnce) - (nearTwice - farTwice);
        return (-(near + half), nearOnce - farOnce, Moments.UnlessNarrow(half) * first);

        static (Wide Once, Wide Twice) Antiderivatives(Wide leptonEnergy, Wide ω)
        {
            var lepton = WideOccupation.Fermi(leptonEnergy);
            var boson = WideOccupation.Bose(ω + leptonEnergy);
            return (lepton.L1 - boson.L1, boson.L2 - lepton.L2);
        }
    }

    /// <summary>∫dp N and ∫dp (p − middle) N over a range of positive p and q₀ = ω − p, for N_Q, N_R and N_S.</summary>
    private readonly record struct Moments(Wide Middle, WideChannel Zeroth, WideChannel First)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Moments Between(in End low, in End high)
        {
            Wide half = 0.5 * (high.P - low.P);
            WideChannel vacuum = new(2 * half, Wide.Zero, Wide.Zero);
            WideChannel first = half * (high.Once + low.Once) - (high.Twice - low.Twice);
            return new(low.P + half, vacuum + high.Once - low.Once, UnlessNarrow(half) * first);
        }

        /// <summary>1, but 0 for a range so narrow that its first moment is all rounding, and negligible.</summary>
        public static Wide UnlessNarrow(Wide half) =>
            Vector.ConditionalSelect(Vector.GreaterThan(half, new Wide(2e-5)), Wide.One, Wide.Zero);

        /// <summary>∫dp N (constant + slope·p).</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public WideChannel Integral(Wide constant, Wide slope) => (constant + slope * Middle) * Zeroth + slope * First;
    }

    /// <summary>An end of such a range, with two antiderivatives in p of each of N_Q − 1, N_R and N_S.</summary>
    private readonly struct End
    {
        public readonly Wide P;
        public readonly WideChannel Once;
        public readonly WideChannel Twice;

        public End(Wide p, Wide q0)
        {
            var lepton = WideOccupation.Fermi(p);
            var boson = WideOccupation.Bose(q0);
            Wide logs = lepton.L1 - boson.L1;
            P = p;
            Once = new(Q: logs, R: lepton.N, S: 0.5 * (boson.N - lepton.N));
            Twice = new(Q: lepton.L2 + boson.L2, R: -lepton.L1, S: 0.5 * logs);
        }
    }
}
