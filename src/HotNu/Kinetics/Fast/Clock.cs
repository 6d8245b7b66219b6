using HotNu.Numerics;
using HotNu.Plasma;
using MathNet.Numerics;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// The time variable z = ln(1 + a/a₀), where a is the scale factor. Before the onset a₀ it is linear in a, in which
/// rates and phases are nearly polynomials, so one step can come from any T_max. After it, z follows ln a. Unlike the
/// paper's x = ln(T_max/T), it keeps the sharp features of the speed of sound out of the equations.
/// </summary>
/// <param name="Background">The expansion.</param>
/// <param name="Onset">The <see cref="Expansion.Redshifted"/> at a₀, in GeV. It is about the temperature.</param>
internal readonly record struct Clock(Background Background, double Onset)
{
    /// <summary>A step over more than this factor in T starts as good as at a = 0.</summary>
    private const double FromInfinity = 100;

    /// <summary>
    /// The couplings run with ln a, which leaves an error of first order in a step from a = 0. With the time
    /// (1 − b)u + bu² over the step, this b makes the stages integrate ln a exactly.
    /// </summary>
    private const double BendForLogarithm = 0.88;

    /// <summary>
    /// The b for a step from a cusp. It cuts the error for the root of the time to two fifths. A larger one would lose
    /// more on the smooth terms than it gains there.
    /// </summary>
    private const double BendForCusp = 0.4;

    public double Time(in Expansion expansion) => SpecialFunctions.Log1p(Onset / expansion.Redshifted);

    /// <summary>The background at a time between two others.</summary>
    public Expansion At(double time, in Expansion from, in Expansion to) =>
        Background.Between(from, to, Onset / SpecialFunctions.Expm1(time));

    /// <summary>Writes the stages of a step, which may start at a cusp of the rates.</summary>
    public void Step(in Expansion from, in Expansion to, Span<Stage> stages, bool startsAtCusp = false)
    {
        double start = Time(from);
        double length = Time(to) - start;
        double bend =
            from.T > FromInfinity * to.T ? BendForLogarithm
            : startsAtCusp ? BendForCusp
            : 0;
        for (int i = 0; i < Radau.Stages; i++)
        {
            double u = Radau.Nodes[i];
            double time = start + length * u * (1 - bend + bend * u);
            double timeByU = length * (1 - bend + 2 * bend * u);

            // The last stage is at the given end to the last bit, since the rates may change their form there.
            Expansion expansion = i == Radau.Stages - 1 ? to : At(time, from, to);
            double dxByTime = expansion.Cooling * (1 + expansion.Redshifted / Onset);
            stages[i] = new(expansion, timeByU * dxByTime);
        }
    }
}
