using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace HotNu.Numerics.Simd;

internal enum SimdWidth
{
    Scalar,
    Portable,
    Avx2,
    Avx512,
}

internal static class Cpu
{
    /// <summary>The runtime shuns 512 bits on some older Xeons, but a kernel this dense gains there too.</summary>
    public static SimdWidth Widest =>
        Avx512F.IsSupported ? SimdWidth.Avx512
        : Vector256.IsHardwareAccelerated ? SimdWidth.Avx2
        : SimdWidth.Portable;
}
