namespace HotNu.Kinetics;

/// <summary>A fixed grid. Its cost is proportional to the product of the two numbers.</summary>
/// <param name="Level">Down to 100 GeV there are about ten steps for each level.</param>
/// <param name="Modes">A multiple of eight fills the SIMD vectors.</param>
internal readonly record struct Resolution(int Level, int Modes);
