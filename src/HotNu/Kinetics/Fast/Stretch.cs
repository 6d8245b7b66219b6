using HotNu.Numerics;

namespace HotNu.Kinetics.Fast;

/// <summary>The part of an epoch that a scenario passes through.</summary>
/// <param name="Clock">The time in which its steps vary smoothly.</param>
/// <param name="From">In GeV.</param>
/// <param name="To">In GeV.</param>
/// <param name="StepsPerLevel">Its steps at the first level of refinement.</param>
/// <param name="Skew">As in <see cref="Physics.Epoch"/>.</param>
internal readonly record struct Stretch(Clock Clock, double From, double To, double StepsPerLevel, double Skew)
{
    public int Steps(int level) => (int)Math.Ceiling(level * StepsPerLevel);

    /// <summary>The temperatures at which its steps end.</summary>
    public double[] Ends(int level)
    {
        (double start, double end) = (Clock.Time(From), Clock.Time(To));
        double[] ends = new double[Steps(level)];
        for (int step = 1; step < ends.Length; step++)
        {
            double even = (double)step / ends.Length;
            ends[step - 1] = Clock.Temperature(double.Lerp(start, end, even * (1 + Skew * (1 - even))));
        }

        ends[^1] = To;
        return ends;
    }

    /// <summary>The stages of all its steps, one after the other.</summary>
    public Stage[] Stages(int level)
    {
        double[] ends = Ends(level);
        var stages = new Stage[Radau.Stages * ends.Length];
        for (int step = 0; step < ends.Length; step++)
        {
            Clock.Step(step == 0 ? From : ends[step - 1], ends[step], stages.AsSpan(Radau.Stages * step));
        }

        return stages;
    }
}
