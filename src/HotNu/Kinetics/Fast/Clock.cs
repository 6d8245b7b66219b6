using HotNu.Numerics;
using HotNu.Plasma;
using MathNet.Numerics;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// The time variable z = ln(1 + a/a₀), where a is the scale factor. Before the onset a₀ it is linear in a, in which
/// rates and phases are nearly polynomials, so one step can come from any T_max. After it, z follows ln a. Unlike the
/// paper's x = ln(T_max/T), it keeps the sharp features of the speed of sound out of the equations.
/// </summary>
/// <param name="Onset">The <see cref="Expansion.Redshifted"/> at a₀, in GeV. It is about the temperature.</param>
internal readonly record struct Clock(double Onset)
{
    public double Time(in Expansion expansion) => SpecialFunctions.Log1p(Onset / expansion.Redshifted);

    /// <summary>The background at a time between two others.</summary>
    public Expansion At(double time, in Expansion from, in Expansion to) =>
        Expansion.Between(from, to, Onset / SpecialFunctions.Expm1(time));

    /// <summary>Writes the stages of a step.</summary>
    public void Step(in Expansion from, in Expansion to, Span<Stage> stages)
    {
        double start = Time(from);
        double length = Time(to) - start;
        for (int i = 0; i < Radau.Stages; i++)
        {
            // The last stage is at the given end to the last bit, since the rates may change their form there.
            Expansion expansion = i == Radau.Stages - 1 ? to : At(start + Radau.Nodes[i] * length, from, to);
            double dxByTime = expansion.Cooling * (1 + expansion.Redshifted / Onset);
            stages[i] = new(expansion, length * dxByTime);
        }
    }
}
