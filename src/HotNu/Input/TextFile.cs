using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace HotNu.Input;

/// <summary>Opens text however it was saved: UTF-8, UTF-16 or UTF-32 with or without a BOM, or Windows-1252.</summary>
internal static class TextFile
{
    private const int BufferSize = 1 << 14;

    public static FileStream OpenBytes(string path)
    {
        try
        {
            // Tables are read more than once, which a pipe does not allow.
            var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return stream.CanSeek ? stream : Spooled(stream);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string reason = e switch
            {
                FileNotFoundException or DirectoryNotFoundException => "there is no such file.",
                _ when Directory.Exists(path) => "it is a folder.",
                _ => e.Message,
            };
            throw new InputException($"cannot read '{path}': {reason}");
        }
    }

    /// <summary>Reads from the start, and leaves the stream open.</summary>
    public static StreamReader Decode(Stream stream, Encoding encoding)
    {
        stream.Position = 0;
        return new(stream, encoding, detectEncodingFromByteOrderMarks: true, leaveOpen: true);
    }

    public static Encoding EncodingOf(Stream stream)
    {
        byte[] bytes = new byte[4];
        stream.Position = 0;
        int length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        switch (bytes.AsSpan(0, length))
        {
            case [0x50, 0x4B, 3, 4, ..] or [0x1F, 0x8B, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..]:
                throw new InputException("this is a workbook or a compressed file. Save it as plain text or CSV.");
            case [0x89, 0x48, 0x44, 0x46] or [0x93, 0x4E, 0x55, 0x4D] or [0x50, 0x41, 0x52, 0x31]:
                throw new InputException(
                    "this is an HDF5, NumPy or Parquet file. Save it as CSV, or scan it from Python."
                );
            case [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..]:
                return Encoding.Unicode;
            case [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..]:
                return Encoding.BigEndianUnicode;
        }

        return IsUtf8(stream) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }

    /// <summary>The lines without their ends, which may be LF, CRLF or CR. One too long is refused at once.</summary>
    public static IEnumerable<string> Lines(TextReader reader)
    {
        char[] buffer = new char[BufferSize];
        var line = new StringBuilder();
        long number = 1;
        char lastEnd = '\n';
        for (int length; (length = reader.Read(buffer)) > 0; )
        {
            for (int start = 0; start < length; )
            {
                int found = buffer.AsSpan(start..length).IndexOfAny('\n', '\r', '\0');
                int end = found < 0 ? length : start + found;
                line.Append(buffer, start, end - start);
                RequireText(number, line.Length, hasNul: found >= 0 && buffer[end] == '\0');
                if (found >= 0 && !(lastEnd == '\r' && buffer[end] == '\n' && line.Length == 0))
                {
                    yield return line.ToString();
                    line.Clear();
                    number++;
                }

                lastEnd = found >= 0 ? buffer[end] : lastEnd;
                start = end + 1;
            }
        }

        if (line.Length > 0)
        {
            yield return line.ToString();
        }
    }

    private static void RequireText(long line, int length, bool hasNul)
    {
        if (hasNul)
        {
            throw new InputException($"line {line} holds a NUL byte, so this is not a text file.");
        }

        if (length > Limits.LineLength)
        {
            throw new InputException($"line {line} is longer than the limit of {Limits.LineLength} characters.");
        }
    }

    private static bool IsUtf8(Stream stream)
    {
        byte[] bytes = new byte[BufferSize];
        char[] chars = new char[BufferSize];
        stream.Position = 0;
        for (bool isLast = false; !isLast; )
        {
            int length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            isLast = length < bytes.Length;
            if (
                Utf8.ToUtf16(bytes.AsSpan(0, length), chars, out int read, out _, false, isLast)
                == OperationStatus.InvalidData
            )
            {
                return false;
            }

            // A character may be cut in two.
            stream.Position -= length - read;
        }

        return true;
    }

    private static FileStream Spooled(FileStream pipe)
    {
        using (pipe)
        {
            var copy = new FileStream(
                Path.GetTempFileName(),
                FileMode.Open,
                FileAccess.ReadWrite,
                FileShare.None,
                4096,
                FileOptions.DeleteOnClose
            );
            pipe.CopyTo(copy);
            return copy;
        }
    }
}
