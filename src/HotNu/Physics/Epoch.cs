using HotNu.Plasma;

namespace HotNu.Physics;

/// <summary>A range of temperatures in which the coefficients are smooth. Steps end where the next one starts.</summary>
/// <param name="Start">In GeV.</param>
/// <param name="Steps">The steps that it needs at the first level of refinement.</param>
/// <param name="Widening">Whether its steps should start short.</param>
internal readonly record struct Epoch(double Start, double Steps, bool Widening = false)
{
    /// <summary>Y_B is all but frozen from here on, in GeV.</summary>
    public const double EndOfFreezeOut = 125;

    /// <summary>What every physics has from the step in the slope of s/T³ down to 100 GeV.</summary>
    public static IReadOnlyList<Epoch> Electroweak { get; } =
    [
        new(278, 0.45), // after the step in the slope of s/T³
        new(183, 0.85), // the peak of the heat capacity
        new(Crossover.Temperature, 0.5), // the onset of the indirect rate
        new(140, 1), // the freeze-out of sphalerons
        new(EndOfFreezeOut, 0.45, Widening: true),
    ];
}
