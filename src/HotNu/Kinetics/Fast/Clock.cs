using HotNu.Numerics;
using HotNu.Plasma;
using MathNet.Numerics;

namespace HotNu.Kinetics.Fast;

/// <summary>A point of the evolution, as a <see cref="Clock"/> time and as a temperature in GeV.</summary>
internal readonly record struct Moment(double Time, double Temperature);

/// <summary>
/// The time variable z = ln(1 + T₀/T). Above the onset T₀ it is linear in 1/T, in which rates and phases are
/// polynomials, so one step can come from any T_max. Below it, z follows the paper's x.
/// </summary>
internal readonly record struct Clock(double Onset)
{
    public Moment AtTemperature(double temperature) => new(SpecialFunctions.Log1p(Onset / temperature), temperature);

    public Moment AtTime(double time) => new(time, Onset / SpecialFunctions.Expm1(time));

    /// <summary>The last stage is at the given end to the last bit, since the rates may change their form there.</summary>
    public void Step(IStepper stepper, Moment from, Moment to)
    {
        double length = to.Time - from.Time;
        Span<Stage> stages = stackalloc Stage[Radau.Stages];
        for (int i = 0; i < stages.Length; i++)
        {
            Moment moment = i == stages.Length - 1 ? to : AtTime(from.Time + Radau.Nodes[i] * length);
            double dxByTime = 1 + moment.Temperature / Onset;
            stages[i] = new(Expansion.At(moment.Temperature), length * dxByTime);
        }

        stepper.Step(stages);
    }
}
