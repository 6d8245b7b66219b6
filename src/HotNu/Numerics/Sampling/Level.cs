namespace HotNu.Numerics.Sampling;

/// <summary>
/// A point of the cube, with the logarithms of the factors of its likelihood as far as they are known.
/// </summary>
internal sealed class Particle(double[] at, double cheap)
{
    public double[] At { get; set; } = at;

    public double Cheap { get; } = cheap;

    public double Costly { get; set; } = double.NaN;

    public double Exact { get; set; } = double.NaN;

    public double this[Factor factor] => factor == Factor.Cheap ? Cheap : Costly;

    /// <summary>A particle of its own. Chains tell particles apart by identity, which no checkpoint keeps.</summary>
    public Particle Copy() => new(At, Cheap) { Costly = Costly };
}

/// <summary>A particle of a chain, with the number of its visits or any other weight.</summary>
internal readonly record struct Draw(Particle Particle, int Chain, double Weight);

/// <summary>
/// One distribution on the way from the prior to the posterior. The factors before <paramref name="Factor"/> count in
/// full, and this one as min(1, L/L*), where ln L* is the <paramref name="Ceiling"/>.
/// </summary>
/// <remarks>
/// Far below the peak this is the hard cut of nested sampling, which does not care how steep the likelihood is. The
/// soft edge lets it pass plateaus, and makes the last level the posterior itself.
/// </remarks>
internal readonly record struct Level(Factor Factor, double Ceiling)
{
    /// <summary>
    /// The last step waits until the peak is in sight: cutting the likelihood off at the <see cref="Peak"/> may lose
    /// only so much of the evidence. In a funnel the weights look even long before that.
    /// </summary>
    private const double MostAbovePeak = 0.05;

    public static Level Prior => Opening(Factor.Cheap);

    /// <summary>What lies at or below this has been set aside, and is no part of the level.</summary>
    public double Floor { get; init; } = double.NegativeInfinity;

    /// <summary>Whether the factor does not count yet.</summary>
    public bool IsOpening => double.IsNegativeInfinity(Ceiling);

    /// <summary>Whether the factor counts in full.</summary>
    public bool IsComplete => double.IsPositiveInfinity(Ceiling);

    /// <summary>The share of its effective samples that it hands on to the next. Cheap steps can be cautious.</summary>
    private double Survival => Factor == Factor.Cheap ? 0.3 : 0.1;

    /// <summary>The share of the draws that count as the best. Cheap draws are many, but not independent.</summary>
    private double Peak => Factor == Factor.Cheap ? 0.03 : 0.003;

    public static Level Opening(Factor factor) => new(factor, double.NegativeInfinity);

    /// <summary>The logarithm of what this level keeps of a factor's value.</summary>
    public double Capped(double logLikelihood) =>
        IsOpening ? 0
        : logLikelihood <= Floor ? double.NegativeInfinity
        : IsComplete ? logLikelihood
        : Math.Min(0, logLikelihood - Ceiling);

    /// <summary>The next level that the draws of this one can reach. Null if all have a likelihood of 0.</summary>
    /// <param name="draws">Those of this level.</param>
    /// <param name="lastSurvival">The least share that the last step of a factor may hand on.</param>
    public Level? Next(IReadOnlyList<Draw> draws, double lastSurvival)
    {
        const double LeastAbove = 0.02;
        Level here = this;
        double[] values = [.. draws.Select(draw => draw.Particle[here.Factor])];
        double[] visits = [.. draws.Select(draw => draw.Weight)];
        Array.Sort(values, visits);
        if (double.IsNegativeInfinity(values[^1]))
        {
            return null;
        }

        Level complete = this with { Ceiling = double.PositiveInfinity };
        int lowest = Array.FindIndex(values, value => value > here.Ceiling);
        if (lowest < 0)
        {
            return complete;
        }

        (double total, double atOnce) = Reweigh(double.PositiveInfinity, values, visits);
        double peak = values[Math.Max(lowest, TopShare(visits, Peak))];
        double belowPeak = Reweigh(peak, values, visits).Sum * Math.Exp(peak - values[^1]);
        if (atOnce >= lastSurvival && belowPeak >= (1 - MostAbovePeak) * total)
        {
            return complete;
        }

        double wanted = Math.Clamp(atOnce / (2 * lastSurvival), Survival, 0.5);
        (int low, int high) = (lowest, TopShare(visits, LeastAbove));
        while (high - low > 1 + (values.Length - low) / 50)
        {
            int middle = (low + high) / 2;
            (low, high) = Reweigh(values[middle], values, visits).Survival >= wanted ? (middle, high) : (low, middle);
        }

        return this with
        {
            Ceiling = values[low],
        };
    }

    /// <summary>The logarithm of the weight that takes a value of the factor from this level to the next.</summary>
    public double LogWeight(Level next, double logLikelihood) => next.Capped(logLikelihood) - Capped(logLikelihood);

    /// <summary>Where the last share of the visits begins.</summary>
    private static int TopShare(double[] visits, double share)
    {
        int index = visits.Length - 1;
        for (double rest = share * visits.Sum() - visits[index]; rest > 0 && index > 0; rest -= visits[index])
        {
            index--;
        }

        return index;
    }

    /// <summary>The sum of the weights in units of the largest, and Kish's effective share, (Σw)²/(n Σw²).</summary>
    private (double Sum, double Survival) Reweigh(double ceiling, double[] sorted, double[] visits)
    {
        Level next = this with { Ceiling = ceiling };
        double largest = LogWeight(next, sorted[^1]);
        (double count, double sum, double squares) = (0, 0, 0);
        for (int i = 0; i < sorted.Length; i++)
        {
            double logWeight = LogWeight(next, sorted[i]) - largest;
            double weight = logWeight > -Weights.Negligible ? Math.Exp(logWeight) : 0;
            count += visits[i];
            sum += visits[i] * weight;
            squares += visits[i] * weight * weight;
        }

        return (sum, sum * sum / (count * squares));
    }
}
