namespace HotNu.Model;

/// <summary>A mixing of two states against y = Im z: U² = Rising · e^(2y) + Falling · e^(−2y) + Constant.</summary>
internal readonly record struct MixingLaw(double Rising, double Falling, double Constant)
{
    /// <summary>The smallest mixing that gives the light masses.</summary>
    public double SeesawLimit => Amplitude + Constant;

    /// <summary>The law is also U² = Amplitude · cosh 2(y − y₀) + Constant.</summary>
    private double Amplitude => 2 * Math.Sqrt(Rising * Falling);

    public double At(double imZ) => Rising * Math.Exp(2 * imZ) + Falling * Math.Exp(-2 * imZ) + Constant;

    /// <summary>Im z of a mixing, above (+1) or below (−1) that of the seesaw limit, or at that limit.</summary>
    public double ImZ(double mixing, double sign)
    {
        double atLimit = Math.Log(Falling / Rising) / 4;
        double cosh = (mixing - Constant) / Amplitude;
        return atLimit + sign * Math.Acosh(Math.Max(cosh, 1)) / 2;
    }
}
