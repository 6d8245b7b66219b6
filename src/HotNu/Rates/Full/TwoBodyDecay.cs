using System.Numerics;
using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;
using HotNu.Plasma;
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
        Wide measure = Math.Sign(a) / (16 * Math.PI * modes.K * modes.K);
        return new(
            Plus: measure * ((a - modes.Difference * middle) * zeroth - modes.Difference * first),
            Minus: measure * ((modes.Sum * middle - a) * zeroth + modes.Sum * first)
        );

        static (Wide, Wide, Wide) OfSterileDecay(in WideModes modes, double t)
        {
            Moments moments = ExactMoments(modes, t);
            return (moments.Middle, moments.Zeroth.Q, moments.First.Q);
        }
    }

    /// <summary>The Q of the exact 1 ↔ 2 processes, from the sum Σ e_i² J_σ(m_i) over scalars.</summary>
    public static (Wide Flip, Wide Keep) BornQ(in WideModes modes, WideHelicities j) =>
        (2 * modes.Sum / modes.Energy * j.Plus, 2 * j.Minus / (modes.Energy * modes.Sum));

    /// <summary>Adds B, the exact decay into a scalar that is lighter than the sterile neutrino.</summary>
    public static void AddExact(in WideModes modes, Boson scalar, ref WideRates sum)
    {
        Moments moments = ExactMoments(modes, scalar.MassSq);
        double a = (modes.MassSq - scalar.MassSq) / 2;
        Wide measure = scalar.Weight / (8 * Math.PI * modes.Energy * modes.K * modes.K);

        // k (p − p∥) = A − (ω − k) p, and k (p + p∥) = (ω + k) p − A.
        sum.Flip += measure * modes.Sum * moments.Integral(new Wide(a), -modes.Difference);
        sum.Keep += measure / modes.Sum * moments.Integral(new Wide(-a), modes.Sum);
    }

    /// <summary>Adds C, the same decay taken as collinear.</summary>
    public static void AddCollinear(Wide ω, double massSq, Boson scalar, ref WideRates sum)
    {
        Wide inverseω = 1 / ω;
        Wide softestScalar = scalar.MassSq / massSq * ω;
        Moments moments = Moments.Between(Wide.Zero, ω, ω - softestScalar, softestScalar);
        Wide measure = scalar.Weight / (8 * Math.PI) * inverseω * inverseω;
        sum.Flip += measure * moments.Integral(new Wide(massSq - scalar.MassSq), -massSq * inverseω);
        sum.Keep += measure * moments.Integral(Wide.Zero, inverseω);
    }

    /// <summary>Over Δ/(2(ω + k)) &lt; p &lt; Δ/(2(ω − k)).</summary>
    private static Moments ExactMoments(in WideModes modes, double t)
    {
        double a = (modes.MassSq - t) / 2;
        Wide overSum = modes.Difference / modes.MassSq,
            overDifference = modes.Sum / modes.MassSq;
        return Moments.Between(
            lowP: a * overSum,
            lowQ0: 0.5 * (modes.Sum + t * overSum),
            highP: a * overDifference,
            highQ0: 0.5 * (modes.Difference + t * overDifference)
        );
    }

    /// <summary>As <see cref="Moments"/>, for negative p, where N_Q = n_F(|p|) + n_B(ω + |p|).</summary>
    private static (Wide Middle, Wide Zeroth, Wide First) OfBosonDecay(in WideModes modes, Wide near)
    {
        Wide far = Vector.MinNative(near * modes.Sum / modes.Difference, near + Reach);
        (Wide nearOnce, Wide nearTwice) = Antiderivatives(near, modes.Energy);
        bool farMatters = Vector.LessThanAny(far - near, new Wide(Reach / 2));
        (Wide farOnce, Wide farTwice) = farMatters ? Antiderivatives(far, modes.Energy) : default;
        Wide half = 0.5 * (far - near);
        Wide first = half * (nearOnce + farOnce) - (nearTwice - farTwice);
        return (-(near + half), nearOnce - farOnce, Moments.UnlessNarrow(half) * first);

        static (Wide Once, Wide Twice) Antiderivatives(Wide leptonEnergy, Wide ω)
        {
            var lepton = WideStatistics.Fermi(leptonEnergy);
            var boson = WideStatistics.Bose(ω + leptonEnergy);
            return (lepton.L1 - boson.L1, boson.L2 - lepton.L2);
        }
    }

    /// <summary>∫dp N and ∫dp (p − middle) N over a range of positive p and q₀ = ω − p, for N_Q, N_R and N_S.</summary>
    private readonly record struct Moments(Wide Middle, WideChannel Zeroth, WideChannel First)
    {
        public static Moments Between(Wide lowP, Wide lowQ0, Wide highP, Wide highQ0)
        {
            (WideChannel lowOnce, WideChannel lowTwice) = ThermalAntiderivatives(lowP, lowQ0);
            (WideChannel highOnce, WideChannel highTwice) = ThermalAntiderivatives(highP, highQ0);
            Wide half = 0.5 * (highP - lowP);
            WideChannel vacuum = new(2 * half, Wide.Zero, Wide.Zero);
            WideChannel first = half * (highOnce + lowOnce) - (highTwice - lowTwice);
            return new(lowP + half, vacuum + highOnce - lowOnce, UnlessNarrow(half) * first);
        }

        /// <summary>1, but 0 for a range so narrow that its first moment is all rounding, and negligible.</summary>
        public static Wide UnlessNarrow(Wide half) =>
            Vector.ConditionalSelect(Vector.GreaterThan(half, new Wide(2e-5)), Wide.One, Wide.Zero);

        /// <summary>∫dp N (constant + slope·p).</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public WideChannel Integral(Wide constant, Wide slope) => (constant + slope * Middle) * Zeroth + slope * First;

        /// <summary>The first and second antiderivatives in p of N_Q − 1, N_R and N_S.</summary>
        private static (WideChannel Once, WideChannel Twice) ThermalAntiderivatives(Wide p, Wide q0)
        {
            var lepton = WideStatistics.Fermi(p);
            var boson = WideStatistics.Bose(q0);
            Wide logs = lepton.L1 - boson.L1;
            return (
                Once: new(Q: logs, R: lepton.N, S: 0.5 * (boson.N - lepton.N)),
                Twice: new(Q: lepton.L2 + boson.L2, R: -lepton.L1, S: 0.5 * logs)
            );
        }
    }
}
