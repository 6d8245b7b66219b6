using HotNu.Numerics;
using HotNu.Plasma;

namespace HotNu.Kinetics.Fast;

/// <summary>The part of an epoch that a scenario passes through.</summary>
/// <param name="Clock">The time in which its steps vary smoothly.</param>
/// <param name="From">In GeV.</param>
/// <param name="To">In GeV.</param>
/// <param name="StepsPerLevel">Its steps at the first level of refinement.</param>
/// <param name="Skew">As in <see cref="Epoch"/>.</param>
internal readonly record struct Interval(Clock Clock, double From, double To, double StepsPerLevel, double Skew)
{
    /// <summary>Whether models of any mass have this very interval.</summary>
    public bool Recurs { get; init; }

    /// <inheritdoc cref="Epoch.StartsAtCusp"/>
    public bool StartsAtCusp { get; init; }

    public int Steps(int level) => (int)Math.Ceiling(level * StepsPerLevel);

    /// <summary>Where each of its steps starts, and last where it ends.</summary>
    public Expansion[] Edges(int level)
    {
        int steps = Steps(level);
        var edges = new Expansion[steps + 1];
        (edges[0], edges[^1]) = (Clock.Background.At(From), Clock.Background.At(To));
        (double start, double end) = (Clock.Time(edges[0]), Clock.Time(edges[^1]));
        for (int step = 1; step < steps; step++)
        {
            double even = (double)step / steps;
            double time = double.Lerp(start, end, even * (1 + Skew * (1 - even)));
            edges[step] = Clock.At(time, edges[step - 1], edges[^1]);
        }

        return edges;
    }

    /// <summary>The stages of all its steps, one after the other.</summary>
    public Stage[] Stages(int level)
    {
        Expansion[] edges = Edges(level);
        var stages = new Stage[Radau.Stages * Steps(level)];
        for (int step = 0; step < edges.Length - 1; step++)
        {
            Clock.Step(edges[step], edges[step + 1], stages.AsSpan(Radau.Stages * step), StartsAtCusp && step == 0);
        }

        return Recurs ? Array.ConvertAll(stages, stage => stage with { RecursAt = level }) : stages;
    }
}
