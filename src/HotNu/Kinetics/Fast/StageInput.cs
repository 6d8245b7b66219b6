using System.Runtime.CompilerServices;
using HotNu.Model;
using HotNu.Numerics.Matrices;
using HotNu.Numerics.Simd;
using HotNu.Plasma;

namespace HotNu.Kinetics.Fast;

/// <summary>Flavours that have the same rates, so that a sum over them needs only one term.</summary>
internal struct FlavourGroup<TMatrix, T>
    where TMatrix : unmanaged, IHermitian<TMatrix, T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Σ F_a and Σ K_a.</summary>
    public ChannelMatrices<TMatrix, T> Total;

    /// <summary>Σ μ_a F_a and Σ μ_a K_a.</summary>
    public ChannelMatrices<TMatrix, T> TimesPotential;
}

/// <summary>What all modes see at one stage.</summary>
internal unsafe struct StageInput<TMatrix, T>
    where TMatrix : unmanaged, IHermitian<TMatrix, T>
    where T : unmanaged, ILanes<T>
{
    public Couplings<TMatrix, T>* Couplings;

    public InlineArray3<FlavourGroup<TMatrix, T>> Groups;

    /// <summary>μ_e, μ_μ and μ_τ, if the yields stayed as they are at the start of the step.</summary>
    public InlineArray3<T> LeptonPotentials;

    /// <summary>μ_Y, likewise.</summary>
    public T HyperchargePotential;

    /// <summary>One for all flavours, or one for each.</summary>
    public int GroupCount;

    /// <summary>Those of the first group, for each vector of modes.</summary>
    public Coefficients<T>* Coefficients;

    /// <summary>The distance to those of the next flavour, which is zero where one set serves all.</summary>
    public nint FlavourStride;

    public void SetPotentials(in Potentials μ, bool groupForEachFlavour)
    {
        (LeptonPotentials[0], LeptonPotentials[1], LeptonPotentials[2]) = (μ.E, μ.Mu, μ.Tau);
        HyperchargePotential = μ.Hypercharge;
        GroupCount = groupForEachFlavour ? SterileModel.Flavours : 1;
        for (int a = 0; a < SterileModel.Flavours; a++)
        {
            ref readonly ChannelMatrices<TMatrix, T> flavour = ref Couplings->OfFlavour[a];
            if (a < GroupCount)
            {
                Groups[a].Total.Set(1, flavour);
                Groups[a].TimesPotential.Set(LeptonPotentials[a], flavour);
            }
            else
            {
                Groups[0].Total.Add(1, flavour);
                Groups[0].TimesPotential.Add(LeptonPotentials[a], flavour);
            }
        }
    }
}
