using System.Runtime.InteropServices;
using HotNu.Numerics;
using HotNu.Rates;

namespace HotNu.Tests.Rates;

public class RateTableTests : Scratch
{
    private static readonly GridHeader Small = new([new("x", new Axis(0, 1, 4), new Axis(1, 3, 5))], ["a", "b"]);

    [Fact]
    public void ShippedTablesAreThoseThatTheCommandBuilds()
    {
        IReadOnlyList<TableRecipe> recipes = TableBuilder.All();
        foreach (TableRecipe recipe in recipes)
        {
            GridHeader shipped = GridHeader.Read(ShippedFile.Named(recipe.FileName).Bytes)!;
            Assert.True(shipped.MeansTheSameAs(recipe.Header), recipe.FileName);
            IEnumerable<double> Nodes(GridHeader header) => header.Axes.SelectMany(axis => axis.Nodes);
            Assert.Equal(Nodes(recipe.Header), Nodes(shipped), (a, b) => Math.Abs(a - b) < 1e-6);
        }

        Assert.InRange(recipes.Sum(recipe => recipe.Header.FileLength), 0, 40_000_000);
    }

    [Theory]
    [InlineData("massless.bin", 150)]
    [InlineData("full-fading.bin", 600)]
    [InlineData("full-loop-broken.bin", 70)]
    public void ASlabComesOutAsShipped(string fileName, int node)
    {
        TableRecipe recipe = TableBuilder.All().Single(each => each.FileName == fileName);
        float[] computed = recipe.Slab(node);
        float[] shipped = new ShippedTable(fileName, recipe.Header)
            .Values.Slice(node * computed.Length, computed.Length)
            .ToArray();
        double largest = shipped.Max(Math.Abs);
        Assert.Equal(shipped, computed, (a, b) => Math.Abs(a - b) <= 1e-4 * Math.Abs(a) + 1e-6 * largest);
    }

    [Fact]
    public void AHeaderThatDoesNotFitItsFileIsRefused()
    {
        byte[] whole = [.. Small.ToBytes(), .. new byte[9 * 2 * sizeof(float)]];
        Assert.Equal(Small.ToBytes(), GridHeader.Read(whole)!.ToBytes());
        Assert.Null(GridHeader.Read(whole.AsSpan(..^4)));
        Assert.Null(GridHeader.Read(whole.AsSpan(..100)));
        Assert.Null(GridHeader.Read(new byte[whole.Length]));
        Assert.Throws<IOException>(() => new ShippedTable("massless.bin", Small));

        // No damage to the text may throw.
        var random = new Random(3);
        for (int i = 0; i < 2000; i++)
        {
            byte[] damaged = [.. whole];
            damaged[random.Next(70)] = (byte)"\t\n -09e\0"[random.Next(8)];
            Assert.True(GridHeader.Read(damaged) is null or { Axes: [{ Count: 9 }] });
        }
    }

    [Theory]
    [InlineData(0, new[] { 4, 5, 6, 7, 8 })]
    [InlineData(1, new[] { 4, 0, 1, 2, 3, 4, 5, 6, 7, 8 })]
    public void ABuildResumesUnlessTheRatesHaveChanged(float change, int[] computedAgain)
    {
        string path = Write("small.bin", "the old table");
        string folder = Path.GetDirectoryName(path)!;
        static void StopAfterFive(long done, long total)
        {
            if (done == 5)
            {
                throw new OperationCanceledException();
            }
        }

        var first = new TableRecipe("small.bin", Small, node => [node, 0]);
        Assert.Throws<OperationCanceledException>(() => TableBuilder.Continue(first, folder, 2, StopAfterFive));
        File.AppendAllText(path + ".partial", "cut");
        Assert.Equal("the old table", File.ReadAllText(path));

        List<int> computed = [];
        float[] Slab(int node)
        {
            computed.Add(node);
            return [node, change];
        }

        var second = new TableRecipe("small.bin", Small, Slab);
        TableBuilder.Continue(second, folder, threads: 1, (_, _) => { });
        TableBuilder.Finish(second, folder);
        Assert.Equal(computedAgain, computed);
        Assert.Equal(
            Enumerable.Range(0, 9).SelectMany(node => new[] { node, change }),
            MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(path).AsSpan(GridHeader.Length)).ToArray()
        );
    }
}
