using HotNu.Results;

namespace HotNu.Studies;

/// <summary>The rows of an output file, counted by status.</summary>
public sealed class Tally
{
    private readonly SortedDictionary<string, long> warnings = new(StringComparer.Ordinal);

    internal Tally() { }

    /// <summary>Rows within their tolerance.</summary>
    public long Ok { get; private set; }

    /// <summary>Rows that missed their tolerance.</summary>
    public long Unconverged { get; private set; }

    /// <summary>Rows with bad input.</summary>
    public long Invalid { get; private set; }

    /// <summary>Rows that an earlier run had written.</summary>
    public long Resumed { get; internal set; }

    /// <summary>The number of rows with each <see cref="Warning.Code"/>.</summary>
    public IReadOnlyDictionary<string, long> Warnings => warnings;

    internal long Rows => Ok + Unconverged + Invalid;

    /// <summary>Counts a line that ends in its warnings and its status. False if it is no such line.</summary>
    internal bool Add(ReadOnlySpan<char> line)
    {
        int comma = line.LastIndexOf(',');
        ReadOnlySpan<char> status = line[(comma + 1)..];
        if (comma < 0 || status is not (ResultColumns.Ok or ResultColumns.NoModel or ResultColumns.Unconverged))
        {
            bool invalid = line.Contains(ResultColumns.Invalid + ':', StringComparison.Ordinal);
            Invalid += invalid ? 1 : 0;
            return invalid;
        }

        _ = status is ResultColumns.Unconverged ? Unconverged++ : Ok++;
        foreach (
            string code in line[(line[..comma].LastIndexOf(',') + 1)..comma]
                .ToString()
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
        )
        {
            warnings[code] = warnings.GetValueOrDefault(code) + 1;
        }

        return true;
    }
}
