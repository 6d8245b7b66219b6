namespace HotNu.Input.Peers;

/// <summary>The names and numbers of another code's file. It notes which of them have been read.</summary>
internal sealed class PeerEntries
{
    private readonly OrderedDictionary<string, double[]> entries = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> used = new(StringComparer.OrdinalIgnoreCase);

    public IEnumerable<string> Names => entries.Keys;

    public string[] Unused => [.. Names.Where(name => !used.Contains(name)).Select(InputException.Show)];

    /// <summary>One value, or the two ends of a range. This does not count as a use.</summary>
    public double[] this[string name] => entries[name];

    public bool Has(string name) => entries.ContainsKey(name);

    public void MarkUsed(string name) => used.Add(name);

    /// <summary>The peers keep the last of two values. That hides a mistake, unless they agree.</summary>
    public void Add(string name, string[] texts, int line)
    {
        string place = $"line {line}: {InputException.Show(name)}";
        double Number(string text) =>
            Numbers.TryParse(text, out double value)
                ? value
                : throw new InputException(
                    $"{place} = {InputException.Show(text)} is not allowed. "
                        + "It must be a finite number with a decimal point, and in that code's unit."
                );

        double[] values = Array.ConvertAll(texts, Number);
        if (!entries.TryAdd(name, values) && !entries[name].SequenceEqual(values))
        {
            throw new InputException(
                $"{place} is given twice, as {Numbers.Exact(entries[name][0])} and as {Numbers.Exact(values[0])}. "
                    + "Each key may appear once."
            );
        }
    }
}
