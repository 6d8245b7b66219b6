using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HotNu.Numerics.Simd;

namespace HotNu.Cli;

/// <summary>The published command is compiled for AVX2, and has a twin for AVX-512 beside it; see Native.targets.</summary>
internal static partial class WideBuild
{
    private const string Suffix = "-avx512";

    /// <summary>The program to name in a script, which may run on an older node than this one.</summary>
    public static string PortableProgram =>
        Environment.ProcessPath is { } path && path.EndsWith(Suffix, StringComparison.Ordinal)
            ? path[..^Suffix.Length]
            : Environment.ProcessPath!;

    /// <summary>Replaces this process by the twin where that can run. Returns if it cannot.</summary>
    public static void HandOver(string[] arguments)
    {
        string twin = Environment.ProcessPath + Suffix;
        if (
            !RuntimeFeature.IsDynamicCodeSupported
            && Cpu.Widest != SimdWidth.Avx512
            && Cpu.HasAvx512
            && File.Exists(twin)
        )
        {
            _ = Execute(twin, [Environment.ProcessPath, .. arguments, null]);
        }
    }

    [LibraryImport("libc", EntryPoint = "execv", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Execute(string path, string?[] arguments);
}
