using HotNu.Model;

namespace HotNu.Kinetics;

/// <summary>
/// The states, sorted into groups that each share a kinematic mass: the one that enters their energies and rates.
/// Groups are counted from the lightest. See docs/physics.md, "A mass for each state".
/// </summary>
internal sealed class MassGroups
{
    /// <summary>Neighbouring masses within this share of the heavier always form a group.</summary>
    private const double Degenerate = 1e-5;

    /// <summary>The distance in ln(m² + T²) over which two states lose their coherence.</summary>
    private const double CoherenceWidth = 0.03;

    private readonly int[] groupOfState;

    private MassGroups(int[] groupOfState, double[] masses) => (this.groupOfState, Masses) = (groupOfState, masses);

    /// <summary>The kinematic mass of each group, in GeV.</summary>
    public double[] Masses { get; }

    public int Count => Masses.Length;

    public int States => groupOfState.Length;

    public double Lightest => Masses[0];

    public double Heaviest => Masses[^1];

    /// <summary>The group of a state.</summary>
    public int this[int state] => groupOfState[state];

    /// <summary>One mass in GeV for all states.</summary>
    public static MassGroups Common(int states, double mass) => new(new int[states], [mass]);

    /// <summary>Each group has the mean of its masses. A single group has the common mass.</summary>
    /// <param name="model">Its couplings give the widths. Neighbours that overlap within those always join.</param>
    /// <param name="negligible">Neighbours also join if their (M_I² − M_J²)/(M_I² + T²) is below this.</param>
    /// <param name="temperature">That T, in GeV.</param>
    /// <param name="heaviest">The mass in GeV at which the rates end.</param>
    public static MassGroups Separate(SterileModel model, double negligible, double temperature, double heaviest)
    {
        Masses masses = model.Masses;
        bool Parts(int state, int lighter)
        {
            double energySq = masses[state] * masses[state] + temperature * temperature;
            return masses.Difference(state, lighter) > LeastSplitting(model, state, lighter) * masses[state]
                && masses.SquareDifference(state, lighter) > negligible * energySq;
        }

        Span<int> rising = stackalloc int[masses.Count];
        masses.WriteOrder(rising);
        int[] groupOfState = new int[masses.Count];
        for (int place = 1; place < rising.Length; place++)
        {
            (int state, int lighter) = (rising[place], rising[place - 1]);
            groupOfState[state] = groupOfState[lighter] + (Parts(state, lighter) ? 1 : 0);
        }

        int count = groupOfState[rising[^1]] + 1;
        return count == 1 ? new(groupOfState, [masses.Kinematic]) : WithMeans(masses, groupOfState, count, heaviest);
    }

    /// <summary>The share of the heavier mass within which two states form a group at any tolerance.</summary>
    public static double LeastSplitting(SterileModel model, int state, int other)
    {
        // Distant states are treated to first order in width over splitting, where Γ/M = Σ|h|²/(8π).
        double widths = (model.Product(state, state) + model.Product(other, other)).Real / (8 * Math.PI);
        return Math.Max(Degenerate, widths);
    }

    public int[] StatesOf(int group) => [.. Enumerable.Range(0, groupOfState.Length).Where(i => this[i] == group)];

    public bool IsLike(MassGroups other) => groupOfState.AsSpan().SequenceEqual(other.groupOfState);

    /// <summary>
    /// c = exp(−[ln((m_I² + T²)/(m_J² + T²))/0.03]²), the share of the rates that two groups have in common, at a
    /// temperature in GeV.
    /// </summary>
    public double Coherence(int group, int other, double temperature)
    {
        (double m, double n, double tSq) = (Masses[group], Masses[other], temperature * temperature);
        double distance = Math.Log((m * m + tSq) / (n * n + tSq)) / CoherenceWidth;

        // Tiny values would lead to denormal numbers, which are slow.
        return Math.Abs(distance) < 10 ? Math.Exp(-distance * distance) : 0;
    }

    private static MassGroups WithMeans(Masses masses, int[] groupOfState, int count, double heaviest)
    {
        double[] means = new double[count];
        for (int state = 0; state < masses.Count; state++)
        {
            means[groupOfState[state]] += masses[state] / groupOfState.AsSpan().Count(groupOfState[state]);
        }

        return new(groupOfState, Array.ConvertAll(means, mean => Math.Min(mean, heaviest)));
    }
}
