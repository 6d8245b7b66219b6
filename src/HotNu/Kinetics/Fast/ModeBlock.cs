using System.Runtime.CompilerServices;
using HotNu.Model;
using HotNu.Numerics;
using HotNu.Numerics.Matrices;
using HotNu.Numerics.Simd;
using HotNu.Plasma;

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
    /// <summary>A mode's state: δ at the end of the step for unchanged yields, then its response to each potential.</summary>
    public const int StateLength = 1 + Inputs;

    private const int Stages = Radau.Stages,
        Flavours = SterileModel.Flavours;
    private const int Inputs = YieldEquations.Inputs,
        Outputs = YieldEquations.Outputs,
        PerStage = Inputs / Stages;

    private readonly StageSystem<TMatrix, T> system = new();
    private readonly AlignedArray<TMatrix> scratch = new(2 * Inputs + Outputs + Stages + 2);
    private readonly AlignedArray<T> responses = new(Inputs * Outputs);
    private readonly AlignedArray<ForceSums<T>> sums = new(Outputs);
    private readonly TMatrix* first,
        second,
        probes,
        deviations,
        damping,
        hamiltonian;

    public ModeBlock()
    {
        first = scratch.Pointer;
        second = first + Inputs;
        probes = second + Inputs;
        deviations = probes + Outputs;
        damping = deviations + Stages;
        hamiltonian = damping + 1;
    }

    /// <summary>Updates δ once the changes of the potentials are known.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Complete(TMatrix* state, double* changes)
    {
        TMatrix even = state[0],
            odd = default;
        for (int i = 0; i < Inputs; i += 2)
        {
            even = TMatrix.AddScaled(even, changes[i], state[1 + i]);
            odd = TMatrix.AddScaled(odd, changes[i + 1], state[2 + i]);
        }

        state[0] = even + odd;
    }

    /// <param name="helicity">The coupling matrices.</param>
    /// <param name="coefficients">Those of the first stage; the others follow at <paramref name="stride"/>.</param>
    /// <param name="stride">The distance between stages.</param>
    /// <param name="drift">The change of n_F at each stage, Σ_j W_ij (n_F,j − n_F,0).</param>
    /// <param name="weight">The quadrature weights.</param>
    /// <param name="μ">The potentials at each stage for unchanged yields.</param>
    /// <param name="state">On entry δ at the start of the step; see <see cref="StateLength"/>.</param>
    public void Eliminate(
        Helicity<TMatrix, T>* helicity,
        Coefficients<T>* coefficients,
        int stride,
        T* drift,
        T* weight,
        Potentials* μ,
        TMatrix* state
    )
    {
        TMatrix* third = state + 1;
        TMatrix** sources = stackalloc TMatrix*[] { first, second + PerStage, third + 2 * PerStage };
        StartStages(state, drift);
        for (int i = 0; i < Stages; i++)
        {
            Coefficients<T>* c = coefficients + i * stride;
            ModeEquations<TMatrix, T>.Hamiltonian(helicity, c, hamiltonian);
            ModeEquations<TMatrix, T>.Collisions(
                helicity,
                c,
                weight,
                μ + i,
                damping,
                sources[i],
                probes + i * Flavours,
                deviations + i
            );
            TMatrix.Liouvillian(system.Diagonal(i), Radau.W(i, i), *damping, *hamiltonian);
        }

        system.Factorise();
        system.Solve(deviations, 1, deviations + 1, 1, deviations + 2, 1);
        for (int i = 0; i < Stages; i++)
        {
            ModeEquations<TMatrix, T>.Linearise(
                helicity,
                coefficients + i * stride,
                weight,
                μ + i,
                probes + i * Flavours,
                deviations + i,
                sources[i],
                sums.Pointer + i * Flavours
            );
        }

        state[0] = deviations[Stages - 1];
        Clear(second, PerStage);
        Clear(third, 2 * PerStage);
        system.Solve(first, PerStage, second, 2 * PerStage, third, Inputs);
        Accumulate(probes, first, responses.Pointer);
        Accumulate(probes + Flavours, second, responses.Pointer + Flavours * Inputs);
        Accumulate(probes + 2 * Flavours, third, responses.Pointer + 2 * Flavours * Inputs);
    }

    /// <summary>Sums over the lanes, and starts again from zero for the next step.</summary>
    public void Collect(double* forces, double* forcesByPotentials)
    {
        T* response = responses.Pointer;
        for (int row = 0; row < Outputs; row++, response += Inputs, forcesByPotentials += Inputs)
        {
            (int stage, int flavour) = Math.DivRem(row, Flavours);
            response[stage * PerStage + flavour] += sums[row].ByOwnPotential;
            response[stage * PerStage + Flavours] += sums[row].ByHypercharge;
            forces[row] = T.Sum(sums[row].Force);
            sums[row] = default;
            for (int i = 0; i < Inputs; i++)
            {
                forcesByPotentials[i] = T.Sum(response[i]);
                response[i] = default;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Clear(TMatrix* matrices, int count)
    {
        for (int i = 0; i < count; i++)
        {
            matrices[i] = default;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Accumulate(TMatrix* probes, TMatrix* changes, T* response)
    {
        TMatrix e = probes[0],
            mu = probes[1],
            tau = probes[2];
        for (TMatrix* end = changes + Inputs; changes < end; changes++, response++)
        {
            TMatrix change = *changes;
            response[0] = TMatrix.AddTrace(response[0], e, change);
            response[Inputs] = TMatrix.AddTrace(response[Inputs], mu, change);
            response[2 * Inputs] = TMatrix.AddTrace(response[2 * Inputs], tau, change);
        }
    }

    /// <summary>The step is taken in ρ and not in δ, so that a decoupled ρ stays exactly constant while n_F drifts.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void StartStages(TMatrix* δ, T* drift)
    {
        deviations[0] = TMatrix.AddUnit((T)(Radau.W11 + Radau.W12 + Radau.W13) * *δ, -drift[0]);
        deviations[1] = TMatrix.AddUnit((T)(Radau.W21 + Radau.W22 + Radau.W23) * *δ, -drift[1]);
        deviations[2] = TMatrix.AddUnit((T)(Radau.W31 + Radau.W32 + Radau.W33) * *δ, -drift[2]);
    }
}
