namespace HotNu.Rates;

/// <summary>A boson in a sum over bosons. Units: T = 1.</summary>
/// <param name="MassSq">Its squared mass.</param>
/// <param name="Weight">Its squared coupling: e_i² for a scalar, and c_V for a gauge boson.</param>
internal readonly record struct Boson(double MassSq, double Weight);
