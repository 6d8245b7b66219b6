using HotNu.Input;

namespace HotNu.Studies;

/// <summary>Joins the outputs of the shards of one study.</summary>
public static class Shards
{
    private const int MostNamed = 20;

    /// <summary>Writes the file that one undivided run writes. The parts may come in any order, and are kept.</summary>
    /// <exception cref="InputException">A part is missing, unfinished, repeated or of another study. Nothing is written.</exception>
    public static Tally Merge(IEnumerable<string> parts, string path)
    {
        (string Path, StudyRecord Record)[] found = [.. parts.Select(part => (part, RecordOf(part)))];
        if (found.Length == 0)
        {
            throw new InputException("there are no parts to merge.");
        }

        bool Same(StudyRecord a, StudyRecord b) => a.Shard.Count == b.Shard.Count && a.Differences(b).Length == 0;
        StudyRecord study = found
            .Take(MostNamed)
            .MaxBy(part => found.Take(MostNamed).Count(other => Same(part.Record, other.Record)))
            .Record;
        ILookup<int, string> byIndex = found
            .Where(part => Same(part.Record, study))
            .ToLookup(part => part.Record.Shard.Index, part => part.Path);
        int count = study.Shard.Count;
        string[] faults =
        [
            .. found
                .Where(part => !Same(part.Record, study))
                .Select(part =>
                    $"'{part.Path}' is foreign: it differs from the others in {string.Join(", ", part.Record.Differences(study).DefaultIfEmpty("the number of shards"))}"
                ),
            .. byIndex
                .Where(group => group.Count() > 1)
                .Select(group => $"shard {group.Key}/{count} is repeated, as '{string.Join("' and '", group)}'"),
            .. Enumerable
                .Range(0, count)
                .Where(index => !byIndex.Contains(index))
                .Take(MostNamed + 1)
                .Select(index => $"shard {index}/{count} is missing"),
            .. found.Select(part => Fault(part.Path, part.Record)).OfType<string>(),
        ];
        if (faults.Length > 0)
        {
            throw new InputException(
                $"cannot merge: {string.Join("; ", faults.Take(MostNamed))}{(faults.Length > MostNamed ? "; and more" : "")}."
            );
        }

        return Interleave(
            [.. Enumerable.Range(0, count).Select(index => byIndex[index].Single())],
            study.For(Shard.Whole),
            path
        );
    }

    private static StudyRecord RecordOf(string part) =>
        StudyRecord.Beside(part)
        ?? throw new InputException(
            File.Exists(part)
                ? $"cannot merge: '{part}' is foreign, as it has no record '{StudyRecord.PathBeside(part)}' beside it."
                : $"cannot merge: '{part}' is missing."
        );

    private static string? Fault(string part, StudyRecord record)
    {
        using FileStream stream = StudyFile.OpenToRead(part);
        var tally = new Tally();
        bool intact = StudyFile
            .Lines(stream)
            .Select((line, i) => i == 0 ? line == record.Header : tally.Add(line.AsSpan(..^1)))
            .All(fits => fits);
        return !intact || tally.Rows > record.Rows ? $"'{part}' has been changed since it was written"
            : tally.Rows < record.Rows
                ? $"'{part}' (shard {record.Shard}) is unfinished, with {tally.Rows} of {record.Rows} rows"
            : null;
    }

    private static Tally Interleave(string[] parts, StudyRecord whole, string path)
    {
        using var file = StudyFile.Open(path, whole, []);
        List<FileStream> streams = [];
        try
        {
            streams.AddRange(parts.Select(StudyFile.OpenToRead));
            IEnumerator<string[]>[] points =
            [
                .. streams.Select(stream => StudyFile.Lines(stream).Skip(1).Chunk(whole.RowsPerPoint).GetEnumerator()),
            ];
            for (long i = 0; i < whole.Points && points[i % parts.Length].MoveNext(); i++)
            {
                file.Append(i * whole.RowsPerPoint < file.Tally.Resumed ? [] : points[i % parts.Length].Current);
            }
        }
        finally
        {
            streams.ForEach(stream => stream.Dispose());
        }

        file.Flush(toDisk: true);
        return file.Tally;
    }
}
