using HotNu.Plasma;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// The steps of one model at any level of refinement. They are even in <see cref="Clock"/> time within a few
/// stretches: a smooth grid damps the oscillations of all modes alike, so that what it loses cancels between them.
/// </summary>
internal sealed class TimeGrid
{
    private const double EarlyStepsPerUnitTime = 0.68;

    /// <summary>
    /// The temperature in GeV at which each late stretch starts, and its steps at level 1. They hold what follows the
    /// step in the slope of s/T³, the peak of the heat capacity, the onset of the indirect rate, the freeze-out, and the rest.
    /// </summary>
    private static readonly (double Start, double Steps)[] Late =
    [
        (278, 0.45),
        (183, 0.85),
        (ThermalMasses.Crossover, 0.5),
        (140, 1),
        (125, 0.45),
    ];

    private readonly List<(double From, double To, double Steps, bool Widening)> stretches = [];

    public TimeGrid(Scenario scenario)
    {
        Clock = new(Onset(scenario));
        double upper = scenario.TMax;
        for (int i = -1; i < Late.Length; i++)
        {
            double lower = Math.Max(i + 1 < Late.Length ? Late[i + 1].Start : 0, scenario.TMin);
            if (lower < upper)
            {
                (double from, double to) = (Clock.Time(upper), Clock.Time(lower));

                // After a late start all of the production falls into one short stretch, which then needs steps too.
                double steps = i < 0 ? Math.Max(1, EarlyStepsPerUnitTime * (to - from)) : Late[i].Steps;
                stretches.Add((from, to, stretches.Count == 0 ? Math.Max(1, steps) : steps, i == Late.Length - 1));
                upper = lower;
            }
        }
    }

    public Clock Clock { get; }

    public int Stretches => stretches.Count;

    public int Steps(int stretch, int level) => (int)Math.Ceiling(level * stretches[stretch].Steps);

    /// <summary>The time at the end of a step, counted from 1; step 0 gives the start of the stretch.</summary>
    public double Time(int stretch, int level, int step)
    {
        (double from, double to, _, bool widening) = stretches[stretch];
        double fraction = (double)step / Steps(stretch, level);
        return double.Lerp(from, to, widening ? fraction * fraction : fraction);
    }

    public IEnumerable<double> Times(int level) =>
        Enumerable
            .Range(0, Stretches)
            .SelectMany(stretch =>
                Enumerable.Range(1, Steps(stretch, level)).Select(step => Time(stretch, level, step))
            );

    public int LevelWith(int steps) => (int)Math.Ceiling(steps / stretches.Sum(stretch => stretch.Steps));

    /// <summary>
    /// Somewhat above the first oscillation, or the resonance if thermal masses hold that back. After a thermal start
    /// the drift of the modes acts evenly in ln T from the beginning.
    /// </summary>
    private static double Onset(Scenario scenario)
    {
        double first = 0;
        foreach ((int I, int J) pair in scenario.Model.Masses.Pairs)
        {
            first = Math.Max(
                first,
                Math.Min(Scales.Oscillation(scenario.Model, pair), Scales.Resonance(scenario.Model, pair))
            );
        }

        return scenario.ThermalStart ? 4 * scenario.TMax : 1200 + 5 * first;
    }
}
