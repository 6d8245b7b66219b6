using System.Diagnostics;
using System.Text;
using HotNu.Input;
using HotNu.Output;

namespace HotNu.Studies;

/// <summary>
/// The locked output of a study. Rows are only ever appended, so after any interruption the complete lines are
/// the start of the finished file, and they are all the state that a later run needs.
/// </summary>
internal sealed class StudyFile : IDisposable
{
    private static readonly TimeSpan FlushInterval = TimeSpan.FromSeconds(0.1);

    private readonly string path;
    private readonly FileStream stream;
    private readonly StringBuilder pending = new();
    private long lastFlush;

    private StudyFile(string path, FileStream stream)
    {
        this.path = path;
        this.stream = stream;
    }

    public Tally Tally { get; } = new();

    /// <param name="path">The output, new or unfinished.</param>
    /// <param name="record">The study that it must belong to.</param>
    /// <param name="starts">What the first row of each point must start with, as far as that is known.</param>
    public static StudyFile Open(string path, StudyRecord record, IEnumerable<string> starts)
    {
        OutputFile.PrepareFor(path);
        var file = new StudyFile(path, Lock(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None));
        try
        {
            file.Resume(record, starts);
            return file;
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Opens a file that no process is writing.</summary>
    public static FileStream OpenToRead(string path) => Lock(path, FileMode.Open, FileAccess.Read, FileShare.Read);

    /// <summary>The complete lines from the current position on, with their line ends.</summary>
    public static IEnumerable<string> Lines(Stream stream)
    {
        List<byte> line = [];
        byte[] buffer = new byte[1 << 13];
        for (int length; (length = stream.Read(buffer)) > 0; )
        {
            int start = 0;
            for (int end; (end = Array.IndexOf(buffer, (byte)'\n', start, length - start)) >= 0; start = end + 1)
            {
                yield return Encoding.UTF8.GetString([.. line, .. buffer.AsSpan(start..(end + 1))]);
                line.Clear();
            }

            line.AddRange(buffer.AsSpan(start..length));
        }
    }

    public void Append(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            Tally.Add(line.AsSpan(..^1));
            pending.Append(line);
        }

        if (pending.Length > 1 << 15 || Stopwatch.GetElapsedTime(lastFlush) > FlushInterval)
        {
            Flush(toDisk: false);
        }
    }

    public void Flush(bool toDisk)
    {
        long whole = stream.Position;
        byte[] bytes = Encoding.UTF8.GetBytes(pending.ToString());
        pending.Clear();
        try
        {
            stream.Write(bytes);
            stream.Flush(toDisk);
            lastFlush = Stopwatch.GetTimestamp();
        }
        catch (Exception e) when (e is IOException or ArgumentOutOfRangeException)
        {
            stream.SetLength(whole);
            throw new IOException(
                $"cannot write to '{path}': {(e is IOException ? e.Message : "it is as large as files may be")}. "
                    + "The rows so far are kept. Make room, and the same command goes on from there."
            );
        }
    }

    public void Dispose() => stream.Dispose();

    private static FileStream Lock(string path, FileMode mode, FileAccess access, FileShare share)
    {
        const int LinuxWouldBlock = 11,
            MacWouldBlock = 35,
            WindowsSharingViolation = unchecked((int)0x80070020);
        try
        {
            var stream = new FileStream(path, mode, access, share, bufferSize: 0);
            return stream.CanSeek
                ? stream
                : throw new InputException(
                    $"'{path}' is a pipe or a terminal. It must be a file, so that a run can go on in it."
                );
        }
        catch (IOException e) when (e.HResult is LinuxWouldBlock or MacWouldBlock or WindowsSharingViolation)
        {
            throw new InputException($"another process is using '{path}'. Wait until it ends, or choose another file.");
        }
        catch (Exception e)
            when (e is UnauthorizedAccessException or FileNotFoundException or DirectoryNotFoundException)
        {
            throw new InputException($"cannot open '{path}': {e.Message}");
        }
    }

    private void Resume(StudyRecord record, IEnumerable<string> starts)
    {
        const string Advice = "It is left as it is. Choose another --out, or delete it.";
        if (stream.Length == 0)
        {
            record.WriteBeside(path);
        }
        else
        {
            StudyRecord stored = StudyRecord.Beside(path)
                ?? throw new InputException(
                    $"'{path}' exists, and has no record '{StudyRecord.PathBeside(path)}' of a scan beside it. {Advice}"
                );
            string[] differences =
            [
                .. record.Differences(stored),
                .. stored.Shard == record.Shard ? [] : new[] { "shard" },
            ];
            if (differences.Length > 0)
            {
                throw new InputException(
                    $"'{path}' holds a different scan: they differ in {string.Join(", ", differences)}. {Advice}"
                );
            }
        }

        using IEnumerator<string> start = starts.GetEnumerator();
        long kept = 0,
            number = 0;
        List<string> lines = [];

        // A machine that loses power may leave zeros where the last rows were to be.
        foreach (string next in Lines(stream).TakeWhile(line => !line.Contains('\0', StringComparison.Ordinal)))
        {
            lines.Add(next);
            if (number > 0 && lines.Count < record.RowsPerPoint)
            {
                continue;
            }

            bool fits =
                number == 0
                    ? lines[0] == record.Header
                    : Tally.Rows < record.Rows
                        && (!start.MoveNext() || lines[0].StartsWith(start.Current, StringComparison.Ordinal))
                        && lines.TrueForAll(line => Tally.Add(line.AsSpan(..^1)));
            if (!fits)
            {
                throw new InputException(
                    $"line {number + 1} of '{path}' is not what this scan wrote there, so the file has been changed. {Advice}"
                );
            }

            number += lines.Count;
            kept += lines.Sum(Encoding.UTF8.GetByteCount);
            lines.Clear();
        }

        if (stream.Length > kept)
        {
            stream.SetLength(kept);
        }

        stream.Position = kept;
        Tally.Resumed = Tally.Rows;
        pending.Append(kept == 0 ? record.Header : "");
        Flush(toDisk: false);
    }
}
