using HotNu.Numerics;
using HotNu.Plasma;
using MathNet.Numerics.RootFinding;

namespace HotNu.Rates;

/// <summary>
/// The <see cref="RateTerms"/> of one list of modes at a ladder of masses. Each is computed when it is first needed,
/// and then kept for all threads. Interpolating between them is much faster than computing the rates of a new mass.
/// Well above the crossover the rates are interpolated in T as well. Nearer to it they have kinks, so each temperature
/// that recurs from model to model has its own ladder.
/// </summary>
/// <remarks>
/// A longer list of modes has a denser ladder. So its error falls as the modes are refined, and is part of the error
/// that is estimated for them. No result depends on what is already kept.
/// </remarks>
internal sealed class MassLadder
{
    /// <summary>Above this temperature, in GeV, the rates are smooth in T.</summary>
    public const double SmoothFrom = 320;

    /// <summary>The range of M/T. Lighter states have the rates of its lower end.</summary>
    private const double Lightest = FullRates.LightestMass / Temperatures.AfterSphalerons,
        Heaviest = FullRates.Slack * FullRates.HeaviestMass / Temperatures.AfterSphalerons;

    /// <summary>The numbers of nodes in M/T and in T for a list of this many modes. They grow as its root.</summary>
    private const int UsualModes = 24,
        UsualMassNodes = 140,
        UsualTemperatureNodes = 24;

    /// <summary>
    /// Near the crossover, ladders are kept below each of these M/T for grids up to this level times modes. Those of
    /// all others together would not fit into the memory, and a wide scan would compute them again and again.
    /// </summary>
    private static readonly (double Mass, int Size)[] KeptGrids = [(0.25, 170), (30, 100)];

    private readonly FullRates source;
    private readonly ModeColumns modes;
    private readonly Axis masses;
    private readonly Axis temperatures;

    private readonly KeptLadders kept;
    private readonly RowSum sum;

    /// <summary>Whether ladders serve near the crossover. A scan of <c>scale_higgs</c> would reuse none.</summary>
    private readonly bool coversCrossover;

    /// <summary>The ladders at the nodes in T, as far as this thread has asked for them.</summary>
    private readonly float[]?[]?[] ofNodes;

    public MassLadder(FullRates source, double[] labels)
    {
        (this.source, modes) = (source, new(labels));
        sum = new(RateTerms.Most * modes.Count);
        double density = Math.Sqrt((double)labels.Length / UsualModes);
        masses = new(Coordinate(Lightest), Coordinate(Heaviest), (int)(density * UsualMassNodes));
        temperatures = new(
            CrossoverCoordinate.Of(SmoothFrom),
            CrossoverCoordinate.Of(Temperatures.Highest),
            (int)(density * UsualTemperatureNodes)
        );

        // Above the crossover scale_higgs has no effect, and all its values share the ladders.
        kept = KeptLadders.Of(source.Higgs.Unscaled, labels, masses.Count);
        coversCrossover = source.Higgs == source.Higgs.Unscaled;
        ofNodes = new float[temperatures.Count][][];
    }

    /// <summary>Fills the terms, unless no ladder is kept for this temperature and M/T.</summary>
    /// <param name="expansion">Of the Standard Model.</param>
    /// <param name="mass">M/T.</param>
    /// <param name="isCold">As <see cref="FullRates.IsCold"/> says for this mass.</param>
    /// <param name="recursAt">The level of the steps at which other models have this temperature, or zero.</param>
    /// <param name="terms">Where the result is written.</param>
    public bool TryInterpolate(in Expansion expansion, double mass, bool isCold, int recursAt, RateTerms terms)
    {
        // After sphalerons the rates have resonances that are too narrow for the ladder.
        bool isSmooth = expansion.T >= SmoothFrom;
        if (!isSmooth && !(coversCrossover && IsKept(recursAt, mass) && expansion.T >= Temperatures.AfterSphalerons))
        {
            return false;
        }

        Stencil near = masses.StencilAt(Coordinate(Math.Max(mass, Lightest)));
        if (isCold && masses[near.First + 3] > Coordinate(FullRates.HeaviestColdMass / source.ColdEdge))
        {
            return false;
        }

        sum.Clear();
        if (isSmooth)
        {
            Stencil inT = temperatures.StencilAt(expansion.Coordinate);
            ReadOnlySpan<double> weightsInT = [inT.W0, inT.W1, inT.W2, inT.W3];
            for (int i = 0; i < weightsInT.Length; i++)
            {
                int node = inT.First + i;
                float[]?[] ladder = ofNodes[node] ??= kept.At(TemperatureAt(node), isCold: false);
                while (!sum.TryAdd(ladder, near, weightsInT[i]))
                {
                    Complete(ladder, TemperatureAt(node), isCold: false, near, terms);
                }
            }
        }
        else
        {
            float[]?[] ladder = kept.At(expansion.T, isCold);
            while (!sum.TryAdd(ladder, near, 1))
            {
                Complete(ladder, expansion.T, isCold, near, terms);
            }
        }

        sum.WriteTo(terms.Resized(sum.Length));
        return true;
    }

    /// <summary>
    /// asinh(m/0.004) + 2.5 asinh(m/0.5). Even steps in it are even in ln m, and denser from the thresholds near m = 1
    /// on.
    /// </summary>
    private static double Coordinate(double mass)
    {
        static double ExpOfAsinh(double x) => x + Math.Sqrt(x * x + 1);
        double ofThresholds = ExpOfAsinh(2 * mass);
        return Math.Log(ExpOfAsinh(250 * mass) * ofThresholds * ofThresholds * Math.Sqrt(ofThresholds));
    }

    private bool IsKept(int level, double mass)
    {
        foreach ((double heaviest, int size) in KeptGrids)
        {
            if (mass < heaviest)
            {
                return level > 0 && level * modes.Count <= size;
            }
        }

        return false;
    }

    private void Complete(float[]?[] ladder, double temperature, bool isCold, in Stencil near, RateTerms room)
    {
        for (int node = near.First; node < near.First + 4; node++)
        {
            if (ladder[node] is null)
            {
                KeptLadders.Keep(ladder, node, Computed(temperature, isCold, node, room));
            }
        }
    }

    private double TemperatureAt(int node) =>
        Math.Min(CrossoverCoordinate.Temperature(temperatures[node]), Temperatures.Highest);

    private float[] Computed(double temperature, bool isCold, int node, RateTerms room)
    {
        double mass =
            node == 0 ? Lightest
            : node == masses.Count - 1 ? Heaviest
            : Math.Exp(Brent.FindRoot(log => Coordinate(Math.Exp(log)) - masses[node], -10, 7, 1e-10));
        modes.MoveTo(Background.StandardModel.At(temperature).Stretch, mass);
        source.Fill(temperature, isCold, modes, room);
        ReadOnlySpan<double> values = room.Values;
        float[] row = new float[values.Length];
        for (int i = 0; i < row.Length; i++)
        {
            // Products of smaller numbers would be denormal, and slow.
            row[i] = Math.Abs(values[i]) < 1e-30 ? 0 : (float)values[i];
        }

        return row;
    }
}
