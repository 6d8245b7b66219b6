using HotNu.Studies;

namespace HotNu.Tests.Searches;

public class FitTests : Scratch
{
    [Theory]
    [InlineData('A', "delta=0:12", "", 8.7e-11)]
    [InlineData('B', "dM=1e-13:0.1", ":log", 8.7e-11)]
    [InlineData('C', "re_z=-3:4", "", -1e-10)]
    [InlineData('E', "im_z=-7:7", "", 8.7e-11)]
    public void FitFindsEachCrossingOfAScanOnce(char point, string range, string spacing, double target)
    {
        Card card = ReferenceFile.Named(point);
        var fit = Fit.Find(card, range, target, Cancellation);
        using var scan = new Scan(card.With(Card.Parse($"{range}:200{spacing}")));
        scan.WriteCsv(At("scan.csv"));
        double[] x = [.. Column("scan.csv", fit.Key).Select(Numbers.Parse)];
        bool[] above = [.. Column("scan.csv", "Y_B").Select(text => Numbers.Parse(text) > target)];
        int[] stepsThatCross = [.. Enumerable.Range(1, x.Length - 1).Where(i => above[i - 1] != above[i])];
        double[] values = [.. fit.Solutions.Select(fit.ValueOf)];

        Assert.NotEmpty(stepsThatCross);
        Assert.Equal(stepsThatCross, values.Select(value => Array.FindIndex(x, end => end >= value)));
        Assert.All(values, value => Expect.Close(target, Tight(card.With(fit.Key, value)), 2e-3));
    }

    [Fact]
    public void FitWithoutASolutionSaysHowCloseItCame()
    {
        Card card = ReferenceFile.Named('A');
        var fit = Fit.Find(card, "im_z=-8:8", 1e-8, Cancellation);
        double highest = Enumerable.Range(-40, 81).Max(i => Solver.Solve(card.With("im_z", i / 5.0)).BaryonYield);
        Assert.Empty(fit.Solutions);
        Assert.InRange(fit.Closest.BaryonYield / highest, 0.998, 1.05);
    }

    [Fact]
    public void FitOfOneMassFindsWhatAFitOfTheSplittingFindsAndPrintsEnoughDigits()
    {
        Card card = Card.Parse("M1=1", "M2=1", "ordering=normal", "re_z=0.785", "im_z=2", "phi1=0.5", "delta=1");
        var ofMass = Fit.Find(card, "M1=0.95:1.04", cancellation: Cancellation);
        var ofSplitting = Fit.Find(card, "dM=-0.04:0.05", cancellation: Cancellation);

        Assert.Equal(ofSplitting.Solutions.Count, ofMass.Solutions.Count);
        Assert.Contains(ofMass.Solutions, solution => Math.Abs(ofMass.ValueOf(solution) - 1) < 1e-8);
        Assert.All(ofMass.Solutions, solution =>
            Expect.Close(Result.ObservedBaryonYield, Tight(card.With("M1", ofMass.TextOf(solution))), 2e-3)
        );
    }

    [Fact]
    public void FitDoesNotDependOnItsThreads()
    {
        string With(int threads) =>
            Fit.Run(ReferenceFile.Named('C'), "delta=0:6", 1e-9, new() { Threads = threads }).ToJson();

        Assert.Equal(With(1), With(3));
        Expect.Refused(() => With(0), "threads");
    }

    private static double Tight(Card card) => Solver.Solve(card.With("tolerance", 1e-5)).BaryonYield;
}
