namespace HotNu.Numerics.Sampling;

/// <summary>
/// Learns how often to try each move. It shares out the work so that the product of the speeds of all coordinates is
/// largest, which favours whatever moves the slowest one.
/// </summary>
internal sealed class MoveMix(Dimension[] dimensions)
{
    /// <summary>The share of the work that is spread evenly, so that no move is given up for good.</summary>
    private const double Even = 0.15;

    /// <summary>A change of so many widths of the archive counts as a fresh value.</summary>
    private const double Far = 6;

    private static readonly int Count = Move.Repertoire.Count;

    private readonly double[] tries = [.. Enumerable.Repeat(1.0, Count)];
    private readonly double[] costs = [.. Enumerable.Repeat(1.0, Count)];
    private readonly double[,] distances = new double[Count, dimensions.Length];
    private double[] chances = [.. Enumerable.Repeat(1.0 / Count, Count)];

    public int Choose(Random random)
    {
        int move = 0;
        for (double rest = random.NextDouble() - chances[0]; rest > 0 && move + 1 < Count; rest -= chances[move])
        {
            move++;
        }

        return move;
    }

    public void Tried(int move, double cost)
    {
        tries[move]++;
        costs[move] += cost;
    }

    public void Accepted(int move, double[] from, double[] to, Archive archive)
    {
        for (int j = 0; j < from.Length; j++)
        {
            double change = dimensions[j].Difference(to[j], from[j]) / (Far * archive.Widths[j]);
            distances[move, j] += Math.Min(1, change * change);
        }
    }

    /// <summary>
    /// Maximises Σ_j ln Σ_m share_m speed_mj by the multiplicative steps of expectation maximisation.
    /// </summary>
    /// <param name="withJumps">Otherwise jumps get no more than their even share.</param>
    public void Learn(bool withJumps)
    {
        const int Iterations = 8;
        const double LeastSpeed = 1e-30;
        bool Counts(int move) => withJumps || Move.Repertoire[move].Kind != Move.Kinds.Jump;
        double Speed(int move, int j) => LeastSpeed + (Counts(move) ? distances[move, j] / costs[move] : 0);

        double[] shares = [.. Enumerable.Repeat(1.0 / Count, Count)];
        for (int iteration = 0; iteration < Iterations; iteration++)
        {
            double[] next = new double[Count];
            for (int j = 0; j < dimensions.Length; j++)
            {
                double total = 0;
                for (int move = 0; move < Count; move++)
                {
                    total += shares[move] * Speed(move, j);
                }

                for (int move = 0; move < Count; move++)
                {
                    next[move] += shares[move] * Speed(move, j) / (total * dimensions.Length);
                }
            }

            shares = next;
        }

        double[] rates = [.. shares.Select((s, move) => ((1 - Even) * s + Even / Count) * tries[move] / costs[move])];
        double sum = rates.Sum();
        chances = Array.ConvertAll(rates, rate => rate / sum);
    }
}
