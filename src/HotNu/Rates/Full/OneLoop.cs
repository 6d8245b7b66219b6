using System.Runtime.Intrinsics;
using HotNu.Numerics;
using static HotNu.Plasma.Statistics;

namespace HotNu.Rates;

/// <summary>
/// P_σ, the thermal real part of the loop of a massless lepton and a boson of squared mass t. Its imaginary part is
/// <see cref="TwoBodyDecay.J"/>. See docs/rates.md, "One loop". Units: T = 1.
/// </summary>
internal sealed class OneLoop
{
    /// <summary>Loop momenta beyond this are Boltzmann suppressed.</summary>
    private const double Reach = 40;

    /// <summary>The longest panel, in ln p.</summary>
    private const double LongestPanel = 4;

    private readonly double k;
    private readonly double massSq;
    private readonly double t;
    private readonly double ω;
    private readonly double sum;
    private readonly double difference;

    private OneLoop(double k, double mass, double t)
    {
        (this.k, massSq, this.t) = (k, mass * mass, t);
        ω = double.Hypot(k, mass);
        sum = ω + k;
        difference = massSq / sum;
    }

    public static (double Plus, double Minus) P(double k, double mass, double t) => new OneLoop(k, mass, t).Integrate();

    /// <summary>
    /// The principal values of ∫dz/(a + bz) and ∫dz z/(a + bz) over [−1, 1]. The caller forms a ± b without
    /// cancellation.
    /// </summary>
    private static (double Zeroth, double First) OverAngles(double b, double aPlusB, double aMinusB)
    {
        double a = (aPlusB + aMinusB) / 2;
        double u = b / a,
            uSq = u * u;
        if (uSq < 1e-3)
        {
            double series = 1.0 / 3 + uSq * (1.0 / 5 + uSq * (1.0 / 7 + uSq / 9));
            return (2 * (1 + uSq * series) / a, -2 * u * series / a);
        }

        double zeroth = ActiveNeutrino.LogModulus(aPlusB / aMinusB) / b;
        return (zeroth, (2 - a * zeroth) / b);
    }

    private (double Plus, double Minus) Integrate()
    {
        // The logarithms are singular at the ends of the range of p in which all three particles can be on shell.
        double[] features =
        [
            Math.Abs(massSq - t) / (2 * sum),
            Math.Abs(massSq - t) / (2 * difference),
            Math.Abs(sum - t / sum) / 2,
            Math.Abs(difference - t / difference) / 2,
            Math.Sqrt(t),
            1.5,
            8,
        ];
        double scale = features.Where(p => p > 1e-12).Min();
        double U(double p) => Math.Asinh(p / scale);
        Vector512<double> Integrand(double u)
        {
            double p = scale * Math.Sinh(u);
            return Math.Sqrt(scale * scale + p * p) * (OnLeptons(p) + OnBosons(p));
        }

        Vector512<double> integral = default;
        foreach ((double from, double to) in Quadrature.Panels(0, U(Reach), Array.ConvertAll(features, U)))
        {
            int parts = (int)Math.Ceiling((to - from) / LongestPanel);
            double length = (to - from) / parts;
            for (int part = 0; part < parts; part++)
            {
                integral += Quadrature.SingularAtEnds(Integrand, from + part * length, from + (part + 1) * length);
            }
        }

        integral /= 8 * Math.PI * Math.PI;
        return (integral[0], integral[1]);
    }

    /// <summary>p n_F Σ_r ∫dz r p (1 − σz)/(m² − t − 2rp (ω − kz)), for σ = + and −.</summary>
    private Vector512<double> OnLeptons(double p)
    {
        (double plus, double minus) = (0, 0);
        for (int r = -1; r <= 1; r += 2)
        {
            (double zeroth, double first) = OverAngles(
                b: 2 * r * p * k,
                aPlusB: massSq - t - 2 * r * p * difference,
                aMinusB: massSq - t - 2 * r * p * sum
            );
            plus += r * (zeroth - first);
            minus += r * (zeroth + first);
        }

        return p * p * NF(p) * Vector512.Create(plus, minus, 0, 0, 0, 0, 0, 0);
    }

    /// <summary>−p²/E n_B Σ_r ∫dz [ω − σk − r (E − σpz)]/(m² + t − 2r (Eω − pkz)), for σ = + and −.</summary>
    private Vector512<double> OnBosons(double p)
    {
        double energy = Math.Sqrt(p * p + t);
        double backward = energy * ω + p * k;
        double forward = (massSq * p * p + t * ω * ω) / backward;
        (double plus, double minus) = (0, 0);
        for (int r = -1; r <= 1; r += 2)
        {
            (double zeroth, double first) = OverAngles(
                b: 2 * r * p * k,
                aPlusB: massSq + t - 2 * r * forward,
                aMinusB: massSq + t - 2 * r * backward
            );
            plus += (difference - r * energy) * zeroth + r * p * first;
            minus += (sum - r * energy) * zeroth - r * p * first;
        }

        return -p * p / energy * NB(energy) * Vector512.Create(plus, minus, 0, 0, 0, 0, 0, 0);
    }
}
