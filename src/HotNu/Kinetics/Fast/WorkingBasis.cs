using System.Numerics;
using HotNu.Model;
using HotNu.Rates;
using MathNet.Numerics.LinearAlgebra;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// The basis in which the density matrices are stored: the eigenstates of diag(M_I²) + (T² ΣF + ΣK)/4 at the crossover. No result
/// depends on it but through rounding. With large couplings and a small splitting one combination of states is nearly
/// decoupled, and in the mass basis its rates would be small differences of large numbers.
/// </summary>
internal sealed class WorkingBasis
{
    /// <summary>Below this Σ|h|², rounding in the mass basis is far below any tolerance.</summary>
    private const double WeakCoupling = 1e-13;

    /// <summary>Its columns are the states for τ = −. Those for τ = + are their conjugates.</summary>
    private readonly Matrix<Complex>? states;
    private readonly int count;

    public WorkingBasis(SterileModel model)
    {
        const double TSq = 150 * 150;
        count = model.States;
        states =
            model.CouplingSq() < WeakCoupling
                ? null
                : CreateMatrix
                    .Dense(count, count, (i, j) =>
                        Mixing.ThermalPiFlip
                            * (TSq * model.Product(i, j) + model.Mass(i) * model.Mass(j) * model.Product(j, i))
                        + (i == j ? model.Masses.SquareOffset(i) : 0)
                    )
                    .Evd(Symmetricity.Hermitian)
                    .EigenVectors;
    }

    /// <summary>Component <paramref name="state"/> of the basis vector <paramref name="index"/>, in the mass basis.</summary>
    public Complex this[int state, int index, int τ] =>
        states is null
            ? state == index
                ? 1
                : 0
            : τ < 0
                ? states[state, index]
                : Complex.Conjugate(states[state, index]);

    /// <summary>The components in this basis of a vector that is given in the mass basis.</summary>
    public Complex[] Components(Func<int, Complex> vector, int τ)
    {
        var components = new Complex[count];
        for (int i = 0; i < count * count; i++)
        {
            components[i / count] += Complex.Conjugate(this[i % count, i / count, τ]) * vector(i % count);
        }

        return components;
    }

    public Complex[,] ToMassBasis(Complex[,] matrix, int τ)
    {
        Matrix<Complex> v = CreateMatrix.Dense(count, count, (state, index) => this[state, index, τ]);
        return (v * CreateMatrix.DenseOfArray(matrix) * v.ConjugateTranspose()).ToArray();
    }
}
