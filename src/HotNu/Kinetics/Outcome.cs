using HotNu.Plasma;

namespace HotNu.Kinetics;

/// <summary>The final yields, the estimated error of Y_B, and the most steps and modes that any run needed.</summary>
internal sealed record Outcome(Yields Yields, double Error, int Steps, int Modes);
