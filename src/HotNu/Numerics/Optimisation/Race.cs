using MathNet.Numerics.Distributions;

namespace HotNu.Numerics.Optimisation;

/// <summary>One round of a <see cref="Race"/>.</summary>
/// <param name="Survivors">How many of the highest climbers go on.</param>
/// <param name="Newcomers">How many new ones start around the highest.</param>
/// <param name="Evaluations">What each climber may spend.</param>
/// <param name="Tolerance">A difference of heights that no longer matters.</param>
internal readonly record struct Round(int Survivors, int Newcomers, int Evaluations, double Tolerance);

/// <summary>
/// The global optimiser: a race of <see cref="Climber"/>s. They start from the highest points of a survey, and after
/// each round only the highest go on. Later rounds may take a costlier and truer function. The course of a race
/// depends on its seed alone.
/// </summary>
internal sealed class Race(IReadOnlyList<Coordinate> coordinates, int seed)
{
    /// <summary>How many points of a survey are measured at a time.</summary>
    public const int Batch = 128;

    /// <summary>A newcomer starts from the highest of so many leaps.</summary>
    private const int Leaps = 16;

    /// <summary>The usual length of a leap along one coordinate, in its steps.</summary>
    private const double LeapSteps = 4;

    private readonly Random random = new(seed);
    private List<Climber> climbers = [];

    /// <summary>The width of a new climber's distribution, in steps.</summary>
    public double Spread { get; init; } = 1;

    /// <summary>The best point of each climber, the highest first.</summary>
    public Peak[] Standings => [.. Ranked().Select(climber => climber.Best)];

    /// <summary>Quasi-random points that fill the ranges evenly, without end.</summary>
    public IEnumerable<double[]> Survey()
    {
        var halton = new Halton(coordinates.Count, seed);
        for (long index = 0; ; index++)
        {
            yield return [.. coordinates.Select((axis, i) => axis.Min + axis.Width * halton[index, i])];
        }
    }

    /// <summary>Adds a climber at each of the highest of some points.</summary>
    public void Enter(IEnumerable<double[]> points, Heights heights, int count) =>
        climbers.AddRange(Highest(points, heights).Take(count).Select(NewClimber));

    public void Run(Round round, Heights heights)
    {
        foreach ((Climber climber, double height) in climbers.Zip(heights([.. climbers.Select(one => one.Best.At)])))
        {
            climber.Remeasure(height);
        }

        climbers = [.. Ranked().Take(round.Survivors)];
        Peak[] leaders = Standings;
        for (int i = 0; i < round.Newcomers && leaders.Length > 0; i++)
        {
            double[] leader = leaders[i % leaders.Length].At;
            Enter(Enumerable.Range(0, Leaps).Select(_ => Leap(leader)), heights, count: 1);
        }

        // The climbers go in step, so that one batch holds a generation of each.
        for (int spent = 0; spent < round.Evaluations && climbers.FindAll(one => one.GoesOn) is [_, ..] going; )
        {
            int population = going[0].Population;
            double[] all = heights([.. going.SelectMany(climber => climber.Propose())]);
            foreach ((Climber climber, double[] own) in going.Zip(all.Chunk(population)))
            {
                climber.Consider(own, round.Tolerance);
            }

            spent += population;
        }
    }

    private static IEnumerable<Peak> Highest(IEnumerable<double[]> points, Heights heights) =>
        points
            .Chunk(Batch)
            .SelectMany(some => some.Zip(heights(some), (at, height) => new Peak(at, height)))
            .OrderByDescending(peak => peak.Height);

    private IEnumerable<Climber> Ranked() => climbers.OrderByDescending(climber => climber.Best.Height);

    private Climber NewClimber(Peak start) => new(coordinates, start, Spread, random.Next());

    /// <summary>A climb cannot cross a valley, but the next peak often differs in only a few coordinates.</summary>
    private double[] Leap(double[] from)
    {
        double[] at = [.. from];
        for (int i = 0; i < at.Length; i++)
        {
            if (random.Next(2) == 0)
            {
                Coordinate axis = coordinates[i];
                at[i] += axis.IsChoice ? random.Next((int)axis.Width) : axis.Step * Normal.Sample(random, 0, LeapSteps);
            }
        }

        return at;
    }
}
