using HotNu.Plasma;

namespace HotNu.Rates;

/// <summary>
/// The coefficients at one temperature from first principles, without the indirect part, which
/// <see cref="Mixing"/> adds. Units: T = 1.
/// </summary>
internal sealed class DirectRates(ThermalMasses masses, Func<double, HardScatterings> hardScatterings)
{
    private readonly Lpm lpm = new(masses);

    /// <summary>At the energy ω. A mass of zero gives the paper's rates.</summary>
    public RateCoefficients At(double ω, double mass)
    {
        RateCoefficients resummed = lpm.Resummed(ω);
        RateCoefficients correction = SmallMomentum.Correction(masses, ω, resummed, lpm);
        RateCoefficients massless = resummed.Plus(correction).Plus(TwoToTwo.At(masses, ω, hardScatterings(ω)));
        if (mass == 0)
        {
            return massless;
        }

        // The effect of the mass is reduced by the same factor as Q is by the small-k correction.
        return massless.Plus(
            lpm.Resummed(ω, mass)
                .Minus(resummed)
                .Scaled(1 + correction.QFlip / resummed.QFlip, 1 + correction.QKeep / resummed.QKeep)
        );
    }
}
