using HotNu.Plasma;

namespace HotNu.Physics;

/// <summary>A range of temperatures in which the coefficients are smooth. It ends where the next one starts.</summary>
/// <param name="Start">In GeV.</param>
/// <param name="Steps">The steps that it needs at the first level of refinement.</param>
/// <param name="Skew">From −1, for steps that start short, through even ones to +1, for steps that end short.</param>
internal readonly record struct Epoch(double Start, double Steps, double Skew = 0)
{
    /// <summary>
    /// What every physics has down to 100 GeV. The numbers gave the least error on random models, for the fewest steps.
    /// </summary>
    public static Epoch[] Electroweak(double sphaleronShift) =>
        [
            new(292, 0.3), // a step in the slope of s/T³
            new(264, 0.9, Skew: 0.55), // towards the peak of the heat capacity
            new(160.2, 0.35, Skew: 0.5), // that peak
            new(Crossover.Temperature, 1.6), // the indirect rate sets in, and sphalerons freeze out
            new(Sphalerons.FreezeOut + sphaleronShift, 0.7, Skew: -0.9), // the last of them
        ];
}
