using System.Collections.Concurrent;
using System.IO.MemoryMappedFiles;

namespace HotNu.Rates;

/// <summary>
/// A large table that comes with HotNu. It is mapped into memory, so only the pages that are used are read.
/// The assembly embeds it, but the native libraries, of which a package has several, share a file beside them.
/// </summary>
internal sealed unsafe class ShippedFile
{
    private static readonly ConcurrentDictionary<string, Lazy<ShippedFile>> Opened = new();

    private ShippedFile(byte* start, long length)
    {
        Start = start;
        Length = length;
    }

    /// <summary>Where the files lie. Python sets it, as the folder of the process is then Python's own.</summary>
    public static string Folder { get; set; } = AppContext.BaseDirectory;

    /// <summary>Valid until the process ends.</summary>
    public byte* Start { get; }

    public long Length { get; }

    public ReadOnlySpan<byte> Bytes => new(Start, checked((int)Length));

    public static ShippedFile Named(string name) =>
        Opened.GetOrAdd(name, key => new(() => Embedded(key) ?? Mapped(Path.Join(Folder, key)))).Value;

    private static ShippedFile? Embedded(string name)
    {
        using var stream = (UnmanagedMemoryStream?)typeof(ShippedFile).Assembly.GetManifestResourceStream(name);
        return stream is null ? null : new(stream.PositionPointer, stream.Length);
    }

    private static ShippedFile Mapped(string path)
    {
        if (new FileInfo(path) is not { Exists: true, Length: > 0 })
        {
            throw new IOException($"{path} is missing or empty. Install HotNu again, and keep its files together.");
        }

        using FileStream stream = File.OpenRead(path);
        using var file = MemoryMappedFile.CreateFromFile(
            stream,
            mapName: null,
            capacity: 0,
            MemoryMappedFileAccess.Read,
            HandleInheritability.None,
            leaveOpen: true
        );
        using MemoryMappedViewAccessor view = file.CreateViewAccessor(0, 0, MemoryMappedFileAccess.Read);

        // The pointer is never released, which keeps the mapping after the handles are disposed.
        byte* start = null;
        view.SafeMemoryMappedViewHandle.AcquirePointer(ref start);
        return new(start, stream.Length);
    }
}
