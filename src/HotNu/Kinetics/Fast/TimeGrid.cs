using HotNu.Physics;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// The steps of one model at any level of refinement. They vary smoothly in <see cref="Clock"/> time within each
/// epoch: a smooth grid damps the oscillations of all modes alike, so that what it loses cancels between them.
/// </summary>
internal sealed class TimeGrid
{
    /// <summary>The steps at level 1 for a unit of time, before the first epoch.</summary>
    private const double OscillatingDensity = 0.75;

    /// <summary>The same before the onset, where the modes only drift against n_F.</summary>
    private const double DriftingDensity = 0.3;

    private readonly List<Stretch> stretches = [];
    private readonly double end;

    public TimeGrid(Scenario scenario)
    {
        // If there are sterile neutrinos from the start, their drift acts evenly in ln T from the beginning.
        double onset = Onset(scenario);
        Clock = new(scenario.Start.IsEmpty ? onset : 4 * scenario.TMax);
        Start = Clock.AtTemperature(scenario.TMax);
        end = scenario.TMin;
        if (!scenario.Start.IsEmpty && 6 * onset < scenario.TMax)
        {
            Extend(2 * onset, new(scenario.TMax, DriftingDensity * TimeUntil(2 * onset)));
        }

        IReadOnlyList<Epoch> epochs = scenario.Physics.Epochs(
            scenario.KinematicMass,
            scenario.Variation.SphaleronShift
        );
        Extend(epochs[0].Start, new(scenario.TMax, Math.Max(1, OscillatingDensity * TimeUntil(epochs[0].Start))));
        for (int i = 0; i < epochs.Count; i++)
        {
            Extend(i + 1 < epochs.Count ? epochs[i + 1].Start : end, epochs[i]);
        }
    }

    public Clock Clock { get; }

    public Moment Start { get; }

    public int Stretches => stretches.Count;

    private Moment Reached => stretches.Count > 0 ? stretches[^1].To : Start;

    public int Steps(int stretch, int level) => (int)Math.Ceiling(level * stretches[stretch].Steps);

    /// <summary>The end of a step, counted from 1.</summary>
    public Moment EndOfStep(int stretch, int level, int step)
    {
        (Moment from, Moment to, _, double skew) = stretches[stretch];
        double even = (double)step / Steps(stretch, level);
        return even == 1 ? to : Clock.AtTime(double.Lerp(from.Time, to.Time, even * (1 + skew * (1 - even))));
    }

    public IEnumerable<Moment> EndsOfSteps(int level) =>
        from stretch in Enumerable.Range(0, Stretches)
        from step in Enumerable.Range(1, Steps(stretch, level))
        select EndOfStep(stretch, level, step);

    public int LevelWith(int steps) => (int)Math.Ceiling(steps / stretches.Sum(stretch => stretch.Steps));

    /// <summary>Somewhat above the first oscillation, and above the mass. In GeV.</summary>
    private static double Onset(Scenario scenario) =>
        Math.Max(1200 + 5 * Scales.FirstFreeOscillation(scenario.Model), 5 * scenario.KinematicMass);

    private double TimeUntil(double temperature) => Clock.AtTemperature(Math.Max(temperature, end)).Time - Reached.Time;

    /// <summary>Adds the part of an epoch that lies ahead and above the end.</summary>
    private void Extend(double temperature, Epoch epoch)
    {
        temperature = Math.Max(temperature, end);
        if (temperature < Reached.Temperature)
        {
            // After a late start all of the production falls into one short stretch, which then needs steps too.
            double steps = stretches.Count == 0 ? Math.Max(1, epoch.Steps) : epoch.Steps;
            stretches.Add(new(Reached, Clock.AtTemperature(temperature), steps, epoch.Skew));
        }
    }

    /// <summary>The part of an epoch that the scenario passes through, with its steps at level 1.</summary>
    private readonly record struct Stretch(Moment From, Moment To, double Steps, double Skew);
}
