using System.Runtime.CompilerServices;

namespace HotNu.Kinetics.Paper;

/// <summary>A real symmetric 2×2 matrix, such as a rate coefficient Q_IJ or Re(h_Ia h*_Ja).</summary>
internal readonly record struct Symmetric2(double M11, double M12, double M22)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Symmetric2 operator +(Symmetric2 a, Symmetric2 b) => new(a.M11 + b.M11, a.M12 + b.M12, a.M22 + b.M22);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Symmetric2 operator *(double s, Symmetric2 a) => new(s * a.M11, s * a.M12, s * a.M22);
}
