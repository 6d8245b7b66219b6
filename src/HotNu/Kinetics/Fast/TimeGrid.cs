using HotNu.Physics;
using HotNu.Plasma;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// The steps of one model at any level of refinement. They vary smoothly within each epoch: a smooth grid damps the
/// oscillations of all modes alike, so that what it loses cancels between them.
/// </summary>
internal sealed class TimeGrid
{
    /// <summary>
    /// The steps at level 1 for a unit of time before the onset, where the modes only drift against n_F.
    /// </summary>
    private const double DriftingDensity = 0.3;

    /// <summary>
    /// The onset of the <see cref="Clock"/> in the epochs, in GeV. It is well above the electroweak ones.
    /// </summary>
    private const double SharedOnset = 2400;

    /// <summary>The phase of a <see cref="FreeOscillation"/> in a step at level 1.</summary>
    private const double RadiansPerStep = 2;

    /// <summary>Over this factor in T, even steps are nearly even in that phase too.</summary>
    private const double EvenInPhase = 1.2;

    private readonly FreeOscillation oscillation;
    private readonly List<Interval> intervals = [];
    private readonly double end;
    private double reached;

    public TimeGrid(Scenario scenario)
    {
        (reached, end) = (scenario.TMax, scenario.TMin);
        oscillation = new(scenario);
        MassGroups groups = scenario.Groups;
        double oscillating = 700 + 7 * Scales.FirstFreeOscillation(scenario.Model);
        double massive = 5 * groups.Heaviest;
        double onset = Rounded(Math.Max(oscillating, massive));

        // If there are sterile neutrinos from the start, their drift acts evenly in ln T from the beginning.
        Clock = new(scenario.Physics.Background, scenario.Start.IsEmpty ? onset : 4 * scenario.TMax);
        if (!scenario.Start.IsEmpty && 6 * onset < scenario.TMax)
        {
            ExtendWithDensity(2 * onset, DriftingDensity);
        }

        List<Epoch> epochs = scenario.Physics.Epochs(groups.Masses);
        ExtendWithDensity(epochs[0].Start, Epoch.OscillatingDensity);

        // A scan may vary what moves the edges, and then no stage recurs.
        bool hasUsualEdges = scenario.Physics.Sphalerons is GradualSphalerons { Shift: 0 };
        for (int i = 0; i < epochs.Count; i++)
        {
            (double start, double steps, double skew) = epochs[i];
            double to = i + 1 < epochs.Count ? epochs[i + 1].Start : end;
            bool isOfDecays = start > RateModel.Electroweak;
            Clock clock = Clock with { Onset = isOfDecays ? Math.Max(SharedOnset, massive) : SharedOnset };
            bool isFromStart = reached == start;
            Extend(
                new(clock, reached, to, steps, skew)
                {
                    Recurs = hasUsualEdges && !isOfDecays && isFromStart && to >= end,
                    StartsAtCusp = epochs[i].StartsAtCusp && isFromStart,
                }
            );
        }
    }

    private TimeGrid(TimeGrid grid, double start)
    {
        (Clock, oscillation) = (grid.Clock, grid.oscillation);
        intervals = [grid.intervals[0] with { From = start }, .. grid.intervals.Skip(1)];
    }

    /// <summary>That of the model's own intervals. It would also serve for all others.</summary>
    public Clock Clock { get; }

    public IReadOnlyList<Interval> Intervals => intervals;

    /// <summary>The number of intervals before the one that starts at a cusp, or of all if none does.</summary>
    public int BeforeCusp =>
        intervals.FindIndex(interval => interval.StartsAtCusp) is > 0 and int before ? before : intervals.Count;

    /// <summary>As many steps, from a later start in GeV. Null if that lies beyond the first interval.</summary>
    public TimeGrid? StartingAt(double temperature) => temperature > intervals[0].To ? new(this, temperature) : null;

    public int LevelWith(int steps) => (int)Math.Ceiling(steps / intervals.Sum(interval => interval.StepsPerLevel));

    /// <summary>To a power of √2, so that many models have the same steps, and share the rates at them.</summary>
    private static double Rounded(double onset) => Math.Pow(2, Math.Round(2 * Math.Log2(onset)) / 2);

    private void ExtendWithDensity(double temperature, double density)
    {
        double length =
            Clock.Time(Clock.Background.At(Math.Max(temperature, end))) - Clock.Time(Clock.Background.At(reached));
        Extend(new(Clock, reached, temperature, Math.Max(1, density * length), Skew: 0));
    }

    /// <summary>Adds the part of an interval that lies above the end.</summary>
    private void Extend(Interval next)
    {
        double to = Math.Max(next.To, end);
        if (to < reached)
        {
            // After a late start all of the production falls into one short interval, which then needs steps too.
            double steps = intervals.Count == 0 ? Math.Max(1, next.StepsPerLevel) : next.StepsPerLevel;
            Add(next with { To = to, StepsPerLevel = steps });
            reached = to;
        }
    }

    /// <summary>Adds an interval, with further steps where they must follow a free oscillation.</summary>
    private void Add(Interval interval)
    {
        double following = (oscillation.Phase(interval.To) - oscillation.Phase(interval.From)) / RadiansPerStep;
        double split = EvenInPhase * interval.To;
        if (following > 1 && split < interval.From)
        {
            Add(interval with { To = split });
            Add(interval with { From = split, StepsPerLevel = 1, StartsAtCusp = false });
            return;
        }

        intervals.Add(
            interval with
            {
                StepsPerLevel = interval.StepsPerLevel + following,
                Skew = following > 1 ? 0 : interval.Skew,
            }
        );
    }
}
