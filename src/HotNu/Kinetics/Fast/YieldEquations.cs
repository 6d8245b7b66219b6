using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using HotNu.Model;
using HotNu.Numerics;
using HotNu.Numerics.Matrices;
using HotNu.Plasma;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// The Radau stages of (Y_a − Y_B/3)' = force_a and Y_B' = F_diff/2, eqs. (2.17) to (2.20), once the modes are
/// eliminated: twelve linear equations for the changes of the four yields at the three stages.
/// </summary>
[SkipLocalsInit]
internal static unsafe class YieldEquations
{
    /// <summary>The potentials μ_e, μ_μ, μ_τ and μ_Y at each stage.</summary>
    public const int Inputs = Radau.Stages * Yields.Count;

    /// <summary>The force on each flavour at each stage.</summary>
    public const int Outputs = Radau.Stages * SterileModel.Flavours;

    private static readonly Potentials[] PerYield =
    [
        Potentials.Of(new(1, 0, 0, 0), 1),
        Potentials.Of(new(0, 1, 0, 0), 1),
        Potentials.Of(new(0, 0, 1, 0), 1),
        Potentials.Of(new(0, 0, 0, 1), 1),
    ];

    /// <summary>The derivatives of μ_e, μ_μ, μ_τ, μ_Y and μ̃_{B+L} by the four yields, for s/T³ = 1.</summary>
    private static readonly Vector256<double> E = Row(p => p.E),
        Mu = Row(p => p.Mu),
        Tau = Row(p => p.Tau),
        Hypercharge = Row(p => p.Hypercharge),
        BPlusL = Row(p => p.BPlusL);

    /// <summary>Returns the change of the yields over the step, and writes that of the potentials at the stages.</summary>
    public static Yields Solve(
        Stage* stages,
        Potentials* μ,
        double* forces,
        double* forcesByPotentials,
        double* potentialChanges
    )
    {
        Vector256<double>* matrix = stackalloc Vector256<double>[Inputs * Radau.Stages];
        double* changes = stackalloc double[Inputs];
        for (int i = 0; i < Radau.Stages; i++)
        {
            Vector256<double>* row = matrix + i * Yields.Count * Radau.Stages;
            for (int a = 0; a < SterileModel.Flavours; a++, row += Radau.Stages)
            {
                changes[i * Yields.Count + a] = *forces++;
                for (int j = 0; j < Radau.Stages; j++, forcesByPotentials += Yields.Count)
                {
                    double* by = forcesByPotentials;
                    row[j] =
                        Radau.W(i, j) * Unit(a)
                        - stages[j].Expansion.Entropy * (by[0] * E + by[1] * Mu + by[2] * Tau + by[3] * Hypercharge);
                }
            }

            double sphalerons = stages[i].Dx * Sphalerons.ForcePerPotential(stages[i].Expansion) / 2;
            changes[i * Yields.Count + SterileModel.Flavours] = -sphalerons * μ[i].BPlusL;
            for (int j = 0; j < Radau.Stages; j++)
            {
                row[j] = Radau.W(i, j) * Unit(SterileModel.Flavours);
            }

            row[i] += sphalerons * stages[i].Expansion.Entropy * BPlusL;
        }

        TwelveEquations.Solve(matrix, changes);
        var change = (Yields*)changes;
        for (int i = 0; i < Radau.Stages; i++, potentialChanges += Yields.Count)
        {
            var p = Potentials.Of(change[i], stages[i].Expansion.Entropy);
            (potentialChanges[0], potentialChanges[1], potentialChanges[2], potentialChanges[3]) = (
                p.E,
                p.Mu,
                p.Tau,
                p.Hypercharge
            );
        }

        return change[Radau.Stages - 1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Unit(int index) =>
        Vector256.Equals(Vector256<long>.Indices, Vector256.Create((long)index)).AsDouble() & Vector256<double>.One;

    private static Vector256<double> Row(Func<Potentials, double> potential) =>
        Vector256.Create(
            potential(PerYield[0]),
            potential(PerYield[1]),
            potential(PerYield[2]),
            potential(PerYield[3])
        );
}
