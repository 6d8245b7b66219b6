using HotNu.Studies;

namespace HotNu.Tests.Searches;

public class SearchTests : Scratch
{
    [Theory]
    [InlineData('A', "delta=0:12", "", 8.7e-11)]
    [InlineData('B', "dM=1e-13:0.1", ":log", 8.7e-11)]
    [InlineData('C', "re_z=-3:4", "", -1e-10)]
    [InlineData('E', "im_z=-7:7", "", 8.7e-11)]
    public void FitFindsEachCrossingOfAScan(char point, string range, string spacing, double target)
    {
        var fit = Fit.Find(ReferenceFile.Named(point), range, target, Cancellation);
        using var scan = new Scan(ReferenceFile.Named(point).With(Card.Parse($"{range}:200{spacing}")));
        scan.WriteCsv(At("scan.csv"));
        double[] x = [.. Column("scan.csv", fit.Key).Select(Numbers.Parse)],
            y = [.. Column("scan.csv", "Y_B").Select(Numbers.Parse)];
        int[] crossings = [.. Enumerable.Range(1, 199).Where(i => y[i - 1] < target != y[i] < target)];
        Assert.NotEmpty(crossings);
        Assert.All(crossings, i =>
            Assert.Contains(fit.Solutions, solution =>
                fit.ValueOf(solution) >= x[i - 1] && fit.ValueOf(solution) <= x[i]
            )
        );
        Assert.All(fit.Solutions, solution =>
            Expect.Close(target, Solver.Solve(solution.Inputs.With("tolerance", 1e-5)).BaryonYield, 2e-3)
        );
    }

    [Fact]
    public void FitWithoutASolutionSaysHowCloseItCame()
    {
        var fit = Fit.Find(ReferenceFile.Named('A'), "im_z=-8:8", 1e-8, Cancellation);
        Assert.Empty(fit.Solutions);
        Assert.InRange(fit.Closest.BaryonYield, Solver.Solve(ReferenceFile.Named('A')).BaryonYield, 1e-8);
    }

    [Fact]
    public void RegionReachesTheKnownModels() => Assert.All(ReferenceFile.Rows("largest-mixing"), row =>
        {
            IReadOnlyList<Bound> bounds = new Region(row.Card).Find(Cancellation);
            Assert.True(bounds[0].IsSeesawLimit && !bounds[1].IsSeesawLimit);
            Assert.InRange(bounds[1].Result!.Model.TotalMixing / row["ref_U2"], 1, 1.5);
            Assert.All(bounds, bound =>
                Assert.InRange(Solver.Solve(bound.Card).BaryonYield / Result.ObservedBaryonYield, 1, 1.005)
            );
            Expect.Close(
                bounds[1].Result!.Model.TotalMixing,
                new Region(row.Card, seed: 5).Find(Cancellation)[1].Result!.Model.TotalMixing,
                0.1
            );
        });

    [Fact]
    public void RegionFindsTheFurtherOfTwoLobes()
    {
        // Near this mass, the lobe of the splitting that is highest at smaller mixings is not the one that lasts longest.
        Card mass = Card.Parse("M=75", "ordering=normal", "physics=massive");
        Result known = Solver.Solve(
            mass.With(Card.Parse("dM=5.28e-10", "re_z=0.801", "phi1=-0.032", "delta=-1.5", "U2=8e-10"))
        );
        Assert.True(Math.Abs(known.BaryonYield) > Result.ObservedBaryonYield);
        Assert.True(new Region(mass).Find(Cancellation)[1].Result!.Model.TotalMixing > known.Model.TotalMixing);
    }

    [Fact]
    public void RegionResumesAndShardsByWholeMasses()
    {
        var region = new Region(Card.Parse("M=[0.1,3]", "ordering=normal"), "U2_e");
        region.WriteCsv(At("whole.csv"));
        Assert.Equal(["Y_B", "Y_B", "seesaw", "Y_B"], Column("whole.csv", "limited_by"));
        Array.ForEach([0, 1], i => region.WriteCsv(At($"{i}.csv"), new() { Shard = new(i, 2) }));
        Shards.Merge([At("0.csv"), At("1.csv")], At("merged.csv"));
        File.WriteAllLines(At("merged.csv"), File.ReadAllLines(At("merged.csv"))[..^1]);
        Assert.Equal(2, region.WriteCsv(At("merged.csv")).Resumed);
        Assert.Equal(File.ReadAllText(At("whole.csv")), File.ReadAllText(At("merged.csv")));
    }
}
