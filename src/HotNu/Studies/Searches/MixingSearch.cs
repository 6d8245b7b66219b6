using HotNu.Input;
using HotNu.Numerics;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>
/// Finds the viable range of the mixing at one mass. At a fixed mixing, the largest |Y_B| is a smooth problem with a
/// few peaks. The search follows those peaks from the seesaw limit upwards, to where the highest falls to the observed value.
/// </summary>
internal sealed class MixingSearch(Card card, int mixing, int seed, CancellationToken cancellation)
{
    public static readonly Key[] Varied = [Keys.DM, Keys.ReZ, Keys.ImZ, Keys.Phi1, Keys.Delta];

    /// <summary>In ln U². The search ends at a mixing of 1.</summary>
    private const double Stride = 2;

    /// <summary>A bound's model aims this far above the observed Y_B, so that it is reached within the default tolerance.</summary>
    private const double Margin = 1.5e-3;

    private const int Peaks = 5;

    /// <summary>The rough grid finds the peaks, but may rank them wrongly where they are the remainder of a cancellation.</summary>
    private static readonly Effort Rough = new(2, 8),
        Fine = new(3, 24);

    private readonly MixingSlice slice = new(card, mixing);
    private readonly Halton starts = new(4, seed);
    private long started;

    public static Card WithAngles(Card card, params double[] values) =>
        card.With(Varied.Zip(values).Aggregate(Card.Empty, (angles, pair) => angles.Add(pair.First, pair.Second)));

    public Bound[] Bounds()
    {
        (double[] leastAt, double negatedLeast) = Enumerable
            .Range(0, 4)
            .Select(_ =>
                Search.Maximum(
                    at => -Math.Log(slice.SeesawLimit([MixingSlice.LeastSplitting, .. at])),
                    NextStart()[1..],
                    [0.5, 0.5, 0.5],
                    1e-6,
                    300
                )
            )
            .MaxBy(found => found.Value);
        List<Level> ladder =
        [
            Explore(
                1e-3 - negatedLeast,
                [.. Enumerable.Range(0, 6).Select(i => (double[])[-30 + 3 * i, .. leastAt])],
                60,
                Rough
            ),
        ];
        while (
            ladder[^1].LogMixing + Stride < 0
            && (ladder[^1].Score > 0 || ladder[^1].Score > ladder.Max(level => level.Score) - 2)
        )
        {
            ladder.Add(Explore(ladder[^1].LogMixing + Stride, ladder[^1].Peaks, 60, Rough));
        }

        // A narrow viable range may lie between two rungs.
        for (
            double step = Stride / 2;
            step > 0.2 && ladder.MaxBy(level => level.Score) is { Score: <= 0 } best;
            step /= 2
        )
        {
            ladder.AddRange(
                new[] { best.LogMixing - step, best.LogMixing + step }
                    .Where(at => at > ladder[0].LogMixing)
                    .Select(at => Explore(at, best.Peaks, 200, Fine))
            );
        }

        if (ladder.Max(level => level.Score) is double most and <= 0)
        {
            throw new InputException(
                $"no model of this mass reaches the observed Y_B. The largest found is {Numbers.Short(Math.Exp(most) * Result.ObservedBaryonYield, 2)}."
            );
        }

        Level[] viable = [.. ladder.Where(level => level.Score > 0).OrderBy(level => level.LogMixing)];
        double seesaw = ladder[0].LogMixing;

        // The peak that sets a bound may show only on the rung beyond it.
        Level Pushed(Level rung, int direction) =>
            Push(
                rung with
                {
                    Peaks =
                    [
                        .. rung.Peaks,
                        .. ladder
                            .Where(level =>
                                Math.Abs(level.LogMixing - rung.LogMixing - direction * Stride) < Stride - 1e-6
                            )
                            .SelectMany(level => level.Peaks),
                    ],
                },
                direction,
                seesaw
            );
        return
        [
            Finish(false, viable[0] == ladder[0] ? ladder[0] : Pushed(viable[0], -1), seesaw),
            Finish(true, Pushed(viable[^1], +1), seesaw),
        ];
    }

    private double[] NextStart()
    {
        long i = started++;
        return
        [
            double.Lerp(MixingSlice.LeastSplitting + 4, MixingSlice.MostSplitting - 4, starts[i, 0]),
            Math.PI * starts[i, 1],
            2 * Math.PI * starts[i, 2],
            2 * Math.PI * starts[i, 3],
        ];
    }

    private double Score(double[] at, double logMixing, Effort effort)
    {
        cancellation.ThrowIfCancellationRequested();
        return slice.Score(at, logMixing, effort.Level, effort.Modes);
    }

    /// <summary>Climbs from the known peaks and from the best of some new starts, and keeps the highest distinct peaks.</summary>
    private Level Explore(double logMixing, IReadOnlyList<double[]> known, int newStarts, Effort effort)
    {
        double Height(double[] at) => Score(at, logMixing, effort);
        double[] NearKnownSplitting(double[] at, int i) =>
            i % 2 == 0 ? at : [known[0][0] + (at[0] + 20) / 5, .. at[1..]];
        IEnumerable<double[]> fresh = Enumerable
            .Range(0, newStarts)
            .Select(i => NearKnownSplitting(NextStart(), i))
            .OrderByDescending(Height)
            .Take(newStarts / 30);
        List<(double[] At, double Value)> peaks = [];
        foreach (
            (double[] At, double Value) peak in known
                .Concat(fresh)
                .Concat(Lobes(known[0], Height))
                .Select(at => Search.Maximum(Height, at, [0.7, 0.2, 0.3, 0.3], 0.01, 250))
                .OrderByDescending(peak => peak.Value)
        )
        {
            // Peaks of one height are images under a symmetry.
            if (peaks.Count < Peaks && peaks.TrueForAll(higher => higher.Value - peak.Value > 0.02))
            {
                peaks.Add(peak);
            }
        }

        return new(logMixing, peaks[0].Value, [.. peaks.Select(peak => peak.At)]);
    }

    /// <summary>Y_B changes sign along the splitting, and a climb cannot cross a zero. These are the tops of the lobes next to a peak.</summary>
    private static IEnumerable<double[]> Lobes(double[] peak, Func<double[], double> height)
    {
        const int Reach = 12;
        double[][] line =
        [
            .. Enumerable.Range(-Reach, 2 * Reach + 1).Select(i => (double[])[peak[0] + i / 3.0, .. peak[1..]]),
        ];
        double[] heights = Array.ConvertAll(line, at => height(at));
        return Enumerable
            .Range(1, line.Length - 2)
            .Where(i => Math.Abs(i - Reach) > 1 && heights[i] > Math.Max(heights[i - 1], heights[i + 1]))
            .Select(i => line[i]);
    }

    /// <summary>Moves a viable level up or down until its highest peak just reaches the observed Y_B.</summary>
    private Level Push(Level viable, int direction, double seesaw)
    {
        Level level = viable;
        for (int round = 0; round < 8; round++)
        {
            double edge = Edge(
                logMixing => Score(level.Peaks[0], logMixing, Fine),
                level.LogMixing,
                direction,
                seesaw,
                1e-3
            );
            bool settled = Math.Abs(edge - level.LogMixing) < 0.03;
            level = Explore(edge, level.Peaks, settled || round == 1 ? 450 : 0, Fine);
            if (settled && level.Score < 0.03)
            {
                break;
            }
        }

        return level;
    }

    /// <summary>Where a score falls through zero in a direction, or the end of the range if it does not.</summary>
    private static double Edge(Func<double, double> score, double start, int direction, double seesaw, double tolerance)
    {
        bool viable = score(start) > 0;
        double from = start,
            step = 0.05 * (viable ? direction : -direction);
        for (int i = 0; i < 12; i++, step *= 1.7)
        {
            double to = Math.Clamp(from + step, seesaw, 0);
            if (score(to) > 0 != viable)
            {
                return Search.Zero(score, from, to, tolerance);
            }

            from = to;
        }

        return viable ? from : start;
    }

    /// <summary>Climbs to the very top, and then sets Y_B to the observed value with full error control.</summary>
    private Bound Finish(bool upper, Level level, double seesaw)
    {
        double Miss(double[] at, double logMixing) =>
            Math.Log(slice.Solve(at, logMixing).Result.BaryonYield / Result.ObservedBaryonYield + 1e-100) - Margin;
        double[] best = level
            .Peaks.Take(2)
            .Select(at =>
                Search.Maximum(near => Score(near, level.LogMixing, Fine), at, [0.2, 0.05, 0.05, 0.05], 1e-3, 200).At
            )
            .MaxBy(at =>
                Miss(at, level.LogMixing) - 100 * Math.Max(0, Math.Log(slice.SeesawLimit(at)) - level.LogMixing)
            )!;
        double least = Math.Max(seesaw, Math.Log(slice.SeesawLimit(best)));
        double edge = Edge(
            logMixing => Miss(best, logMixing),
            Math.Max(least, level.LogMixing),
            upper ? +1 : -1,
            least,
            Margin / 5
        );

        // At the seesaw limit there is asymmetry to spare, and a larger splitting takes it away.
        bool spare = Miss(best, edge) > Margin;
        double logSplitting = !spare
            ? best[0]
            : Edge(at => Miss([at, .. best[1..]], edge), best[0], +1, MixingSlice.LeastSplitting, Margin / 5);
        (Card model, Result result) = slice.Solve([logSplitting, .. best[1..]], edge);
        return result.BaryonYield >= Result.ObservedBaryonYield * (1 - Margin)
            ? new(upper, model, result, !upper && edge < seesaw + 0.02, null)
            : new(
                upper,
                card,
                null,
                false,
                $"the best model found reaches only Y_B = {Numbers.Short(result.BaryonYield, 3)}."
            );
    }

    /// <summary>The level of the steps, and the number of modes.</summary>
    private sealed record Effort(int Level, int Modes);

    /// <summary>The highest peaks of ln|Y_B/observed| at one mixing, the highest first.</summary>
    private sealed record Level(double LogMixing, double Score, IReadOnlyList<double[]> Peaks);
}
