using System.Text;
using System.Text.Unicode;

namespace HotNu.Input;

/// <summary>Opens text however it was saved: UTF-8, UTF-16 or UTF-32 with or without a BOM, or Windows-1252.</summary>
internal static class TextFile
{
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
            throw new InputException(
                $"cannot read '{path}': "
                    + (
                        e is FileNotFoundException or DirectoryNotFoundException ? "there is no such file."
                        : Directory.Exists(path) ? "it is a folder."
                        : e.Message
                    )
            );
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
        byte[] bytes = new byte[1 << 14];
        stream.Position = 0;
        int length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        switch (bytes.AsSpan(0, length))
        {
            case [0x50, 0x4B, 3, 4, ..] or [0x1F, 0x8B, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..]:
                throw new InputException("this is a workbook or a compressed file. Save it as plain text or CSV.");
            case [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..]:
                return Encoding.Unicode;
            case [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..]:
                return Encoding.BigEndianUnicode;
        }

        char[] chars = new char[bytes.Length];
        while (length > 0)
        {
            bool last = stream.Position == stream.Length;
            if (
                Utf8.ToUtf16(bytes.AsSpan(0, length), chars, out int read, out _, false, last)
                == System.Buffers.OperationStatus.InvalidData
            )
            {
                return CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
            }

            stream.Position -= length - read;
            length = last ? 0 : stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        }

        return Encoding.UTF8;
    }

    /// <summary>The lines without their ends, which may be LF, CRLF or CR. Stops at once at one that is too long.</summary>
    public static IEnumerable<string> Lines(TextReader reader)
    {
        var line = new StringBuilder();
        long number = 1;
        for (int c = reader.Read(), previous = 0; c >= 0; previous = c, c = reader.Read())
        {
            if (c == '\r' || (c == '\n' && previous != '\r'))
            {
                yield return line.ToString();
                line.Clear();
                number++;
            }
            else if (c == 0 || (c != '\n' && line.Append((char)c).Length > Limits.LineLength))
            {
                throw new InputException(
                    $"line {number} "
                        + (
                            c == 0
                                ? "holds a NUL byte, so this is not a text file."
                                : $"is longer than the limit of {Limits.LineLength} characters."
                        )
                );
            }
        }

        if (line.Length > 0)
        {
            yield return line.ToString();
        }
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
