namespace HotNu.Numerics;

/// <summary>Quasi-random points in the unit cube: Halton's sequence with a seeded permutation of each digit.</summary>
internal sealed class Halton
{
    private readonly int[][][] permutations;

    public Halton(int dimensions, int seed)
    {
        var random = new Random(seed);
        int[] Shuffled(int prime)
        {
            int[] digits = [.. Enumerable.Range(0, prime)];
            random.Shuffle(digits);
            return digits;
        }

        IEnumerable<int> primes = Enumerable
            .Range(2, 1000)
            .Where(n => Enumerable.Range(2, n - 2).All(factor => n % factor != 0));
        permutations =
        [
            .. primes
                .Take(dimensions)
                .Select(prime =>
                    Enumerable.Range(0, (int)Math.Log(1e13, prime)).Select(_ => Shuffled(prime)).ToArray()
                ),
        ];
    }

    /// <summary>One coordinate of one point, in [0, 1).</summary>
    public double this[long index, int dimension]
    {
        get
        {
            double value = 0,
                unit = 1;
            foreach (int[] permutation in permutations[dimension])
            {
                (index, long digit) = Math.DivRem(index, permutation.Length);
                unit /= permutation.Length;
                value += unit * permutation[digit];
            }

            return value;
        }
    }
}
