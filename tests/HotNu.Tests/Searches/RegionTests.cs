using HotNu.Observables;
using HotNu.Studies;

namespace HotNu.Tests.Searches;

public class RegionTests : Scratch
{
    [Fact]
    public void RegionReachesTheKnownModels()
    {
        foreach (var row in ReferenceFile.Rows("largest-mixing"))
        {
            IReadOnlyList<Bound> bounds = new Region(row.Card).Find(Cancellation);
            Assert.Equal(["seesaw", "Y_B"], bounds.Select(bound => bound.LimitedBy));
            Assert.InRange(MixingOf(bounds[1]) / row["ref_U2"], 1, 1.15);
            Assert.All(bounds, ExpectObservedYield);

            // The seesaw limit is the sum of the light masses over M.
            double sum = ModelReader.Oscillations(row.Card).LightMasses(0).Sum();
            Expect.Close(sum / row.Card.Number(Keys.M), MixingOf(bounds[0]), 2e-4);
        }
    }

    /// <summary>As when the search of three states confirms nothing, and that of two supplies the model.</summary>
    [Theory]
    [InlineData(0.01, "Y_B", 0)]
    [InlineData(16, "unconfirmed", 1)]
    public void ABoundSaysIfModelsBeyondItWereNotConfirmed(double beyond, string limit, int warnings)
    {
        Card card = ReferenceFile.Named('A');
        Result result = Solver.Solve(card);
        double reach = Math.Log(result.Model.TotalMixing);
        var ofTwo = new RangeEnd(new(new(card, result), reach, LimitedBy.Yield), null);
        var ofThree = new RangeEnd(null, "none confirmed") { Unconfirmed = reach + beyond };

        var mixing = new ScaledMeasure(CoreFields.Mixings[0], new CasasIbarraSpace(Card.Parse("M=1"), states: 2));
        var bound = Bound.Of(new(Outward: +1), ofThree.Or(ofTwo).Reported(mixing)!);
        Assert.Equal((limit, result.BaryonYield), (bound.LimitedBy, bound.Result!.BaryonYield));
        Assert.Equal(warnings, bound.Result.Warnings.Count(warning => warning.Code == "bound-unconfirmed"));
    }

    [Theory]
    [InlineData(new[] { 1.0 }, false)]
    [InlineData(new[] { 0.5, 1, 0.97 }, false)]
    [InlineData(new[] { 0.5, 1, 0.5 }, true)]
    [InlineData(new[] { double.NaN, 1 }, true)]
    public void ABoundSaysIfOnlyOneRaceCameNearIt(double[] extents, bool warns)
    {
        Card card = ReferenceFile.Named('A');
        var model = new Confirmed(card, Solver.Solve(card));
        RangeEnd Race(double extent) => new(double.IsNaN(extent) ? null : new(model, extent, LimitedBy.Yield), null);
        var mixing = new ScaledMeasure(CoreFields.Mixings[0], new CasasIbarraSpace(Card.Parse("M=1"), states: 2));

        Extreme furthest = RangeEnd.OfRaces(Array.ConvertAll(extents, Race), mixing).Extreme!;
        Assert.Equal(1, furthest.Extent);
        Assert.Equal(warns, furthest.Model.Result.Warnings.Any(warning => warning.Code == "bound-uncertain"));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    public void RegionFindsTheFurtherOfTwoLobes(int seed)
    {
        // Here the lobe of the splitting that is highest at smaller mixings is not the one that lasts longest.
        Card mass = Card.Parse("M=75", "ordering=normal", "physics=massive");
        Result known = Solver.Solve(
            mass.With(Card.Parse("dM=5.28e-10", "re_z=0.801", "phi1=-0.032", "delta=-1.5", "U2=8e-10"))
        );
        Assert.True(Math.Abs(known.BaryonYield) > Result.ObservedBaryonYield);
        Assert.InRange(MixingOf(new Region(mass, seed: seed).Find(Cancellation)[1]) / 8e-10, 1, 1.05);
    }

    [Fact]
    public void RegionResumesAndShardsByWholeMasses()
    {
        var region = new Region(Card.Parse("M=[0.1,3]", "ordering=normal"), "U2_e");
        region.WriteCsv(At("whole.csv"));
        Assert.Equal(["Y_B", "Y_B", "seesaw", "Y_B"], Column("whole.csv", "limited_by"));
        region.WriteCsv(At("1.csv"), new() { Shard = new(1, 2) });
        File.WriteAllLines(At("1.csv"), File.ReadAllLines(At("1.csv"))[..^1]);
        Assert.Equal(0, region.WriteCsv(At("1.csv"), new() { Shard = new(1, 2) }).Resumed);
        Assert.Equal(File.ReadAllLines(At("whole.csv"))[^2..], File.ReadAllLines(At("1.csv"))[1..]);
    }

    [Fact]
    public void AMassWithoutAViableModelIsNoBadInput()
    {
        var region = new Region(Card.Parse("M=1", "ordering=normal", "T_max=101"));
        Tally tally = region.WriteCsv(At("region.csv"));
        Assert.Equal((2, 0), (tally.NoModel, tally.Invalid));
        Assert.All(Column("region.csv", "status"), status => Assert.Matches("^none: the largest Y_B", status));
    }

    [Fact]
    public void AnUnexcludedRegionEndsWhereTheSearchesAndNucleosynthesisBegin()
    {
        Card mass = Card.Parse("M=0.6", "ordering=normal");
        IReadOnlyList<Bound> bounds = Region.Create(mass, new() { Unexcluded = true }).Find(Cancellation);
        Assert.All(bounds, bound =>
        {
            ExpectObservedYield(bound);
            Assert.Equal("excluded", bound.LimitedBy);
            Assert.Empty(bound.Result!.Observables!.ExcludedBy);
            double outward = Math.Sign(bound.Card.Number(Keys.ImZ)) * (bound.IsUpper ? 0.01 : -0.01);
            Result beyond = Solver.Solve(bound.Card.With("im_z", bound.Card.Number(Keys.ImZ) + outward));
            Assert.NotEmpty(beyond.Observables!.ExcludedBy);
        });
    }

    [Fact]
    public void ThreeStatesContainTwoAndReachFarHigher()
    {
        Card mass = Card.Parse("M=2", "ordering=normal");
        IReadOnlyList<Bound> two = new Region(mass).Find(Cancellation);
        IReadOnlyList<Bound> three = new Region(mass.With("m_lightest", 0)).Find(Cancellation);

        Assert.InRange(MixingOf(three[0]) / MixingOf(two[0]), 0.9, 1 + 1e-9);
        Assert.InRange(MixingOf(three[1]), 1000 * MixingOf(two[1]), 0.1);
        Assert.All(three, bound =>
        {
            ExpectObservedYield(bound);
            Assert.Equal((3, "0"), (bound.Result!.Model.States, bound.Card["m_lightest"]));
            Assert.InRange(Seesaw.LoopShare(bound.Result.Model), 0, 0.5);
        });
    }

    [Fact]
    public void FlavoursHasAModelInEachAllowedCellAndTheBestIsThatOfTheRegion()
    {
        const int Side = 4;
        Card mass = Card.Parse("M=2", "ordering=normal");
        new Flavours(mass, cells: Side).WriteCsv(At("triangle.csv"));
        double[] Values(string name) => [.. Column("triangle.csv", name).Select(Numbers.Parse)];

        // Normal ordering keeps the electron's share below 0.14, and those of the others above 0.09.
        Assert.Equal(2 * Side - 1, Values("share_e").Length);
        foreach (string flavour in Keys.FlavourNames)
        {
            IEnumerable<double> shares = Values($"U2_{flavour}").Zip(Values("U2"), (one, all) => one / all);
            Assert.Equal(Values($"share_{flavour}").Select(Strip), shares.Select(Strip));
        }

        Assert.All(Values("Y_B"), yield => Expect.Close(Result.ObservedBaryonYield, yield, 0.005));
        Expect.Close(MixingOf(new Region(mass).Find(Cancellation)[1]), Values("U2").Max(), 0.02);
        static int Strip(double share) => (int)(Side * share);
    }

    private static double MixingOf(Bound bound) => bound.Result!.Model.TotalMixing;

    private static void ExpectObservedYield(Bound bound) =>
        Assert.InRange(Solver.Solve(bound.Card).BaryonYield / Result.ObservedBaryonYield, 1, 1.005);
}
