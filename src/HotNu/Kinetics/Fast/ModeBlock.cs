using System.Runtime.CompilerServices;
using HotNu.Model;
using HotNu.Numerics;
using HotNu.Numerics.Matrices;
using HotNu.Numerics.Simd;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// Eliminates the density matrices from a Radau step, one vector of modes and one helicity at a time.
/// What remains are the forces at the three stages and their response to the potentials at the three stages.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class ModeBlock<TMatrix, T>
    where TMatrix : unmanaged, IHermitian<TMatrix, T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>A mode's state is δ, followed during a step by the response of its end to each potential.</summary>
    public const int StateLength = 1 + Stages * Potentials;

    private const int Stages = Radau.Stages;
    private const int Flavours = SterileModel.Flavours;
    private const int Potentials = ByPotential.Count;

    private readonly StageSystem<TMatrix, T> system = new();
    private readonly AlignedArray<TMatrix> scratch = new(3 * Potentials + 6 * Flavours + Stages + 2);

    /// <summary>For the forces at each stage, their response to the potentials at each stage.</summary>
    private readonly AlignedArray<TraceTile<TMatrix, T>> responses = new(Stages * Stages);

    private readonly AlignedArray<ForceSums<T>> sums = new(Force.PerStep);
    private readonly TMatrix* earlySources,
        firstProbes,
        deviations,
        damping,
        hamiltonian;

    public ModeBlock()
    {
        earlySources = scratch.Pointer;
        firstProbes = earlySources + 3 * Potentials;
        deviations = firstProbes + 6 * Flavours;
        damping = deviations + Stages;
        hamiltonian = damping + 1;
    }

    /// <summary>Updates δ once the changes of the potentials at each stage are known.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Complete(TMatrix* state, ByPotential* changes)
    {
        TMatrix δ = state[0];
        TMatrix* response = state + 1;
        for (double* change = (double*)changes; change < changes + Stages; change++, response++)
        {
            δ = TMatrix.AddScaled(δ, *change, *response);
        }

        state[0] = δ;
    }

    /// <param name="helicity">The coupling matrices.</param>
    /// <param name="stages">The coefficients and potentials at each stage.</param>
    /// <param name="vector">Which vector of modes this is.</param>
    /// <param name="drift">The change of n_F at each stage, Σ_j W_ij (n_F,j − n_F,0).</param>
    /// <param name="weight">The quadrature weights.</param>
    /// <param name="state">δ at the start of the step, which becomes that at its end for unchanged yields.</param>
    public void Eliminate(
        Helicity<TMatrix, T>* helicity,
        StageInput<T>* stages,
        int vector,
        T* drift,
        T* weight,
        TMatrix* state
    )
    {
        var sources = new StageTriangle<TMatrix>(earlySources, earlySources + Potentials, state + 1, Potentials);
        var probes = new StageTriangle<TMatrix>(
            firstProbes,
            firstProbes + Flavours,
            firstProbes + 3 * Flavours,
            Flavours
        );
        StartStages(state, drift);
        for (int i = 0; i < Stages; i++)
        {
            var equations = new ModeEquations<TMatrix, T>(helicity, stages + i, vector, weight);
            equations.Hamiltonian(hamiltonian);
            equations.Collisions(damping, StageTriangle<TMatrix>.Own(&probes, i));
            TMatrix.Liouvillian(system.Diagonal(i), Radau.W(i, i), *damping, *hamiltonian);
            system.Factorise(i);
            equations.Sources(StageTriangle<TMatrix>.Own(&sources, i), deviations + i);
        }

        system.Solve(deviations);
        state[0] = deviations[Stages - 1];
        for (int i = Stages - 1; i >= 0; i--)
        {
            var equations = new ModeEquations<TMatrix, T>(helicity, stages + i, vector, weight);
            equations.AddForces(deviations + i, StageTriangle<TMatrix>.Own(&probes, i), sums.Pointer + i * Flavours);
            equations.Linearise(deviations + i, StageTriangle<TMatrix>.Own(&sources, i));
        }

        system.Backward(probes);
        system.Forward(sources);
        TraceTile<TMatrix, T>* tile = responses.Pointer;
        for (int effect = 0; effect < Stages; effect++)
        {
            for (int cause = 0; cause < Stages; cause++, tile++)
            {
                TraceTile<TMatrix, T>.Add(
                    tile,
                    StageTriangle<TMatrix>.Parts(&probes),
                    effect,
                    StageTriangle<TMatrix>.Parts(&sources),
                    cause
                );
            }
        }
    }

    /// <summary>Sums over the lanes, and starts again from zero for the next step.</summary>
    public void Collect(Force* forces)
    {
        for (int stage = 0; stage < Stages; stage++)
        {
            TraceTile<TMatrix, T>* tiles = responses.Pointer + stage * Stages;
            for (int a = 0; a < Flavours; a++, forces++)
            {
                ref ForceSums<T> sum = ref sums[stage * Flavours + a];
                TraceTile<TMatrix, T>.Entry(tiles + stage, a, a) += sum.ByOwnPotential;
                TraceTile<TMatrix, T>.Entry(tiles + stage, a, ByPotential.HyperchargeIndex) += sum.ByHypercharge;
                forces->Value = T.Sum(sum.Value);
                for (int cause = 0; cause < Stages; cause++)
                {
                    forces->Response[cause] = SumOfRow(tiles + cause, a);
                }

                sum = default;
            }

            new Span<TraceTile<TMatrix, T>>(tiles, Stages).Clear();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ByPotential SumOfRow(TraceTile<TMatrix, T>* tile, int row) =>
        new(
            T.Sum(TraceTile<TMatrix, T>.Entry(tile, row, 0)),
            T.Sum(TraceTile<TMatrix, T>.Entry(tile, row, 1)),
            T.Sum(TraceTile<TMatrix, T>.Entry(tile, row, 2)),
            T.Sum(TraceTile<TMatrix, T>.Entry(tile, row, 3))
        );

    /// <summary>The step is taken in ρ and not in δ, so that a decoupled ρ stays constant while n_F drifts.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void StartStages(TMatrix* δ, T* drift)
    {
        deviations[0] = TMatrix.AddUnit((T)(Radau.W11 + Radau.W12 + Radau.W13) * *δ, -drift[0]);
        deviations[1] = TMatrix.AddUnit((T)(Radau.W21 + Radau.W22 + Radau.W23) * *δ, -drift[1]);
        deviations[2] = TMatrix.AddUnit((T)(Radau.W31 + Radau.W32 + Radau.W33) * *δ, -drift[2]);
    }
}
