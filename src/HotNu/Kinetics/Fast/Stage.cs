using HotNu.Plasma;

namespace HotNu.Kinetics.Fast;

/// <summary>One Radau stage: the background there, and the step's length in x as the stage sees it.</summary>
internal readonly record struct Stage(Expansion Expansion, double Dx);
