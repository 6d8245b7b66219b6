using System.Runtime.Intrinsics.X86;

namespace HotNu.Numerics.Simd;

internal static unsafe class Cache
{
    public const int LineBytes = 64;

    /// <summary>Asks for all lines at once, so that later code does not wait for them one by one.</summary>
    public static void Prefetch(void* start, int bytes)
    {
        for (byte* line = (byte*)start; line < (byte*)start + bytes; line += LineBytes)
        {
            if (Sse.IsSupported)
            {
                Sse.Prefetch0(line);
            }
            else
            {
                _ = Volatile.Read(ref *line);
            }
        }
    }
}
