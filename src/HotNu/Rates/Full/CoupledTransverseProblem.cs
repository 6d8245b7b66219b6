using System.Numerics;
using HotNu.Numerics.Matrices;
using HotNu.Numerics.Simd;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Rates;

/// <summary>
/// <see cref="TransverseProblem"/> for channels that mix, so that κ², R and Z are matrices. It solves one splitting in
/// each lane. See docs/rates.md, "Three channels". Units: T = 1.
/// </summary>
internal static class CoupledTransverseProblem<TChannels, TMatrix>
    where TChannels : IChannels<TMatrix>
    where TMatrix : struct, IComplexSymmetric<TMatrix>
{
    /// <summary>‖κ‖y at the start and at the end.</summary>
    private const double StartPhase = 18,
        EndPhase = 2e-4;

    /// <summary>The half-lengths of the steps, in nodes of ln y. Every lane takes them from its own start.</summary>
    private static readonly int[] HalfSteps = [.. PlanSteps()];

    /// <param name="table">Γ(y) at the nodes.</param>
    /// <param name="massSq">d_i, for each channel.</param>
    /// <param name="b"><see cref="Splitting.B"/>.</param>
    public static (Wide G, Wide F) Solve(ChannelWidths[] table, ReadOnlySpan<Wide> massSq, Wide b)
    {
        Span<int> startNodes = stackalloc int[Wide.Count];
        FindStart(table, massSq, b, startNodes);

        LaneWidths widths = default;
        widths.Gather(table, startNodes, 0);
        (TMatrix κSq, Wide ySq) = (TChannels.KappaSq(massSq, b, widths), widths.YSq);
        (TMatrix r, TMatrix z) = Start(κSq, ySq, b);
        int inward = 0;
        foreach (int half in HalfSteps)
        {
            widths.Gather(table, startNodes, inward += half);
            (TMatrix κSqMiddle, Wide ySqMiddle) = (TChannels.KappaSq(massSq, b, widths), widths.YSq);
            widths.Gather(table, startNodes, inward += half);
            (TMatrix κSqEnd, Wide ySqEnd) = (TChannels.KappaSq(massSq, b, widths), widths.YSq);

            double h = -2 * half * ChannelWidths.LogY.Spacing;
            Wide one = Wide.One;

            // The classical Runge-Kutta method for R' = κ²y² − R².
            TMatrix r1 = TMatrix.Riccati(ySq, κSq, one, r);
            TMatrix r2 = TMatrix.Riccati(ySqMiddle, κSqMiddle, one, TMatrix.Plus(r, h / 2, r1));
            TMatrix r3 = TMatrix.Riccati(ySqMiddle, κSqMiddle, one, TMatrix.Plus(r, h / 2, r2));
            TMatrix r4 = TMatrix.Riccati(ySqEnd, κSqEnd, one, TMatrix.Plus(r, h, r3));
            r = TMatrix.Plus(TMatrix.Plus(r, h / 6, TMatrix.Plus(r1, 1, r4)), h / 3, TMatrix.Plus(r2, 1, r3));

            // The same for Z' = κ² − y²Z².
            TMatrix z1 = TMatrix.Riccati(one, κSq, ySq, z);
            TMatrix z2 = TMatrix.Riccati(one, κSqMiddle, ySqMiddle, TMatrix.Plus(z, h / 2, z1));
            TMatrix z3 = TMatrix.Riccati(one, κSqMiddle, ySqMiddle, TMatrix.Plus(z, h / 2, z2));
            TMatrix z4 = TMatrix.Riccati(one, κSqEnd, ySqEnd, TMatrix.Plus(z, h, z3));
            z = TMatrix.Plus(TMatrix.Plus(z, h / 6, TMatrix.Plus(z1, 1, z4)), h / 3, TMatrix.Plus(z2, 1, z3));

            (κSq, ySq) = (κSqEnd, ySqEnd);
        }

        return (
            G: -b * TChannels.ImaginaryProjection(TMatrix.Inverse(r)) / (2 * Math.PI),
            F: b * TChannels.ImaginaryProjection(z) / (2 * Math.PI)
        );
    }

    /// <summary>Short steps keep the method stable where ‖κ‖y is large, and little happens where it is small.</summary>
    private static IEnumerable<int> PlanSteps()
    {
        double spacing = ChannelWidths.LogY.Spacing;
        for (double phase = StartPhase; phase > EndPhase; )
        {
            double longest = phase > 0.3 ? Math.Min(0.7 / phase, 0.13) : 0.37;
            int half = Math.Max(1, (int)(longest / (2 * spacing)));
            phase *= Math.Exp(-2 * half * spacing);
            yield return half;
        }
    }

    /// <summary>The last node at which ‖κ‖y is below <see cref="StartPhase"/>, by bisection.</summary>
    private static void FindStart(ChannelWidths[] table, ReadOnlySpan<Wide> massSq, Wide b, Span<int> startNodes)
    {
        Wide largestMassSq = Wide.Zero;
        foreach (Wide channel in massSq)
        {
            largestMassSq = Vector.Max(largestMassSq, Vector.Abs(channel));
        }

        for (int lane = 0; lane < startNodes.Length; lane++)
        {
            (int low, int high) = (0, table.Length);
            while (high - low > 1)
            {
                int middle = (low + high) / 2;
                double κSqNorm = largestMassSq[lane] + Math.Abs(b[lane]) * table[middle].Norm;
                (low, high) = κSqNorm * table[middle].YSq > StartPhase * StartPhase ? (low, middle) : (middle, high);
            }

            startNodes[lane] = low;
        }
    }

    /// <summary>
    /// The solution for a constant κ: R = −x K₁/K₀ and y²Z = −x K₀/K₁ at x = κy. The Padé forms
    /// x K₁/K₀ = x + 1/2 − 1/(8x + 8) and x K₀/K₁ = x − 1/2 + 3/(8x + 8) hold within 2 % down to x = 1, and to 1/x⁴.
    /// </summary>
    private static (TMatrix R, TMatrix Z) Start(in TMatrix κSq, Wide ySq, Wide b)
    {
        TMatrix x = Root(TMatrix.Scaled(new(ySq, Wide.Zero), κSq), b);
        TMatrix pole = TMatrix.Inverse(TMatrix.Plus(x, 1, TMatrix.Identity));
        TMatrix sWave = TMatrix.Plus(TMatrix.Plus(x, 0.5, TMatrix.Identity), -1.0 / 8, pole);
        TMatrix pWave = TMatrix.Plus(TMatrix.Plus(x, -0.5, TMatrix.Identity), 3.0 / 8, pole);
        return (TMatrix.Scaled(new(-Wide.One, Wide.Zero), sWave), TMatrix.Scaled(new(-1 / ySq, Wide.Zero), pWave));
    }

    /// <summary>
    /// The root of κ²y² that belongs to decaying or outgoing waves, by the iteration of Denman and Beavers. A factor
    /// i·sgn(b) first turns the eigenvalues into the right half-plane, away from the cut.
    /// </summary>
    private static TMatrix Root(in TMatrix square, Wide b)
    {
        const double TypicalRoot = StartPhase / 4;
        const int Iterations = 8;
        Wide sign = Vector.CopySign(Wide.One, b);
        WideComplex half = new(new(0.5), Wide.Zero);
        TMatrix root = TMatrix.Scaled(new(Wide.Zero, sign / (TypicalRoot * TypicalRoot)), square);
        TMatrix inverseRoot = TMatrix.Identity;
        for (int i = 0; i < Iterations; i++)
        {
            TMatrix next = TMatrix.Scaled(half, TMatrix.Plus(root, 1, TMatrix.Inverse(inverseRoot)));
            inverseRoot = TMatrix.Scaled(half, TMatrix.Plus(inverseRoot, 1, TMatrix.Inverse(root)));
            root = next;
        }

        WideComplex turnBack = new Wide(TypicalRoot / Math.Sqrt(2)) * new WideComplex(Wide.One, -sign);
        return TMatrix.Scaled(turnBack, root);
    }
}
