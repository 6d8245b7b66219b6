using System.Numerics;
using System.Runtime.CompilerServices;
using HotNu.Numerics;
using HotNu.Numerics.Matrices;
using HotNu.Numerics.Simd;
using HotNu.Plasma;
using HotNu.Rates;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// Radau steps of the whole system. Modes couple only through the four yields, so the cost is linear in their number.
/// A step much longer than an oscillation damps the free oscillation and keeps the driven part, which is the
/// decoherent limit of the paper's section 4.3.
/// </summary>
/// <remarks>
/// The terms μ·δ are the only non-linear ones. Each step is one Newton iteration from the yields at its start,
/// which misses only terms of second order in the change of μ over the step.
/// </remarks>
[SkipLocalsInit]
internal sealed unsafe class RadauStepper<TMatrix, T>(Func<Scenario, ModeGrid, IModeRates, IModes<T>> createModes)
    : IStepper
    where TMatrix : unmanaged, IHermitian<TMatrix, T>
    where T : unmanaged, ILanes<T>
{
    private const int Helicities = 2,
        StateLength = ModeBlock<TMatrix, T>.StateLength;

    private readonly ModeBlock<TMatrix, T> block = new();
    private readonly AlignedArray<Helicity<TMatrix, T>> helicities = new(Helicities);
    private readonly AlignedArray<T> drift = new(Radau.Stages);
    private AlignedArray<Coefficients<T>> coefficients = new(0);
    private AlignedArray<TMatrix> states = new(0);
    private AlignedArray<T> equilibrium = new(0),
        weights = new(0);
    private IModes<T> modes = null!;
    private Model.SterileModel? model;
    private WorkingBasis basis = null!;

    public Yields Yields { get; private set; }

    public void Start(Scenario scenario, ModeGrid grid, IModeRates rates, in Expansion expansion)
    {
        if (model != scenario.Model)
        {
            model = scenario.Model;
            basis = new(model);
            helicities[0].Set(model, basis, +1);
            helicities[1].Set(model, basis, -1);
        }

        modes = createModes(scenario, grid, rates);
        int vectors = modes.Vectors;
        coefficients = coefficients.AtLeast(Radau.Stages * vectors);
        states = states.AtLeast(vectors * Helicities * StateLength);
        equilibrium = equilibrium.AtLeast(vectors);
        weights = weights.AtLeast(vectors);
        modes.Sample(expansion, 0, coefficients.Pointer);
        for (int v = 0; v < vectors; v++)
        {
            weights[v] = modes.Weight(v);
            equilibrium[v] = coefficients[v].Equilibrium;
            *State(v, 0) = *State(v, 1) = scenario.ThermalStart ? default : TMatrix.AddUnit(default, -equilibrium[v]);
        }

        Yields = default;
    }

    public void Step(ReadOnlySpan<Stage> stages)
    {
        int vectors = modes.Vectors;
        Potentials* μ = stackalloc Potentials[Radau.Stages];
        for (int i = 0; i < Radau.Stages; i++)
        {
            modes.Sample(stages[i].Expansion, stages[i].Dx, coefficients.Pointer + i * vectors);
            μ[i] = Potentials.Of(Yields, stages[i].Expansion.Entropy);
        }

        for (int v = 0; v < vectors; v++)
        {
            AdvanceEquilibrium(v, vectors);
            for (int h = 0; h < Helicities; h++)
            {
                block.Eliminate(
                    helicities.Pointer + h,
                    coefficients.Pointer + v,
                    vectors,
                    drift.Pointer,
                    weights.Pointer + v,
                    μ,
                    State(v, h)
                );
            }
        }

        double* forces = stackalloc double[YieldEquations.Outputs];
        double* forcesByPotentials = stackalloc double[YieldEquations.Outputs * YieldEquations.Inputs];
        double* potentialChanges = stackalloc double[YieldEquations.Inputs];
        block.Collect(forces, forcesByPotentials);
        fixed (Stage* pinned = stages)
        {
            Yields += YieldEquations.Solve(pinned, μ, forces, forcesByPotentials, potentialChanges);
        }

        for (int i = 0; i < vectors * Helicities; i++)
        {
            ModeBlock<TMatrix, T>.Complete(states.Pointer + i * StateLength, potentialChanges);
        }
    }

    public double Equilibrium(int mode) => ((double*)equilibrium.Pointer)[mode];

    public Complex[,] Deviation(int τ, int first, params ReadOnlySpan<double> weights)
    {
        double[] components = new double[TMatrix.Size];
        for (int mode = first; mode < first + weights.Length; mode++)
        {
            double* lane = (double*)State(mode / T.Count, τ > 0 ? 0 : 1) + mode % T.Count;
            for (int c = 0; c < components.Length; c++)
            {
                components[c] += weights[mode - first] * lane[c * T.Count];
            }
        }

        return basis.ToMassBasis(HermitianBasis.Matrix(model!.States, components), τ);
    }

    private TMatrix* State(int vector, int helicity) => states.Pointer + (vector * Helicities + helicity) * StateLength;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AdvanceEquilibrium(int v, int vectors)
    {
        T start = equilibrium[v],
            end = coefficients[v + 2 * vectors].Equilibrium;
        T first = coefficients[v].Equilibrium - start,
            second = coefficients[v + vectors].Equilibrium - start,
            third = end - start;
        drift[0] = Radau.W11 * first + Radau.W12 * second + Radau.W13 * third;
        drift[1] = Radau.W21 * first + Radau.W22 * second + Radau.W23 * third;
        drift[2] = Radau.W31 * first + Radau.W32 * second + Radau.W33 * third;
        equilibrium[v] = end;
    }
}
