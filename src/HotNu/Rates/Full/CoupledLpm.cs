using System.Runtime.Intrinsics;
using HotNu.Numerics;
using HotNu.Numerics.Matrices;
using HotNu.Numerics.Simd;
using HotNu.Plasma;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Rates;

/// <summary>
/// <see cref="Lpm"/> for "full", from 100 GeV up: with three channels in the broken phase, and one in the symmetric
/// phase. See docs/rates.md, "Three channels". Units: T = 1.
/// </summary>
internal sealed class CoupledLpm(ThermalMasses masses)
{
    private readonly ChannelWidths[] widths = ChannelWidths.AtNodes(masses);
    private readonly Boson[] scalars = masses.FlooredScalars(new Boson[3]).ToArray();

    public MasslessRates Massless(double k, HardScatterings hard) =>
        MasslessRates.At(masses, k, Resummed(k, mass: 0), hard, scalars);

    public RateCoefficients Resummed(double ω, double mass)
    {
        // The exact decay cancels most of the result without a mass, and with a large one. Those need more digits.
        double tolerance = mass is 0 or > 3 ? 4e-4 : 2e-3;

        // With a mass the integrand has a peak of width m_i² ω/m² next to ω₂ = 0. So |ω₂| = scale·sinh u.
        double lightest = scalars.Min(scalar => scalar.MassSq);
        double scale = Math.Min(1, ω * Math.Min(1, lightest / (mass * mass)));
        double U(double ω2) => Math.Asinh(Math.Abs(ω2) / scale);

        // Pairing ω₂ of both signs takes the principal value that S needs at ω₂ = 0.
        void Paired(ReadOnlySpan<double> u, Span<Vector512<double>> values)
        {
            Span<double> ω2 = stackalloc double[u.Length];
            for (int i = 0; i < u.Length; i++)
            {
                ω2[i] = scale * Math.Sinh(u[i]);
            }

            values.Clear();
            AddIntegrand(ω, mass, ω2, sign: 1, values);
            if (ω2[0] < Splitting.Reach)
            {
                AddIntegrand(ω, mass, ω2, sign: -1, values);
            }

            for (int i = 0; i < u.Length; i++)
            {
                values[i] *= Math.Sqrt(scale * scale + ω2[i] * ω2[i]);
            }
        }

        List<double> edges = [U(ω), U(ω + 4)];
        foreach (Boson scalar in scalars)
        {
            (double first, double second) = Splitting.Thresholds(ω, mass, masses.LeptonSq, scalar.MassSq);
            edges.AddRange(U(first), U(second));
        }

        return RateCoefficients.Unpack(
            Quadrature.IntegrateBatches(Paired, 0, U(ω + Splitting.Reach), tolerance, [.. edges])
        );
    }

    private void AddIntegrand(double ω, double mass, ReadOnlySpan<double> ω2, int sign, Span<Vector512<double>> sums)
    {
        Span<Wide> massSq = stackalloc Wide[scalars.Length];
        Span<Splitting> splittings = stackalloc Splitting[Wide.Count];
        Wide b = default;
        for (int first = 0; first < ω2.Length; first += Wide.Count)
        {
            for (int lane = 0; lane < Wide.Count; lane++)
            {
                splittings[lane] = new(ω, mass, sign * ω2[Math.Min(first + lane, ω2.Length - 1)]);
                b.Lane(lane) = splittings[lane].B;
                for (int channel = 0; channel < scalars.Length; channel++)
                {
                    massSq[channel].Lane(lane) = splittings[lane].MassSq(masses.LeptonSq, scalars[channel].MassSq);
                }
            }

            (Wide g, Wide f) = masses.IsBroken
                ? CoupledTransverseProblem<ThreeChannels, ComplexSymmetric3>.Solve(widths, massSq, b)
                : CoupledTransverseProblem<OneChannel, ComplexSymmetric1>.Solve(widths, massSq, b);
            for (int lane = 0; lane < Math.Min(Wide.Count, ω2.Length - first); lane++)
            {
                sums[first + lane] += splittings[lane].Integrand(new(g[lane], f[lane])).Packed;
            }
        }
    }
}
