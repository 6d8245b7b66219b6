using HotNu.Numerics;
using HotNu.Plasma;
using MathNet.Numerics;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// The time variable z = ln(1 + T₀/T). Above the onset T₀ it is linear in 1/T, in which rates and phases are
/// polynomials, so one step can come from any T_max. Below it, z follows the paper's x.
/// </summary>
/// <param name="Onset">T₀, in GeV.</param>
internal readonly record struct Clock(double Onset)
{
    public double Time(double temperature) => SpecialFunctions.Log1p(Onset / temperature);

    public double Temperature(double time) => Onset / SpecialFunctions.Expm1(time);

    /// <summary>Writes the stages of a step between two temperatures.</summary>
    public void Step(double from, double to, Span<Stage> stages)
    {
        double start = Time(from);
        double length = Time(to) - start;
        for (int i = 0; i < Radau.Stages; i++)
        {
            // The last stage is at the given end to the last bit, since the rates may change their form there.
            double temperature = i == Radau.Stages - 1 ? to : Temperature(start + Radau.Nodes[i] * length);
            double dxByTime = 1 + temperature / Onset;
            stages[i] = new(Expansion.At(temperature), length * dxByTime);
        }
    }
}
