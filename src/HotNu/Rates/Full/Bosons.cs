using System.Runtime.CompilerServices;
using HotNu.Plasma;

namespace HotNu.Rates;

/// <summary>The bosons that "full" sums over. See docs/rates.md, "The plasma". Units: T = 1.</summary>
internal static class Bosons
{
    /// <summary>
    /// Below this v², within 3e-8 GeV of the crossover, the phase counts as symmetric. Rounding then never decides it.
    /// </summary>
    private const double SmallestVevSq = 1e-9;

    /// <summary>e_i² of h, G⁰ and G⁺.</summary>
    private const double HiggsWeight = 0.25,
        NeutralWeight = 0.25,
        ChargedWeight = 0.5;

    /// <summary>Σ_i e_i² f(m_i). In Feynman gauge the Goldstone bosons have the masses of W and Z.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideHelicities SumOverScalars(WideHelicities atW, WideHelicities atZ, WideHelicities atHiggs) =>
        ChargedWeight * atW + NeutralWeight * atZ + HiggsWeight * atHiggs;

    extension(in ThermalMasses masses)
    {
        public bool IsBroken => masses.VevSq > SmallestVevSq;

        public Boson W => new(masses.WSq, WeightOfW(masses.Couplings));

        public Boson Z => new(masses.ZSq, WeightOfZ(masses.Couplings));

        public Boson Higgs => new(masses.BareHiggsSq, HiggsWeight);

        public Boson NeutralGoldstone => new(masses.ZSq, NeutralWeight);

        public Boson ChargedGoldstone => new(masses.WSq, ChargedWeight);

        /// <summary>Σ_V c_V f(m_V), given f at the masses of W and Z.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public WideHelicities SumOverGaugeBosons(WideHelicities atW, WideHelicities atZ) =>
            WeightOfW(masses.Couplings) * atW + WeightOfZ(masses.Couplings) * atZ;

        /// <summary>
        /// The scalars of the direct rates from 100 GeV up, with the floor on their masses: h, G⁰ and G⁺ in the broken
        /// phase, and else one.
        /// </summary>
        public Span<Boson> FlooredScalars(Span<Boson> room)
        {
            if (!masses.IsBroken)
            {
                room[0] = new(masses.HiggsSq, Weight: 1);
                return room[..1];
            }

            room[0] = Floored(masses.Higgs);
            room[1] = Floored(masses.NeutralGoldstone);
            room[2] = Floored(masses.ChargedGoldstone);
            return room[..3];
        }
    }

    /// <summary>c_W.</summary>
    private static double WeightOfW(in Couplings couplings) => couplings.G2Sq / 2;

    /// <summary>c_Z.</summary>
    private static double WeightOfZ(in Couplings couplings) => (couplings.G1Sq + couplings.G2Sq) / 4;

    private static Boson Floored(Boson scalar) => scalar with { MassSq = ThermalMasses.Floored(scalar.MassSq) };
}
