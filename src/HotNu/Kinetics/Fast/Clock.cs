using HotNu.Numerics;
using HotNu.Plasma;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// The time variable z = ln(1 + T₀/T). Above the onset T₀ it is linear in 1/T, in which rates and phases are
/// polynomials, so one step can come from any T_max. Below it, z follows the paper's x.
/// </summary>
internal readonly record struct Clock(double Onset)
{
    public double Time(double temperature) => MathNet.Numerics.SpecialFunctions.Log1p(Onset / temperature);

    public double Temperature(double time) =>
        Onset / (time < 1e-3 ? time * (1 + time / 2 * (1 + time / 3 * (1 + time / 4))) : Math.Exp(time) - 1);

    public void Step(IStepper stepper, double from, double to)
    {
        Span<Stage> stages = stackalloc Stage[Radau.Stages];
        for (int i = 0; i < stages.Length; i++)
        {
            double temperature = Temperature(from + Radau.Nodes[i] * (to - from));
            stages[i] = new(Expansion.At(temperature), (to - from) * (1 + temperature / Onset));
        }

        stepper.Step(stages);
    }
}
