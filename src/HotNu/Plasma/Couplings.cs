using System.Runtime.Intrinsics;
using HotNu.Numerics;

namespace HotNu.Plasma;

/// <summary>Standard Model couplings at the scale πT, from one-loop running.</summary>
internal readonly record struct Couplings(double G1Sq, double G2Sq, double TopSq, double Lambda)
{
    public const double ZMass = 91.19;
    public const double G2SqAtZ = 0.425;

    private static readonly Vector512<double> AtZ = Vector512.Create(0.128, G2SqAtZ, 1.482, 0.967, 0.145, 0, 0, 0);
    private static readonly Axis LogScale = new(Math.Log(ZMass), Math.Log(Math.PI * Temperatures.Highest), 500);
    private static readonly Vector512<double>[] Running = Run();

    /// <summary>g₁² + 3 g₂².</summary>
    public double GSq => G1Sq + 3 * G2Sq;

    public static Couplings At(double temperature)
    {
        (int i, double w0, double w1, double w2, double w3) = LogScale.StencilAt(Math.Log(Math.PI * temperature));
        Vector512<double> c = w0 * Running[i] + w1 * Running[i + 1] + w2 * Running[i + 2] + w3 * Running[i + 3];
        return new(c[0], c[1], c[3], c[4]);
    }

    /// <summary>d/d ln(scale) of g₁², g₂², g₃², h_t² and λ.</summary>
    private static Vector512<double> Beta(Vector512<double> c)
    {
        double g1 = c[0],
            g2 = c[1],
            g3 = c[2],
            ht = c[3],
            λ = c[4];
        return Vector512.Create(
                41.0 / 6 * g1 * g1,
                -19.0 / 6 * g2 * g2,
                -7 * g3 * g3,
                ht * (4.5 * ht - 8 * g3 - 2.25 * g2 - 17.0 / 12 * g1),
                3.0 / 16 * (g1 * g1 + 2 * g1 * g2 + 3 * g2 * g2)
                    - 1.5 * λ * (g1 + 3 * g2)
                    + 12 * λ * λ
                    + 6 * λ * ht
                    - 3 * ht * ht,
                0,
                0,
                0
            ) / (8 * Math.PI * Math.PI);
    }

    private static Vector512<double>[] Run()
    {
        var values = new Vector512<double>[LogScale.Count];
        values[0] = AtZ;
        double h = LogScale.Spacing;
        for (int i = 1; i < values.Length; i++)
        {
            Vector512<double> c = values[i - 1];
            Vector512<double> k1 = Beta(c),
                k2 = Beta(c + h / 2 * k1),
                k3 = Beta(c + h / 2 * k2),
                k4 = Beta(c + h * k3);
            values[i] = c + h / 6 * (k1 + 2 * k2 + 2 * k3 + k4);
        }

        return values;
    }
}
