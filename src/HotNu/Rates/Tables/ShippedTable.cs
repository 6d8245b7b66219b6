namespace HotNu.Rates;

/// <summary>
/// A table that comes with HotNu, on the grid that its header states. Only its header is read at once.
/// </summary>
internal sealed unsafe class ShippedTable
{
    /// <param name="fileName">Of the <see cref="ShippedFile"/>.</param>
    /// <param name="expected">What the code takes the axes and quantities to be.</param>
    public ShippedTable(string fileName, GridHeader expected)
    {
        var file = ShippedFile.Named(fileName);
        Header =
            GridHeader.Read(file.Bytes) is { } header && header.MeansTheSameAs(expected)
                ? header
                : throw new IOException(
                    $"The rate table {fileName} is damaged, or belongs to another version. "
                        + "Install HotNu again, or regenerate it with 'hotnu tables'."
                );
        Start = (float*)(file.Start + GridHeader.Length);
        Length = Header.Axes[0].Count * Header.SlabLength;
    }

    public GridHeader Header { get; }

    public float* Start { get; }

    public int Length { get; }

    public ReadOnlySpan<float> Values => new(Start, Length);
}
