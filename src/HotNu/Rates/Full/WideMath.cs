using System.Numerics;
using System.Runtime.CompilerServices;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Rates;

/// <summary>
/// The exponential and the logarithm, to a few units in the last place. Unlike the library's they know no special
/// cases, so they are short enough to be inlined, and the CPU works on several at once.
/// </summary>
internal static class WideMath
{
    private const int MantissaBits = 52;
    private const long ExponentBias = 1023;

    /// <summary>ln 2 in two parts, of which the first has an exact product with any exponent.</summary>
    private const double Ln2High = 0.693145751953125,
        Ln2Low = 1.4286068203094172e-6;

    /// <summary>1.5·2⁵². Adding it rounds a number to an integer, which then stands in the lowest bits.</summary>
    private const double Rounder = 3L << 51;

    /// <summary>e^x = 2ⁿ e^r with |r| ≤ ½ ln 2, and e^r from its Taylor series. For |x| &lt; 700.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide Exp(Wide x)
    {
        Wide shifted = MultiplyAdd(x, new(1 / (Ln2High + Ln2Low)), new(Rounder));
        Wide n = shifted - new Wide(Rounder);
        Wide r = MultiplyAdd(n, new(-Ln2Low), MultiplyAdd(n, new(-Ln2High), x));

        Wide r2 = r * r,
            r4 = r2 * r2;
        Wide low = Cubic(r, r2, 1, 1.0 / 2, 1.0 / 6, 1.0 / 24);
        Wide middle = Cubic(r, r2, 1.0 / 120, 1.0 / 720, 1.0 / 5040, 1.0 / 40320);
        Wide high = Cubic(r, r2, 1.0 / 362880, 1.0 / 3628800, 1.0 / 39916800, 1.0 / 479001600);
        Wide series = MultiplyAdd(r, MultiplyAdd(r4, MultiplyAdd(r4, high, middle), low), Wide.One);
        return Vector.AsVectorDouble(Vector.AsVectorInt64(series) + (Vector.AsVectorInt64(shifted) << MantissaBits));
    }

    /// <summary>
    /// ln(1 + y) = n ln 2 + 2 artanh(f/(2 + f)), where 1 + y = 2ⁿ (1 + f) with 1/√2 ≤ 1 + f &lt; √2. For y > −1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Wide LogOfOnePlus(Wide y)
    {
        const double Sqrt2 = 1.4142135623730951;
        Wide sum = Wide.One + y;
        Vector<long> exponent = (Vector.AsVectorInt64(sum * Sqrt2) >>> MantissaBits) - new Vector<long>(ExponentBias);
        Wide n = Vector.AsVectorDouble(Vector.AsVectorInt64(new Wide(Rounder)) + exponent) - new Wide(Rounder);

        // f = 2⁻ⁿ y + (2⁻ⁿ − 1) keeps all digits of a small y.
        Wide scale = Vector.AsVectorDouble(Vector.AsVectorInt64(Wide.One) - (exponent << MantissaBits));
        Wide f = MultiplyAdd(scale, y, scale - Wide.One);

        Wide s = f / (new Wide(2) + f);
        Wide s2 = s * s,
            s4 = s2 * s2,
            s8 = s4 * s4;
        Wide low = Cubic(s2, s4, 2, 2.0 / 3, 2.0 / 5, 2.0 / 7);
        Wide middle = Cubic(s2, s4, 2.0 / 9, 2.0 / 11, 2.0 / 13, 2.0 / 15);
        Wide high = MultiplyAdd(s2, new(2.0 / 19), new(2.0 / 17));
        Wide series = MultiplyAdd(s8, MultiplyAdd(s8, high, middle), low);
        return MultiplyAdd(s, series, n * (Ln2High + Ln2Low));
    }

    /// <summary>a + bx + cx² + dx³.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide Cubic(Wide x, Wide xSq, double a, double b, double c, double d) =>
        MultiplyAdd(xSq, MultiplyAdd(x, new(d), new(c)), MultiplyAdd(x, new(b), new(a)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide MultiplyAdd(Wide a, Wide b, Wide c) => Vector.MultiplyAddEstimate(a, b, c);
}
