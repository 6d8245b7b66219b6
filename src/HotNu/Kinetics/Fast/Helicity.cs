using System.Numerics;
using System.Runtime.CompilerServices;
using HotNu.Model;
using HotNu.Numerics.Matrices;
using HotNu.Numerics.Simd;

namespace HotNu.Kinetics.Fast;

/// <summary>The couplings of one flavour, or their sum over flavours.</summary>
internal struct CouplingMatrices<TMatrix, T>
{
    /// <summary>F_a = P_a* for τ = +, and P_a for τ = −, with (P_a)_IJ = h_Ia h*_Ja.</summary>
    public TMatrix Flip;

    /// <summary>(K_a)_IJ = (F_a*)_IJ M_I M_J.</summary>
    public TMatrix Keep;

    public T FlipTrace;
    public T KeepTrace;
}

/// <summary>
/// The constant matrices that one helicity τ sees, in the <see cref="WorkingBasis"/> and in every lane.
/// </summary>
internal unsafe struct Helicity<TMatrix, T>
    where TMatrix : unmanaged, IHermitian<TMatrix, T>
    where T : unmanaged, ILanes<T>
{
    public InlineArray3<CouplingMatrices<TMatrix, T>> OfFlavour;

    /// <summary>It follows the flavours, so that a loop can run over either.</summary>
    public CouplingMatrices<TMatrix, T> Total;

    /// <summary>diag(M_I²), less a multiple of the unit matrix.</summary>
    public TMatrix MassSq;

    /// <summary>τ.</summary>
    public T Sign;

    public void Set(SterileModel model, WorkingBasis basis, int τ)
    {
        Sign = τ;
        Total = default;
        Span<Complex> flip = stackalloc Complex[model.States];
        Span<Complex> keep = stackalloc Complex[model.States];
        for (int a = 0; a < SterileModel.Flavours; a++)
        {
            for (int i = 0; i < model.States; i++)
            {
                flip[i] = τ > 0 ? Complex.Conjugate(model.Coupling(i, a)) : model.Coupling(i, a);
                keep[i] = model.Mass(i) * Complex.Conjugate(flip[i]);
            }

            OfFlavour[a] = WithTraces(Outer(flip, basis, τ), Outer(keep, basis, τ));
            Total = WithTraces(Total.Flip + OfFlavour[a].Flip, Total.Keep + OfFlavour[a].Keep);
        }

        MassSq = default;
        Span<Complex> state = stackalloc Complex[model.States];
        for (int i = 0; i < model.States; i++)
        {
            state.Clear();
            state[i] = 1;
            MassSq = TMatrix.AddScaled(MassSq, model.Masses.SquareOffset(i), Outer(state, basis, τ));
        }
    }

    private static CouplingMatrices<TMatrix, T> WithTraces(in TMatrix flip, in TMatrix keep) =>
        new()
        {
            Flip = flip,
            Keep = keep,
            FlipTrace = TMatrix.Trace(flip),
            KeepTrace = TMatrix.Trace(keep),
        };

    /// <summary>The matrix v v†, for a vector v in the mass basis.</summary>
    private static TMatrix Outer(ReadOnlySpan<Complex> vector, WorkingBasis basis, int τ)
    {
        Span<Complex> rotated = stackalloc Complex[vector.Length];
        Span<double> components = stackalloc double[TMatrix.Size];
        basis.Rotate(vector, τ, rotated);
        HermitianBasis.OuterProduct(rotated, components);
        TMatrix matrix = default;
        for (int c = 0; c < components.Length; c++)
        {
            ((T*)&matrix)[c] = components[c];
        }

        return matrix;
    }
}
