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

    /// <summary>Asks the CPU itself, since code that was compiled ahead of time for AVX2 is told that there is no AVX-512.</summary>
    public static bool HasAvx512
    {
        get
        {
            // F, DQ, CD, BW and VL. The saved state is this large only if the system has enabled the registers.
            const int Subsets = 1 << 16 | 1 << 17 | 1 << 28 | 1 << 30 | 1 << 31,
                StateBytes = 2048;
            return Avx2.IsSupported
                && (X86Base.CpuId(7, 0).Ebx & Subsets) == Subsets
                && X86Base.CpuId(0xD, 0).Ebx > StateBytes;
        }
    }
}
