using HotNu.Plasma;

namespace HotNu.Rates;

/// <summary>The bosons that "full" sums over. See docs/rates.md, "The plasma". Units: T = 1.</summary>
internal static class Bosons
{
    /// <summary>
    /// Below this v², within 3e-8 GeV of the crossover, the phase counts as symmetric. Rounding then never decides it.
    /// </summary>
    private const double SmallestVevSq = 1e-9;

    extension(in ThermalMasses masses)
    {
        public bool IsBroken => masses.VevSq > SmallestVevSq;

        /// <summary>With c_W = g₂²/2.</summary>
        public Boson W => new(masses.WSq, masses.Couplings.G2Sq / 2);

        /// <summary>With c_Z = (g₁² + g₂²)/4.</summary>
        public Boson Z => new(masses.ZSq, (masses.Couplings.G1Sq + masses.Couplings.G2Sq) / 4);

        public Boson Higgs => new(masses.BareHiggsSq, 0.25);

        public Boson NeutralGoldstone => new(masses.ZSq, 0.25);

        public Boson ChargedGoldstone => new(masses.WSq, 0.5);

        /// <summary>Σ_V c_V f(m_V), given f at the masses of W and Z.</summary>
        public WideHelicities SumOverGaugeBosons(in WideHelicities atW, in WideHelicities atZ) =>
            masses.W.Weight * atW + masses.Z.Weight * atZ;

        /// <summary>Σ_i e_i² f(m_i). In Feynman gauge the Goldstone bosons have the masses of W and Z.</summary>
        public WideHelicities SumOverScalars(in WideHelicities atW, in WideHelicities atZ, in WideHelicities atHiggs) =>
            masses.ChargedGoldstone.Weight * atW + masses.NeutralGoldstone.Weight * atZ + masses.Higgs.Weight * atHiggs;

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

    private static Boson Floored(Boson scalar) => scalar with { MassSq = ThermalMasses.Floored(scalar.MassSq) };
}
