using HotNu.Plasma;

namespace HotNu.Physics;

/// <summary>A range of temperatures in which the coefficients are smooth. It ends where the next one starts.</summary>
/// <param name="Start">In GeV.</param>
/// <param name="Steps">The steps that it needs at the first level of refinement.</param>
/// <param name="Skew">From −1, for steps that start short, through even ones to +1, for steps that end short.</param>
internal readonly record struct Epoch(double Start, double Steps, double Skew = 0)
{
    /// <summary>What every physics has down to 100 GeV. The steps are those that serve random models best.</summary>
    public static Epoch[] Electroweak(double sphaleronShift) =>
        [
            new(320, 1, Skew: 0.7), // the Higgs mass falls, and its decays close
            new(Crossover.HiggsThreshold, 1, Skew: 0.7), // it goes on to its least
            new(Crossover.Temperature, 1, Skew: -0.15), // the indirect rate sets in
            new(139.5, 1), // sphalerons freeze out
            new(Sphalerons.FreezeOut + sphaleronShift, 0.7, Skew: -0.8), // the last of them
        ];
}
