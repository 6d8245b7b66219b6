using System.Numerics;
using System.Runtime.CompilerServices;
using HotNu.Numerics.Matrices;
using HotNu.Numerics.Simd;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Rates;

/// <summary>The pairs of a lepton and a scalar that a sterile neutrino splits into: one, or three that mix.</summary>
internal interface IChannels<TMatrix>
    where TMatrix : struct, IComplexSymmetric<TMatrix>
{
    /// <summary>κ² = diag(d_i) − i b Γ(y).</summary>
    static abstract TMatrix KappaSq(ReadOnlySpan<Wide> massSq, Wide b, in LaneWidths widths);

    /// <summary>Im e·Xe, where e holds the sterile neutrino's couplings to the pairs.</summary>
    static abstract Wide ImaginaryProjection(in TMatrix x);
}

/// <summary>The symmetric phase.</summary>
internal readonly struct OneChannel : IChannels<ComplexSymmetric1>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexSymmetric1 KappaSq(ReadOnlySpan<Wide> massSq, Wide b, in LaneWidths widths) =>
        new(new(massSq[0], -b * widths.Neutral));

    public static Wide ImaginaryProjection(in ComplexSymmetric1 x) => x.Value.Im;
}

/// <summary>The broken phase: ν h, ν G⁰ and e G⁺, with e = (1, 1, √2)/2.</summary>
internal readonly struct ThreeChannels : IChannels<ComplexSymmetric3>
{
    public static ComplexSymmetric3 KappaSq(ReadOnlySpan<Wide> massSq, Wide b, in LaneWidths widths)
    {
        WideComplex byW = new(Wide.Zero, -b * widths.ByW);
        return new()
        {
            M11 = new(massSq[0], -b * widths.Neutral),
            M22 = new(massSq[1], -b * widths.Neutral),
            M33 = new(massSq[2], -b * widths.Charged),
            M12 = new(Wide.Zero, -b * widths.ByZ),
            M13 = byW,
            M23 = byW,
        };
    }

    public static Wide ImaginaryProjection(in ComplexSymmetric3 x)
    {
        Wide diagonal = x.M11.Im + x.M22.Im + 2 * x.M33.Im;
        Wide offDiagonal = x.M12.Im + Math.Sqrt(2) * (x.M13.Im + x.M23.Im);
        return (diagonal + 2 * offDiagonal) / 4;
    }
}

/// <summary><see cref="ChannelWidths"/> at a different y in each lane.</summary>
internal struct LaneWidths
{
    public Wide YSq,
        Neutral,
        Charged,
        ByZ,
        ByW;

    public void Gather(ChannelWidths[] table, ReadOnlySpan<int> startNodes, int nodesInward)
    {
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            ref ChannelWidths widths = ref table[Math.Max(startNodes[lane] - nodesInward, 0)];
            YSq.Lane(lane) = widths.YSq;
            Neutral.Lane(lane) = widths.Neutral;
            Charged.Lane(lane) = widths.Charged;
            ByZ.Lane(lane) = widths.ByZ;
            ByW.Lane(lane) = widths.ByW;
        }
    }
}
