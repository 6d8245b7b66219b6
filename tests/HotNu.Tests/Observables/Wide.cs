using System.Numerics;

namespace HotNu.Testing;

/// <summary>A real number with 96 decimals.</summary>
internal readonly record struct Wide(BigInteger Scaled)
{
    private const int Bits = 320;

    public int Sign => Scaled.Sign;

    public static implicit operator Wide(double value) => new(new BigInteger(Math.ScaleB(value, Bits)));

    public static explicit operator double(Wide value) => Math.ScaleB((double)value.Scaled, -Bits);

    public static Wide operator +(Wide a, Wide b) => new(a.Scaled + b.Scaled);

    public static Wide operator -(Wide a, Wide b) => new(a.Scaled - b.Scaled);

    public static Wide operator *(Wide a, Wide b) => new((a.Scaled * b.Scaled) >> Bits);

    public static Wide operator /(Wide a, Wide b) => new((a.Scaled << Bits) / b.Scaled);

    public static Wide Sqrt(Wide value)
    {
        Wide root = Math.Sqrt((double)value);
        for (int i = 0; i < 3; i++)
        {
            root = (root + value / root) / 2;
        }

        return root;
    }
}
