using HotNu.Studies;

namespace HotNu.Tests.Studies;

public class ScanTests : Scratch
{
    private static readonly Card Ranges = ReferenceFile
        .Named('C')
        .With(Card.Parse("dM=1e-9:1e-3:4:log", "im_z=[1,2,25]"));

    [Fact]
    public void GridRunsInInputOrderOnAnyNumberOfThreads()
    {
        Tally tally = Run("one.csv", new() { Threads = 1 });
        Run("five.csv", new() { Threads = 5 });
        Assert.Equal((8, 0, 4), (tally.Ok, tally.Unconverged, tally.Invalid));
        Assert.Equal(["1e-9", "1e-9", "1e-9", "1e-7"], Column("one.csv", "dM")[..4]);
        Assert.Equal(Bytes("one.csv"), Bytes("five.csv"));
    }

    [Fact]
    public void AFileCutAnywhereEndsAsAnUndisturbedOne()
    {
        Run("out.csv");
        byte[] whole = Bytes("out.csv");
        for (int length = 0; length <= whole.Length; length += 97)
        {
            File.WriteAllBytes(At("out.csv"), [.. whole[..length], .. new byte[length % 2 * 50]]);
            Assert.Equal(Math.Max(0, whole[..length].Count(b => b == '\n') - 1), Run("out.csv").Resumed);
            Assert.Equal(whole, Bytes("out.csv"));
        }
    }

    [Fact]
    public void AStoppedScanKeepsItsRows()
    {
        using var stop = new CancellationTokenSource();
        Assert.Throws<OperationCanceledException>(() =>
            Run(
                "out.csv",
                new()
                {
                    Threads = 1,
                    Cancellation = stop.Token,
                    Progress = (done, _) => (done == 5 ? stop : null)?.Cancel(),
                }
            )
        );
        Assert.Equal(5, Run("out.csv").Resumed);
    }

    [Fact]
    public void OtherFilesAreLeftAlone()
    {
        Write("mine.csv", "precious\n");
        Expect.Refused(() => Run("mine.csv"), "no record");
        Assert.Equal("precious\n", File.ReadAllText(At("mine.csv")));

        Run("out.csv");
        byte[] before = Bytes("out.csv");
        Expect.Refused(() => Run("out.csv", card: Ranges.With("phi1", 0.6)), "different scan", "inputs");
        Expect.Refused(() => Run("out.csv", new() { Shard = new(0, 2) }), "shard");
        Assert.Equal(before, Bytes("out.csv"));

        File.WriteAllLines(At("out.csv"), File.ReadAllLines(At("out.csv")).Where((_, i) => i != 2));
        Expect.Refused(() => Run("out.csv"), "line 3", "changed");
    }

    [Fact]
    public void OnlyOneRunWritesAFile() =>
        Assert.Equal(
            8,
            Run("out.csv", new() { Progress = (_, _) => Expect.Refused(() => Run("out.csv"), "another process") }).Ok
        );

    [Fact]
    public void ShardsMergeIntoTheWhole()
    {
        Run("whole.csv");
        string[] parts = [.. Enumerable.Range(0, 5).Select(i => At($"part{i}.csv"))];
        Assert.Equal(12, Enumerable.Range(0, 5).Sum(i => Run($"part{i}.csv", new() { Shard = new(i, 5) }).Rows));
        Run("foreign.csv", new() { Shard = new(1, 5) }, Ranges.With("phi1", 0.6));
        Expect.Refused(
            () => Shards.Merge([At("foreign.csv"), parts[0], parts[0], .. parts[2..]], At("merged.csv")),
            "foreign.csv' is foreign",
            "0/5 is repeated",
            "1/5 is missing"
        );
        Assert.False(File.Exists(At("merged.csv")));

        Shards.Merge(Enumerable.Reverse(parts), At("merged.csv"));
        Assert.Equal(Bytes("whole.csv"), Bytes("merged.csv"));
        Assert.Equal(Bytes("whole.csv.json"), Bytes("merged.csv.json"));

        File.WriteAllBytes(parts[3], Bytes("part3.csv")[..^5]);
        Expect.Refused(() => Shards.Merge(parts, At("again.csv")), "part3.csv", "unfinished");
    }

    [Fact]
    public void SamplesAreSeededAndEven()
    {
        double[] Sample(int seed)
        {
            using var scan = new Scan(ReferenceFile.Named('C').With(Card.Parse("delta=0:1", "phi1=0:1")), 64, seed);
            return [.. scan.Points().Select(point => point().Card!.Number(Keys.Delta))];
        }

        Assert.Equal(Sample(1), Sample(1));
        Assert.NotEqual(Sample(1), Sample(2));
        Assert.Equal(64, Sample(2).Select(value => (int)(64 * value)).Distinct().Count());
    }

    [Fact]
    public void AHugeGridIsRefusedWithItsSize() =>
        Expect.Refused(
            () => Run("out.csv", card: Ranges.With(Card.Parse("M=1:2:100000", "delta=0:1:100000"))),
            "120000000000 points"
        );

    private Tally Run(string name, RunOptions? options = null, Card? card = null)
    {
        using var scan = new Scan(card ?? Ranges);
        return scan.WriteCsv(At(name), options);
    }

    private byte[] Bytes(string name) => File.ReadAllBytes(At(name));
}
