using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HotNu.Rates;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Relics;

/// <summary>
/// How fast one active flavour a turns into the keV state, in each cell and for each helicity τ. In GeV:
/// <code>
/// Δ = M_s²/(2k),    z = 2(Δ + B_a k − τc_a)/Γ_a,    rate = sin²2θ_a Δ²/(Γ_a (1 + z²))
/// </code>
/// The mixing must not be added to the denominator. As it stands, a crossing of z = 0 fills the share that Landau and
/// Zener found, for any damping, so adiabatic crossings saturate correctly.
/// </summary>
[SkipLocalsInit]
internal sealed class ActiveResonance(Production problem, int flavour, MomentumCells cells)
{
    private readonly CellWidths widths = new(flavour, cells);
    private readonly double mixing = problem.State.Mixings[flavour];
    private readonly double massSq = problem.State.Mass * problem.State.Mass;

    /// <summary>
    /// The corners of the cells at the start and at the end of a step. Those at the end are kept for the next step as
    /// they are, so that no crossing is lost or counted twice.
    /// </summary>
    private Corners earlier = new(cells.Edges.Length),
        later = new(cells.Edges.Length);

    public int Flavour => flavour;

    /// <summary>What τ = + sees of this flavour in the current step.</summary>
    public Source ToPlus { get; } = new(cells.Count / Wide.Count);

    /// <summary>What τ = − sees.</summary>
    public Source ToMinus { get; } = new(cells.Count / Wide.Count);

    /// <summary>
    /// The softer k in GeV at which z = 0, at the end of the current step. Its sign is that of the helicity, and it is
    /// NaN if there is no resonance.
    /// </summary>
    public double Place { get; private set; }

    /// <summary>Begins a step, given the plasma and the matter potential c_a at its end.</summary>
    public void MoveTo(in ColdEra.Instant end, in HadronicPlasma plasma, double matterPotential)
    {
        (earlier, later) = (later, earlier);
        double discriminant = matterPotential * matterPotential - 2 * massSq * plasma.ThermalShift(flavour);
        Place = massSq / (matterPotential + Math.CopySign(Math.Sqrt(discriminant), matterPotential));
        widths.Logarithms(end.T, end.Stretch, later.Roots);
        later.UnitOfWidth = problem.WidthScale * HadronicPlasma.FermiFactor(end.T) * end.T;

        // The three terms of the detuning, over half the unit of the width.
        (double unitOfK, double scale) = (end.Stretch * end.T, 2 / later.UnitOfWidth);
        Wide vacuum = new(scale * massSq / (2 * unitOfK)),
            thermal = new(scale * plasma.ThermalShift(flavour) * unitOfK),
            matter = new(scale * matterPotential);
        Span<Wide> roots = Vectors(later.Roots),
            plus = Vectors(later.Plus),
            minus = Vectors(later.Minus),
            q = Vectors(cells.Edges);
        for (int v = 0; v < roots.Length; v++)
        {
            Wide root = roots[v] = WideMath.Exp(-0.25 * roots[v]);
            Wide inverseγ = root * root * (root * root);
            Wide detuning = vacuum / q[v] + thermal * q[v];
            (plus[v], minus[v]) = ((detuning - matter) * inverseγ, (detuning + matter) * inverseγ);
        }
    }

    /// <summary>Fills the two sources for a step.</summary>
    /// <param name="middle">Of the step.</param>
    /// <param name="δx">Its length.</param>
    /// <param name="μ">μ_a/T in its middle.</param>
    /// <param name="inverseBoltzmann">e^(k/T) there, in each cell.</param>
    public void Offer(in ColdEra.Instant middle, double δx, double μ, ReadOnlySpan<Wide> inverseBoltzmann)
    {
        Expose(middle, δx);
        (Wide forPlus, Wide forMinus) = (new(Math.Exp(-μ)), new(Math.Exp(μ)));
        (Wide[] plus, Wide[] minus) = (ToPlus.Occupations, ToMinus.Occupations);
        for (int v = 0; v < inverseBoltzmann.Length; v++)
        {
            plus[v] = Wide.One / (forPlus * inverseBoltzmann[v] + Wide.One);
            minus[v] = Wide.One / (forMinus * inverseBoltzmann[v] + Wide.One);
        }
    }

    private static Span<Wide> Vectors(double[] values) => MemoryMarshal.Cast<double, Wide>(values.AsSpan());

    /// <summary>The values at the lower edges of a vector of cells, or with offset 1 at their upper ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide AtEdges(double[] values, int vector, int offset) =>
        Vector.LoadUnsafe(ref MemoryMarshal.GetArrayDataReference(values), (nuint)(vector * Wide.Count + offset));

    /// <summary>The mean of 1/(1 + z²) over the rectangle that each cell sweeps out in a step.</summary>
    private static void Means(double[] start, double[] end, Wide[] means)
    {
        for (int v = 0; v < means.Length; v++)
        {
            (Wide first, Wide left) = (AtEdges(start, v, 0), AtEdges(start, v, 1));
            means[v] = LorentzianMean.OverRectangle(first, left, AtEdges(end, v, 0), AtEdges(end, v, 1));
        }
    }

    /// <summary>The width in the middle of a rectangle is the geometric mean of those at its corners.</summary>
    private void Expose(in ColdEra.Instant middle, double δx)
    {
        (Wide[] plus, Wide[] minus) = (ToPlus.Exposures, ToMinus.Exposures);
        Means(earlier.Plus, later.Plus, plus);
        Means(earlier.Minus, later.Minus, minus);

        double unitOfΔ = massSq / (2 * middle.Stretch * middle.T);
        double unitOfWidth = Math.Sqrt(earlier.UnitOfWidth * later.UnitOfWidth);
        var unit = new Wide(mixing * unitOfΔ * unitOfΔ * δx / (unitOfWidth * middle.Hubble));
        (double[] start, double[] end) = (earlier.Roots, later.Roots);
        Span<Wide> q = Vectors(cells.Centres);
        for (int v = 0; v < q.Length; v++)
        {
            Wide inverseγ = AtEdges(start, v, 0) * AtEdges(start, v, 1) * (AtEdges(end, v, 0) * AtEdges(end, v, 1));
            Wide peak = unit * inverseγ / (q[v] * q[v]);
            plus[v] *= peak;
            minus[v] *= peak;
        }
    }

    /// <summary>One active flavour as one helicity sees it during a step, for each vector of cells.</summary>
    internal sealed class Source(int vectors)
    {
        /// <summary>g_a = ∫dx rate/H.</summary>
        public Wide[] Exposures { get; } = new Wide[vectors];

        /// <summary>N_a = n_F(k/T − τμ_a).</summary>
        public Wide[] Occupations { get; } = new Wide[vectors];
    }

    private sealed class Corners(int length)
    {
        /// <summary>Γ_a/γ in GeV.</summary>
        public double UnitOfWidth { get; set; }

        /// <summary>γ^(−1/4), from which products give both 1/γ and its geometric mean over four corners.</summary>
        public double[] Roots { get; } = new double[length];

        /// <summary>z for τ = +.</summary>
        public double[] Plus { get; } = new double[length];

        /// <summary>z for τ = −.</summary>
        public double[] Minus { get; } = new double[length];
    }
}
