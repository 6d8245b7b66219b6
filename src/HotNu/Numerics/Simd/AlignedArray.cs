using System.Runtime.CompilerServices;

namespace HotNu.Numerics.Simd;

/// <summary>Zeroed memory at a fixed address on a cache line. It lives as long as this object does.</summary>
internal sealed unsafe class AlignedArray<T>
    where T : unmanaged
{
    private const int Alignment = 64;

    private readonly byte[] storage;

    public AlignedArray(int length)
    {
        Length = length;
        storage = GC.AllocateArray<byte>(length * sizeof(T) + Alignment, pinned: true);
        Pointer = (T*)(((nint)Unsafe.AsPointer(ref storage[0]) + Alignment - 1) & -Alignment);
    }

    public int Length { get; }

    public T* Pointer { get; }

    public Span<T> Span => new(Pointer, Length);

    public ref T this[int index] => ref Pointer[index];

    /// <summary>This array if it is long enough, else a new one.</summary>
    public AlignedArray<T> AtLeast(int length) => length <= Length ? this : new(length);
}
