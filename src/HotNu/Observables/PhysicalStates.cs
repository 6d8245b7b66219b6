using System.Numerics;
using HotNu.Model;
using HotNu.Numerics.Matrices;

namespace HotNu.Observables;

/// <summary>
/// The heavy mass eigenstates today, the lightest first, to first order in the mixing: those of
/// K_IJ = (M_I − M₁) δ_IJ + ½ (M_I + M_J) Re Σ_a θ_Ia θ*_Ja (docs/observables.md, "Physical states").
/// </summary>
internal sealed class PhysicalStates
{
    private readonly SterileModel model;

    /// <summary>The eigenvectors of K as columns, in no order.</summary>
    private readonly double[,] vectors;

    /// <summary>The column of each physical state.</summary>
    private readonly int[] columns;

    public PhysicalStates(SterileModel model)
    {
        this.model = model;
        double[,] k = MassMatrix(model);
        vectors = Jacobi.Diagonalise(k);
        columns = new int[Count];
        Span<double> eigenvalues = stackalloc double[Count];
        for (int i = 0; i < Count; i++)
        {
            (columns[i], eigenvalues[i]) = (i, k[i, i]);
        }

        eigenvalues.Sort(columns.AsSpan());
        bool upperPair = Count > 2 && eigenvalues[2] - eigenvalues[1] < eigenvalues[1] - eigenvalues[0];
        ClosestPair = upperPair ? (1, 2) : (0, 1);
        Splitting = eigenvalues[ClosestPair.Upper] - eigenvalues[ClosestPair.Lower];
    }

    public int Count => model.States;

    public (int Lower, int Upper) ClosestPair { get; }

    /// <summary>ΔM of the closest pair, in GeV. It is never negative.</summary>
    public double Splitting { get; }

    /// <summary>
    /// The share, as an amplitude, of the model's state <paramref name="original"/> in a physical one.
    /// </summary>
    public double Component(int state, int original) => vectors[original, columns[state]];

    /// <summary>In GeV, without the shift of relative size U² that the mixing gives it.</summary>
    public double Mass(int state)
    {
        int origin = model.Masses.ClosestPair.I;
        double offset = 0;
        for (int i = 0; i < Count; i++)
        {
            offset += Component(state, i) * Component(state, i) * model.Masses.Difference(i, origin);
        }

        return model.Mass(origin) + offset;
    }

    /// <summary>|θ_a|² of a physical state, for e, μ and τ.</summary>
    public double[] Mixings(int state)
    {
        double[] mixings = new double[SterileModel.Flavours];
        for (int a = 0; a < mixings.Length; a++)
        {
            Complex θ = 0;
            for (int i = 0; i < Count; i++)
            {
                θ += Component(state, i) * model.Theta(i, a);
            }

            mixings[a] = Seesaw.NormSq(θ);
        }

        return mixings;
    }

    /// <summary>
    /// K less one of its diagonal elements, so that those of the closest pair are as small as their gap.
    /// </summary>
    private static double[,] MassMatrix(SterileModel model)
    {
        double Shift(int i, int j)
        {
            double overlap = 0;
            for (int a = 0; a < SterileModel.Flavours; a++)
            {
                overlap += (model.Theta(i, a) * Complex.Conjugate(model.Theta(j, a))).Real;
            }

            return (model.Mass(i) + model.Mass(j)) / 2 * overlap;
        }

        int origin = model.Masses.ClosestPair.I;
        double originShift = Shift(origin, origin);
        double[,] k = new double[model.States, model.States];
        for (int i = 0; i < model.States; i++)
        {
            k[i, i] = model.Masses.Difference(i, origin) + (Shift(i, i) - originShift);
            for (int j = 0; j < i; j++)
            {
                k[i, j] = k[j, i] = Shift(i, j);
            }
        }

        return k;
    }
}
