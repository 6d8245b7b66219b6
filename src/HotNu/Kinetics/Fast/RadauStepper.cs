using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HotNu.Model;
using HotNu.Numerics;
using HotNu.Numerics.Matrices;
using HotNu.Numerics.Simd;
using HotNu.Plasma;
using MathNet.Numerics.LinearAlgebra;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// Radau steps of the whole system. Modes couple only through the yields, so the cost is linear in their number.
/// A step much longer than an oscillation damps the free oscillation and keeps the driven part, which is the
/// decoherent limit of the paper's section 4.3.
/// </summary>
/// <remarks>
/// The terms μ·δ are the only non-linear ones. Each step is one Newton iteration from the yields at its start,
/// which misses only terms of second order in the change of μ over the step.
/// </remarks>
[SkipLocalsInit]
internal sealed unsafe class RadauStepper<TFactor, TMatrix, T>(IKinematics<TFactor, TMatrix, T> kinematics) : IStepper
    where TFactor : unmanaged, IFactor<TFactor, TMatrix, T>
    where TMatrix : unmanaged, IHermitian<TMatrix, T>
    where T : unmanaged, ILanes<T>
{
    private const int StateLength = ModeBlock<TFactor, TMatrix, T>.StateLength;

    private readonly ModeBlock<TFactor, TMatrix, T> block = new();
    private readonly YieldEquations yieldEquations = new();
    private readonly AlignedArray<ModelMatrices<TMatrix, T>> matrices = new(1);
    private readonly AlignedArray<StageInput<TFactor, TMatrix, T>> inputs = new(Radau.Stages);
    private readonly AlignedArray<TFactor> drift = new(Radau.Stages);
    private AlignedArray<Pair<TMatrix, T>> states = new(0);
    private AlignedArray<TFactor> equilibrium = new(0);
    private AlignedArray<T> weights = new(0);
    private int vectors;
    private (Scenario Scenario, ModeSet Modes) solving;
    private WorkingBasis? firstBasis;
    private WorkingBasis basis = null!;

    public Yields Yields { get; private set; }

    public double LargestPotential { get; private set; }

    public void Start(Scenario scenario, ModeSet modeSet, in Expansion expansion, SavedState? saved = null)
    {
        MassGroups groups = scenario.Groups;
        if (firstBasis is null || solving.Scenario.Model != scenario.Model || !firstBasis.Groups.IsLike(groups))
        {
            firstBasis = new(scenario.Model, groups);
        }

        solving = (scenario, modeSet);
        Use(saved?.Basis ?? firstBasis);
        vectors = kinematics.Modes.Vectors;
        states = states.AtLeast(vectors * StateLength);
        equilibrium = equilibrium.AtLeast(vectors);
        weights = weights.AtLeast(vectors);
        for (int i = 0; i < Radau.Stages; i++)
        {
            inputs[i].Model = matrices.Pointer;
        }

        kinematics.Sample(0, new(expansion, Dx: 1), inputs.Pointer);
        for (int v = 0; v < vectors; v++)
        {
            weights[v] = kinematics.Modes.Weight(v);
            equilibrium[v] = inputs[0].Coefficients[v].Equilibrium;
            TMatrix initial = TFactor.AddDiagonal(default, (scenario.Start.Abundance - 1) * equilibrium[v]);
            *State(v) = saved is null
                ? new() { Plus = initial, Minus = initial }
                : MemoryMarshal.Cast<double, Pair<TMatrix, T>>(saved.Deviations.AsSpan())[v];
        }

        yieldEquations.Start(scenario);
        Yields = saved?.Yields ?? default;
        LargestPotential = 0;
    }

    public SavedState Save()
    {
        var saved = new Pair<TMatrix, T>[vectors];
        for (int v = 0; v < saved.Length; v++)
        {
            saved[v] = *State(v);
        }

        return new(Yields, basis, [.. MemoryMarshal.Cast<Pair<TMatrix, T>, double>(saved)]);
    }

    public void Step(ReadOnlySpan<Stage> stages, ReadOnlySpan<PlasmaSample> plasma = default)
    {
        yieldEquations.MoveTo(stages, plasma);
        Span<Potentials> potentials = stackalloc Potentials[Radau.Stages];
        bool isLate = stages[^1].Expansion.T < Temperatures.AfterSphalerons;
        Sample(stages, potentials);
        if (isLate && BetterBasis() is { } turn)
        {
            BasisTurn<TFactor, TMatrix, T>.Apply(turn, State(0), vectors, StateLength);
            Use(basis.Turned(turn));
            Sample(stages, potentials);
        }

        for (int v = 0; v < vectors; v++)
        {
            AdvanceEquilibrium(v);
            block.Eliminate(inputs.Pointer, v, drift.Pointer, weights.Pointer + v, State(v));
        }

        Force* forces = stackalloc Force[Force.PerStep];
        ByPotential* potentialChanges = stackalloc ByPotential[Radau.Stages];
        block.Collect(inputs.Pointer, forces);
        for (int i = 0; i < Radau.Stages && inputs[i].DecayAsymmetries != null; i++)
        {
            inputs[i].Exchange.AddTo(new(forces + i * SterileModel.Flavours, SterileModel.Flavours), i, potentials[i]);
        }

        Yields += yieldEquations.Solve(stages, Yields, forces, potentialChanges);
        for (int v = 0; v < vectors; v++)
        {
            ModeBlock<TFactor, TMatrix, T>.Complete(State(v), potentialChanges);
        }

        if (isLate)
        {
            Potentials atEnd = yieldEquations.PotentialsAt(Radau.Stages - 1, stages[^1].Expansion, Yields);
            LargestPotential = Math.Max(LargestPotential, atEnd.LargestOfLeptons);
        }
    }

    public double Equilibrium(int mode, int state)
    {
        (int vector, int lane) = Math.DivRem(mode, T.Count);
        TMatrix diagonal = TFactor.AddDiagonal(default, equilibrium[vector]);
        return LaneAccess.At((T*)&diagonal + state, lane);
    }

    public Complex[,] Deviation(int τ, int first, params ReadOnlySpan<double> weights)
    {
        Span<double> components = stackalloc double[TMatrix.Size];
        components.Clear();
        for (int mode = first; mode < first + weights.Length; mode++)
        {
            (int vector, int lane) = Math.DivRem(mode, T.Count);
            TMatrix* δ = τ > 0 ? &State(vector)->Plus : &State(vector)->Minus;
            for (int c = 0; c < components.Length; c++)
            {
                components[c] += weights[mode - first] * LaneAccess.At((T*)δ + c, lane);
            }
        }

        Matrix<Complex> stored = basis.ToMassBasis(HermitianBasis.Matrix(solving.Scenario.Model.States, components));
        return (τ > 0 ? stored : stored.Conjugate()).ToArray();
    }

    private Pair<TMatrix, T>* State(int vector) => states.Pointer + vector * StateLength;

    private void Use(WorkingBasis wanted)
    {
        if (basis != wanted)
        {
            basis = wanted;
            matrices[0].Set(solving.Scenario.Model, basis);
        }

        kinematics.Start(solving.Scenario, solving.Modes, basis);
    }

    private void Sample(ReadOnlySpan<Stage> stages, Span<Potentials> potentials)
    {
        for (int i = 0; i < Radau.Stages; i++)
        {
            kinematics.Sample(i, stages[i], inputs.Pointer + i);
            potentials[i] = yieldEquations.PotentialsAt(i, stages[i].Expansion, Yields);
            inputs[i].SetPotentials(potentials[i]);
        }
    }

    /// <summary>It is judged at the end of the step, by a mode from the bulk of the distribution.</summary>
    private Matrix<Complex>? BetterBasis()
    {
        int mode = solving.Scenario.Averaged ? 0 : solving.Modes.Grid.Count * 3 / 4;
        return BasisTurn<TFactor, TMatrix, T>.IfNeeded(inputs.Pointer + Radau.Stages - 1, mode, basis.Groups);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AdvanceEquilibrium(int v)
    {
        TFactor start = equilibrium[v];
        TFactor first = inputs[0].Coefficients[v].Equilibrium - start;
        TFactor second = inputs[1].Coefficients[v].Equilibrium - start;
        TFactor third = inputs[2].Coefficients[v].Equilibrium - start;
        drift[0] = Radau.W11 * first + Radau.W12 * second + Radau.W13 * third;
        drift[1] = Radau.W21 * first + Radau.W22 * second + Radau.W23 * third;
        drift[2] = Radau.W31 * first + Radau.W32 * second + Radau.W33 * third;
        equilibrium[v] = inputs[2].Coefficients[v].Equilibrium;
    }
}
