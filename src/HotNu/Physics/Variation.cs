using HotNu.Rates;

namespace HotNu.Physics;

/// <summary>A change of what is least certain in the physics.</summary>
/// <param name="Rates">Factors on the rates.</param>
/// <param name="SphaleronShift">How much earlier sphalerons stop, in GeV.</param>
internal readonly record struct Variation(RateScales Rates, double SphaleronShift)
{
    /// <summary>
    /// The four sources of the theory error, each varied up and down from here. The sizes are our convention, and
    /// docs/physics.md gives the reasons for them.
    /// </summary>
    public (Variation Up, Variation Down)[] Uncertainties()
    {
        const double Flip = 1.2;
        const double Keep = 1.3;
        const double Indirect = 1.5;
        const double Shift = 2.3;
        return
        [
            (Scaled(flip: Flip), Scaled(flip: 1 / Flip)),
            (Scaled(keep: Keep), Scaled(keep: 1 / Keep)),
            (Scaled(indirect: Indirect), Scaled(indirect: 1 / Indirect)),
            (Shifted(Shift), Shifted(-Shift)),
        ];
    }

    private Variation Scaled(double flip = 1, double keep = 1, double indirect = 1) =>
        this with
        {
            Rates = new(flip * Rates.Flip, keep * Rates.Keep, indirect * Rates.Indirect),
        };

    private Variation Shifted(double shift) => this with { SphaleronShift = SphaleronShift + shift };
}
