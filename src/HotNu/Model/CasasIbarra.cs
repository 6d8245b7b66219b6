using System.Numerics;

namespace HotNu.Model;

/// <summary>Yukawa couplings that give the observed neutrino masses, appendix B.</summary>
internal static class CasasIbarra
{
    /// <summary>Eq. (B.19): h = −i √M R √m U† √2/v, where R has a row per sterile and a column per light state.</summary>
    public static Complex[,] Couplings(
        Masses masses,
        Complex[,] r,
        double[] lightMasses,
        Complex[,] pmns,
        double vev = SterileModel.Vev
    )
    {
        var h = new Complex[masses.Count, SterileModel.Flavours];
        for (int i = 0; i < masses.Count; i++)
        {
            for (int a = 0; a < SterileModel.Flavours; a++)
            {
                for (int j = 0; j < lightMasses.Length; j++)
                {
                    h[i, a] +=
                        -Complex.ImaginaryOne
                        * Math.Sqrt(2 * masses[i] * lightMasses[j])
                        / vev
                        * r[i, j]
                        * Complex.Conjugate(pmns[a, j]);
                }
            }
        }

        return h;
    }

    /// <summary>R P of eqs. (B.18) to (B.20): two states rotate the two massive light ones.</summary>
    public static Complex[,] TwoStates(Complex z, Ordering ordering)
    {
        Complex cos = Complex.Cos(z),
            sin = Complex.Sin(z);
        return ordering == Ordering.Normal
            ? new[,]
            {
                { 0, cos, sin },
                { 0, -sin, cos },
            }
            : new[,]
            {
                { cos, sin, 0 },
                { -sin, cos, 0 },
            };
    }

    /// <summary>R = R₂₃ R₁₃ R₁₂, each with +sin at (i, j).</summary>
    public static Complex[,] ThreeStates(Complex z12, Complex z13, Complex z23)
    {
        Complex[,] r =
        {
            { 1, 0, 0 },
            { 0, 1, 0 },
            { 0, 0, 1 },
        };
        foreach ((int i, int j, Complex z) in new[] { (0, 1, z12), (0, 2, z13), (1, 2, z23) })
        {
            Complex cos = Complex.Cos(z),
                sin = Complex.Sin(z);
            for (int column = 0; column < 3; column++)
            {
                (r[i, column], r[j, column]) = (
                    cos * r[i, column] + sin * r[j, column],
                    cos * r[j, column] - sin * r[i, column]
                );
            }
        }

        return r;
    }

    /// <summary>The total mixing of two states is U² = Slope · cosh(2 Im z) + Offset.</summary>
    public static (double Slope, double Offset) MixingLaw(Masses masses, double reZ, OscillationData data, double vev)
    {
        double[] light = data.LightMasses(0);
        (double lower, double upper) = data.Ordering == Ordering.Normal ? (light[1], light[2]) : (light[0], light[1]);
        double scale = SterileModel.Vev * SterileModel.Vev / (2 * vev * vev);
        return (
            scale * (1 / masses[0] + 1 / masses[1]) * (lower + upper),
            scale * (1 / masses[0] - 1 / masses[1]) * (lower - upper) * Math.Cos(2 * reZ)
        );
    }
}
