using System.Numerics;
using System.Runtime.CompilerServices;
using HotNu.Model;
using HotNu.Numerics.Matrices;
using HotNu.Numerics.Simd;

namespace HotNu.Kinetics.Fast;

/// <summary>The constant matrices that one helicity τ sees, the same in every lane.</summary>
internal unsafe struct Helicity<TMatrix, T>
    where TMatrix : unmanaged, IHermitian<TMatrix, T>
    where T : unmanaged, ILanes<T>
{
    public T Sign;

    /// <summary>F_a = P_a* for τ = +, and P_a for τ = −, with (P_a)_IJ = h_Ia h*_Ja.</summary>
    public InlineArray3<TMatrix> Flip;

    /// <summary>(K_a)_IJ = (F_a*)_IJ M_I M_J.</summary>
    public InlineArray3<TMatrix> Keep;

    public TMatrix TotalFlip, TotalKeep;

    /// <summary>diag(M_I²), less a multiple of the unit matrix that makes it small for the closest pair.</summary>
    public TMatrix MassSq;

    public void Set(SterileModel model, int τ)
    {
        Masses masses = model.Masses;
        Sign = τ;
        TotalFlip = TotalKeep = default;
        for (int a = 0; a < SterileModel.Flavours; a++)
        {
            int flavour = a;
            Complex F(int i, int j) => τ > 0 ? model.Product(flavour, j, i) : model.Product(flavour, i, j);
            Flip[a] = Broadcast(model.States, F);
            Keep[a] = Broadcast(model.States, (i, j) => F(j, i) * (masses[i] * masses[j]));
            TotalFlip += Flip[a];
            TotalKeep += Keep[a];
        }

        MassSq = Broadcast(model.States, (i, j) => i == j ? masses.SquareDifference(i, masses.ClosestPair.I) : 0);
    }

    private static TMatrix Broadcast(int states, Func<int, int, Complex> element)
    {
        double[] components = HermitianBasis.Components(states, element);
        TMatrix matrix = default;
        for (int c = 0; c < components.Length; c++)
        {
            ((T*)&matrix)[c] = components[c];
        }

        return matrix;
    }
}
