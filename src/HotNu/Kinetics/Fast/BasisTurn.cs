using System.Numerics;
using System.Runtime.CompilerServices;
using HotNu.Numerics;
using HotNu.Numerics.Matrices;
using HotNu.Numerics.Simd;
using MathNet.Numerics.LinearAlgebra;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// Keeps the <see cref="WorkingBasis"/> near the eigenstates of the Hamiltonian once the thermal masses fade. A step
/// may span 1e10 radians then. Its equations are solved without pivoting, which multiplies the rounding error by
/// x⁴/(w² (x² + d²)), for an off-diagonal element x, a difference d on the diagonal, and the smaller damping w.
/// </summary>
[SkipLocalsInit]
internal static unsafe class BasisTurn<TFactor, TMatrix, T>
    where TFactor : unmanaged, IFactor<TFactor, TMatrix, T>
    where TMatrix : unmanaged, IHermitian<TMatrix, T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>The largest such factor that is let pass.</summary>
    private const double LargestLoss = 1e4;

    /// <summary>The eigenstates of one mode's Hamiltonian within each group, or null if the basis serves.</summary>
    public static Matrix<Complex>? IfNeeded(StageInput<TFactor, TMatrix, T>* stage, int mode, MassGroups groups)
    {
        (int vector, int lane) = Math.DivRem(mode, T.Count);
        var equations = new ModeEquations<TFactor, TMatrix, T>(stage, vector, weight: null);
        Span<double> hamiltonian = stackalloc double[TMatrix.Size];
        Span<double> damping = stackalloc double[TMatrix.Size];
        Pair<TMatrix, T> both;
        equations.Hamiltonian(&both);
        ReadLane(&both.Plus, lane, hamiltonian);
        equations.Damping(&both);
        ReadLane(&both.Plus, lane, damping);
        return Loss(hamiltonian, damping, groups) > LargestLoss ? Eigenstates(hamiltonian, groups) : null;
    }

    /// <summary>Replaces each δ by V†δV. One lies a stride after the other.</summary>
    public static void Apply(Matrix<Complex> turn, Pair<TMatrix, T>* deviations, int count, int stride)
    {
        int states = turn.RowCount;
        (int Row, int Column)[] elements = HermitianBasis.Elements(states);
        TMatrix* map = stackalloc TMatrix[TMatrix.Size];
        for (int from = 0; from < TMatrix.Size; from++)
        {
            double[] unit = new double[TMatrix.Size];
            unit[from] = 1;
            Matrix<Complex> original = CreateMatrix.DenseOfArray(HermitianBasis.Matrix(states, unit));
            Matrix<Complex> turned = turn.ConjugateTranspose() * original * turn;
            for (int to = 0; to < TMatrix.Size; to++)
            {
                ((T*)(map + from))[to] = HermitianBasis.Component(
                    states,
                    to,
                    turned[elements[to].Row, elements[to].Column]
                );
            }
        }

        TMatrix.Apply(map, &deviations->Plus, &deviations->Plus, count, Pair.Stride * stride);
        TMatrix.Apply(map, &deviations->Minus, &deviations->Minus, count, Pair.Stride * stride);
    }

    private static double Loss(ReadOnlySpan<double> h, ReadOnlySpan<double> damping, MassGroups groups)
    {
        double loss = 0;
        for (int i = 0, next = groups.States; i < groups.States; i++)
        {
            for (int j = i + 1; j < groups.States; j++, next += 2)
            {
                double xSq = h[next] * h[next] + h[next + 1] * h[next + 1];
                double d = h[i] - h[j];
                double w = Radau.W11 + Math.Min(damping[i], damping[j]);
                loss = groups[i] == groups[j] && xSq > 0 ? Math.Max(loss, xSq * xSq / (w * w * (xSq + d * d))) : loss;
            }
        }

        return loss;
    }

    private static Matrix<Complex> Eigenstates(ReadOnlySpan<double> components, MassGroups groups)
    {
        Complex[,] h = HermitianBasis.Matrix(groups.States, components);
        return WorkingBasis.WithinGroups(groups, (_, i, j) => h[i, j]);
    }

    private static void ReadLane(TMatrix* matrix, int lane, Span<double> components)
    {
        for (int c = 0; c < components.Length; c++)
        {
            components[c] = LaneAccess.At((T*)matrix + c, lane);
        }
    }
}
