using HotNu.Physics;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// The steps of one model at any level of refinement. They are even in <see cref="Clock"/> time within each epoch:
/// a smooth grid damps the oscillations of all modes alike, so that what it loses cancels between them.
/// </summary>
internal sealed class TimeGrid
{
    private const double EarlyStepsPerUnitTime = 0.68;

    private readonly List<Stretch> stretches = [];

    public TimeGrid(Scenario scenario)
    {
        Clock = new(Onset(scenario));
        Start = Clock.AtTemperature(scenario.TMax);
        IReadOnlyList<Epoch> epochs = scenario.Physics.Epochs(scenario.KinematicMass);
        Moment from = Start;
        for (int next = 0; next <= epochs.Count; next++)
        {
            double end = Math.Max(next < epochs.Count ? epochs[next].Start : 0, scenario.TMin);
            if (end >= from.Temperature)
            {
                continue;
            }

            Moment to = Clock.AtTemperature(end);
            Epoch epoch =
                next > 0 ? epochs[next - 1] : new(scenario.TMax, EarlyStepsPerUnitTime * (to.Time - from.Time));

            // After a late start all of the production falls into one short stretch, which then needs steps too.
            double steps = stretches.Count == 0 ? Math.Max(1, epoch.Steps) : epoch.Steps;
            stretches.Add(new(from, to, steps, epoch.Widening));
            from = to;
        }
    }

    public Clock Clock { get; }

    public Moment Start { get; }

    public int Stretches => stretches.Count;

    public int Steps(int stretch, int level) => (int)Math.Ceiling(level * stretches[stretch].Steps);

    /// <summary>The end of a step, counted from 1.</summary>
    public Moment EndOfStep(int stretch, int level, int step)
    {
        (Moment from, Moment to, _, bool widening) = stretches[stretch];
        double fraction = (double)step / Steps(stretch, level);
        return fraction == 1
            ? to
            : Clock.AtTime(double.Lerp(from.Time, to.Time, widening ? fraction * fraction : fraction));
    }

    public IEnumerable<Moment> EndsOfSteps(int level) =>
        from stretch in Enumerable.Range(0, Stretches)
        from step in Enumerable.Range(1, Steps(stretch, level))
        select EndOfStep(stretch, level, step);

    public int LevelWith(int steps) => (int)Math.Ceiling(steps / stretches.Sum(stretch => stretch.Steps));

    /// <summary>
    /// Somewhat above the first oscillation. If there are sterile neutrinos from the start, the drift of their modes
    /// acts evenly in ln T from the beginning.
    /// </summary>
    private static double Onset(Scenario scenario) =>
        scenario.Start.IsEmpty ? 1200 + 5 * Scales.FirstFreeOscillation(scenario.Model) : 4 * scenario.TMax;

    /// <summary>The part of an epoch that the scenario passes through, with its steps at level 1.</summary>
    private readonly record struct Stretch(Moment From, Moment To, double Steps, bool Widening);
}
