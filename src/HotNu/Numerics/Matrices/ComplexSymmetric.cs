using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Numerics.Matrices;

/// <summary>A complex symmetric matrix in each lane.</summary>
internal interface IComplexSymmetric<T>
    where T : struct, IComplexSymmetric<T>
{
    static abstract T Identity { get; }

    /// <summary>a + weight·b.</summary>
    static abstract T Plus(in T a, double weight, in T b);

    static abstract T Scaled(WideComplex factor, in T a);

    /// <summary>αa − βx², the right-hand side of a Riccati equation.</summary>
    static abstract T Riccati(Wide α, in T a, Wide β, in T x);

    static abstract T Inverse(in T a);
}

/// <summary>1 × 1.</summary>
internal readonly struct ComplexSymmetric1(WideComplex value) : IComplexSymmetric<ComplexSymmetric1>
{
    public readonly WideComplex Value = value;

    public static ComplexSymmetric1 Identity => new(new(Wide.One, Wide.Zero));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexSymmetric1 Plus(in ComplexSymmetric1 a, double weight, in ComplexSymmetric1 b) =>
        new(a.Value + new Wide(weight) * b.Value);

    public static ComplexSymmetric1 Scaled(WideComplex factor, in ComplexSymmetric1 a) => new(factor * a.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ComplexSymmetric1 Riccati(Wide α, in ComplexSymmetric1 a, Wide β, in ComplexSymmetric1 x) =>
        new(α * a.Value - β * (x.Value * x.Value));

    public static ComplexSymmetric1 Inverse(in ComplexSymmetric1 a) => new(a.Value.Reciprocal());
}

/// <summary>3 × 3.</summary>
[SkipLocalsInit]
internal struct ComplexSymmetric3 : IComplexSymmetric<ComplexSymmetric3>
{
    public WideComplex M11,
        M22,
        M33,
        M12,
        M13,
        M23;

    public static ComplexSymmetric3 Identity
    {
        get
        {
            WideComplex one = new(Wide.One, Wide.Zero);
            return new()
            {
                M11 = one,
                M22 = one,
                M33 = one,
            };
        }
    }

    public static ComplexSymmetric3 Plus(in ComplexSymmetric3 a, double weight, in ComplexSymmetric3 b)
    {
        Wide w = new(weight);
        ComplexSymmetric3 sum;
        sum.M11 = a.M11 + w * b.M11;
        sum.M22 = a.M22 + w * b.M22;
        sum.M33 = a.M33 + w * b.M33;
        sum.M12 = a.M12 + w * b.M12;
        sum.M13 = a.M13 + w * b.M13;
        sum.M23 = a.M23 + w * b.M23;
        return sum;
    }

    public static ComplexSymmetric3 Scaled(WideComplex factor, in ComplexSymmetric3 a)
    {
        ComplexSymmetric3 product;
        product.M11 = factor * a.M11;
        product.M22 = factor * a.M22;
        product.M33 = factor * a.M33;
        product.M12 = factor * a.M12;
        product.M13 = factor * a.M13;
        product.M23 = factor * a.M23;
        return product;
    }

    public static ComplexSymmetric3 Riccati(Wide α, in ComplexSymmetric3 a, Wide β, in ComplexSymmetric3 x)
    {
        WideComplex sq12 = x.M12 * x.M12,
            sq13 = x.M13 * x.M13,
            sq23 = x.M23 * x.M23;
        ComplexSymmetric3 slope;
        slope.M11 = α * a.M11 - β * (x.M11 * x.M11 + sq12 + sq13);
        slope.M22 = α * a.M22 - β * (x.M22 * x.M22 + sq12 + sq23);
        slope.M33 = α * a.M33 - β * (x.M33 * x.M33 + sq13 + sq23);
        slope.M12 = α * a.M12 - β * (x.M12 * (x.M11 + x.M22) + x.M13 * x.M23);
        slope.M13 = α * a.M13 - β * (x.M13 * (x.M11 + x.M33) + x.M12 * x.M23);
        slope.M23 = α * a.M23 - β * (x.M23 * (x.M22 + x.M33) + x.M12 * x.M13);
        return slope;
    }

    public static ComplexSymmetric3 Inverse(in ComplexSymmetric3 a)
    {
        ComplexSymmetric3 cofactors;
        cofactors.M11 = a.M22 * a.M33 - a.M23 * a.M23;
        cofactors.M22 = a.M11 * a.M33 - a.M13 * a.M13;
        cofactors.M33 = a.M11 * a.M22 - a.M12 * a.M12;
        cofactors.M12 = a.M13 * a.M23 - a.M12 * a.M33;
        cofactors.M13 = a.M12 * a.M23 - a.M13 * a.M22;
        cofactors.M23 = a.M12 * a.M13 - a.M11 * a.M23;
        WideComplex determinant = a.M11 * cofactors.M11 + a.M12 * cofactors.M12 + a.M13 * cofactors.M13;
        return Scaled(determinant.Reciprocal(), cofactors);
    }
}
