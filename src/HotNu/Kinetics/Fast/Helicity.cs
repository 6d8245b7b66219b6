using System.Numerics;
using System.Runtime.CompilerServices;
using HotNu.Model;
using HotNu.Numerics.Matrices;
using HotNu.Numerics.Simd;

namespace HotNu.Kinetics.Fast;

/// <summary>The constant matrices that one helicity τ sees, in the <see cref="WorkingBasis"/> and the same in every lane.</summary>
internal unsafe struct Helicity<TMatrix, T>
    where TMatrix : unmanaged, IHermitian<TMatrix, T>
    where T : unmanaged, ILanes<T>
{
    public T Sign;

    /// <summary>F_a = P_a* for τ = +, and P_a for τ = −, with (P_a)_IJ = h_Ia h*_Ja.</summary>
    public InlineArray3<TMatrix> Flip;

    /// <summary>(K_a)_IJ = (F_a*)_IJ M_I M_J.</summary>
    public InlineArray3<TMatrix> Keep;

    public TMatrix TotalFlip,
        TotalKeep;

    /// <summary>diag(M_I²), less a multiple of the unit matrix.</summary>
    public TMatrix MassSq;

    public void Set(SterileModel model, WorkingBasis basis, int τ)
    {
        Masses masses = model.Masses;
        Sign = τ;
        TotalFlip = TotalKeep = MassSq = default;
        for (int a = 0; a < SterileModel.Flavours; a++)
        {
            int flavour = a;
            Complex H(int i) => τ > 0 ? Complex.Conjugate(model.Coupling(i, flavour)) : model.Coupling(i, flavour);
            TotalFlip += Flip[a] = Outer(basis.Components(H, τ));
            TotalKeep += Keep[a] = Outer(basis.Components(i => masses[i] * Complex.Conjugate(H(i)), τ));
        }

        for (int i = 0; i < model.States; i++)
        {
            int state = i;
            MassSq = TMatrix.AddScaled(
                MassSq,
                masses.SquareOffset(i),
                Outer(basis.Components(j => j == state ? 1 : 0, τ))
            );
        }
    }

    /// <summary>The matrix v v†.</summary>
    private static TMatrix Outer(Complex[] v)
    {
        double[] components = HermitianBasis.Components(v.Length, (i, j) => v[i] * Complex.Conjugate(v[j]));
        TMatrix matrix = default;
        for (int c = 0; c < components.Length; c++)
        {
            ((T*)&matrix)[c] = components[c];
        }

        return matrix;
    }
}
