using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace HotNu.Rates;

/// <summary>How to compute one table from first principles.</summary>
/// <param name="FileName">Without a folder.</param>
/// <param name="Header">Its grid.</param>
/// <param name="Slab">Gives the values at one node of the first axis. Several threads call it at once.</param>
internal sealed record TableRecipe(string FileName, GridHeader Header, Func<int, float[]> Slab);

/// <summary>
/// Writes tables slab by slab into files that end in ".partial", and renames them once all are whole. A run that is
/// cut short therefore leaves the old tables alone, and the next goes on from there.
/// </summary>
internal static class TableBuilder
{
    /// <summary>The limit of PLINQ.</summary>
    private const int MostThreads = 512;

    /// <summary>Every table that comes with HotNu, the quick ones of each physics first.</summary>
    public static IReadOnlyList<TableRecipe> All() =>
        [TableGrid.Massless.Recipe(), TableGrid.Massive.Recipe(), .. Ingredients.All.Select(each => each.Recipe())];

    /// <summary>Computes what the partial file still lacks.</summary>
    public static void Continue(TableRecipe recipe, string folder, int threads, Action<long, long> progress)
    {
        using var file = new FileStream(
            PartialPath(recipe, folder),
            FileMode.OpenOrCreate,
            FileAccess.ReadWrite,
            FileShare.None
        );
        int slabs = recipe.Header.Axes[0].Count;
        int done = UsableSlabs(file, recipe);
        file.SetLength(EndOfSlabs(recipe, done));
        file.Position = 0;
        file.Write(recipe.Header.ToBytes());
        file.Seek(0, SeekOrigin.End);

        progress(done, slabs);
        ParallelQuery<float[]> computed = Partitioner
            .Create(Enumerable.Range(done, slabs - done), EnumerablePartitionerOptions.NoBuffering)
            .AsParallel()
            .AsOrdered()
            .WithDegreeOfParallelism(Math.Min(threads, MostThreads))
            .WithMergeOptions(ParallelMergeOptions.NotBuffered)
            .Select(recipe.Slab);
        foreach (float[] slab in computed)
        {
            file.Write(MemoryMarshal.AsBytes(slab.AsSpan()));
            file.Flush(flushToDisk: true);
            progress(++done, slabs);
        }
    }

    /// <summary>Puts a whole table in its place.</summary>
    public static void Finish(TableRecipe recipe, string folder) =>
        File.Move(PartialPath(recipe, folder), Path.Join(folder, recipe.FileName), overwrite: true);

    private static string PartialPath(TableRecipe recipe, string folder) =>
        Path.Join(folder, recipe.FileName + ".partial");

    private static long EndOfSlabs(TableRecipe recipe, int slabs) =>
        GridHeader.Length + (long)slabs * recipe.Header.SlabLength * sizeof(float);

    /// <summary>
    /// The whole slabs of an earlier run. None count if the grid differs, or if the last one now comes out otherwise,
    /// since the rates have then been changed.
    /// </summary>
    private static int UsableSlabs(FileStream file, TableRecipe recipe)
    {
        byte[] slab = new byte[recipe.Header.SlabLength * sizeof(float)];
        int slabs = (int)Math.Min((file.Length - GridHeader.Length) / slab.Length, recipe.Header.Axes[0].Count);
        if (slabs <= 0)
        {
            return 0;
        }

        byte[] header = new byte[GridHeader.Length];
        file.ReadExactly(header);
        file.Position = EndOfSlabs(recipe, slabs - 1);
        file.ReadExactly(slab);
        bool unchanged =
            header.AsSpan().SequenceEqual(recipe.Header.ToBytes())
            && slab.AsSpan().SequenceEqual(MemoryMarshal.AsBytes(recipe.Slab(slabs - 1).AsSpan()));
        return unchanged ? slabs : 0;
    }
}
