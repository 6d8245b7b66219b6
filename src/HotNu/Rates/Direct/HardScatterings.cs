using System.Runtime.Intrinsics;
using HotNu.Numerics;
using static HotNu.Plasma.Statistics;

namespace HotNu.Rates;

/// <summary>
/// The hard part of the 2 ↔ 2 scatterings of arXiv:1703.06087, per unit h_t² and g₁² + 3g₂². It does not depend
/// on T. Each <see cref="Dual"/> holds Q and its derivatives R and S by μ_a and μ_Y. Units: T = 1.
/// </summary>
internal readonly record struct HardScatterings(Dual Top, Dual Gauge)
{
    /// <summary>Energy transfers further than this outside [0, k] are Boltzmann suppressed.</summary>
    private const double Reach = 40;

    private const double Tolerance = 1e-6;

    private static readonly Dual MuL = new(0, 1, -0.5);
    private static readonly Dual MuH = new(0, 0, 0.5);

    public Vector512<double> Packed =>
        Vector512.Create(Top.Value, Top.ByFirst, Top.BySecond, Gauge.Value, Gauge.ByFirst, Gauge.BySecond, 0, 0);

    public static HardScatterings Unpack(Vector512<double> v) => new(new(v[0], v[1], v[2]), new(v[3], v[4], v[5]));

    public static HardScatterings At(double k)
    {
        // Pairing q₀ = k ± d takes the principal value that the gauge part of S needs at q₀ = k.
        Vector512<double> Paired(double d) =>
            OverQ(q => SChannel(k, k + d, q), Math.Abs(k - d), k + d)
            + OverQ(q => TChannel(k, k - d, q), Math.Abs(k - d), k + d);

        Vector512<double> integral = Quadrature.Integrate(Paired, 0, k + Reach, Tolerance, k, 2 * k, k + 1, k + 6);

        // The subtracted soft exchange falls only as a power, so its tail below q₀ = −Reach is added in closed form.
        Vector512<double> tail = new HardScatterings(0, -SoftLeptons(k) * Math.Log(1 + 2 * k / Reach)).Packed;
        return Unpack((integral + tail) / (2 * Math.Pow(4 * Math.PI, 3) * k * k));
    }

    /// <summary>Integrates over q through q = from·(to/from)^s(t), whose flat ends tame the logarithms there.</summary>
    private static Vector512<double> OverQ(Func<double, HardScatterings> integrand, double from, double to)
    {
        double span = Math.Log(to / from);
        Vector512<double> Mapped(double t)
        {
            double q = from * Math.Exp(span * t * t * (3 - 2 * t));
            return integrand(q).Packed * (q * span * 6 * t * (1 - t));
        }

        return Quadrature.Fixed(Mapped, 0, 1);
    }

    private static HardScatterings SChannel(double k, double q0, double q)
    {
        (double plus, double minus, double aPlus, double aMinus, double β, Dual nTop, Dual nGauge) = Kinematics(
            k,
            q0,
            q
        );
        Dual top = 6 * nTop * (q + 2 * (L1F(plus - 0.5 * MuH) - L1F(minus - 0.5 * MuH)));
        Dual gauge =
            -nGauge
            * (
                q / 2
                + aPlus * (L1F(plus - MuL) - L1B(minus))
                - aMinus * (L1F(minus - MuL) - L1B(plus))
                - β * (L2F(plus - MuL) - L2F(minus - MuL) + L2B(minus) - L2B(plus))
            );
        return new(top, gauge);
    }

    private static HardScatterings TChannel(double k, double q0, double q)
    {
        (double plus, double minus, double aPlus, double aMinus, double β, Dual nTop, Dual nGauge) = Kinematics(
            k,
            q0,
            q
        );
        Dual top = 12 * nTop * (L1F(-minus + 0.5 * MuH) - L1F(plus - 0.5 * MuH));
        Dual gauge =
            nGauge
            * (
                aPlus * (L1F(plus - MuL) - L1B(-minus))
                - aMinus * (L1F(-minus + MuL) - L1B(plus))
                + β * (L2B(-minus) + L2B(plus) - L2F(plus - MuL) - L2F(-minus + MuL))
            );
        double softHiggs = q0 > 0 ? (Math.PI * Math.PI / k - k) / (4 * (k - q0) * (k - q0)) : 0;
        return new(top, gauge - SoftLeptons(k) * (1 / (q * q)) - new Dual(0, 0, softHiggs));
    }

    /// <summary>The residue of the 1/q² from soft lepton exchange, which <see cref="TwoToTwo"/> restores resummed.</summary>
    public static Dual SoftLeptons(double k) => (NF(MuL) + NB(k - MuH)) * (k * Math.PI * Math.PI);

    private static (
        double Plus,
        double Minus,
        double APlus,
        double AMinus,
        double Beta,
        Dual NTop,
        Dual NGauge
    ) Kinematics(double k, double q0, double q)
    {
        double plus = (q0 + q) / 2,
            minus = (q0 - q) / 2;
        return (
            plus,
            minus,
            (k - minus) / q,
            (plus - k) / q,
            (2 * k - q0) / (q * q),
            NB(q0 - MuH) + NF(q0 - k + MuL),
            NF(MuL - q0) + NB(k - q0 - MuH)
        );
    }
}
