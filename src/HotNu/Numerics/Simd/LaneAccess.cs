using System.Runtime.CompilerServices;

namespace HotNu.Numerics.Simd;

internal static class LaneAccess
{
    /// <summary>The elements from <paramref name="first"/> on as one vector. The array must be padded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T Lanes<T>(this double[] array, int first)
        where T : unmanaged, ILanes<T> => ref Unsafe.As<double, T>(ref array[first]);
}
