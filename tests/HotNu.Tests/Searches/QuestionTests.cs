using HotNu.Studies;

namespace HotNu.Tests.Searches;

/// <summary>Conditions, requirements, goals and ranges on measures other than the mixings.</summary>
public class QuestionTests : Scratch
{
    private const string BeyondBestFit = "M=30 U2_e=5e-11 U2_mu=7.6e-10 U2_tau=1.9e-10";

    [Fact]
    public void AModelMeetsConditionsAndRequirementsOnAnyMeasure()
    {
        ModelSearch search = Find("M=2 share_e=0.05 dM_physical=1e-8", new() { Require = ["m_bb<2meV", "delta>3.5"] });
        Result again = Solver.Solve(search.Model!.Inputs);

        Expect.Close(Result.ObservedBaryonYield, again.BaryonYield, 0.003);
        Expect.Close(0.05, again["share_e"], 1e-5);
        Expect.Close(1e-8, again["dM_physical"], 1e-5);
        Assert.InRange(again["m_bb"], 0, 0.002);
        Assert.InRange(again["delta"], 3.5, Math.Tau);
        Assert.Equal(["dM_physical=1e-8", "share_e=0.05", "m_bb<0.002", "delta>3.5"], search.Conditions);
    }

    [Fact]
    public void ForbiddenMixingsSayWhichChiSquaredTheyNeed()
    {
        ModelSearch Within(double chiSquared) =>
            Find(BeyondBestFit, new() { Require = [$"chi2_oscillation<{chiSquared:R}"] });
        ModelSearch atBestFit = Find(BeyondBestFit);
        Assert.True(atBestFit.Forbidden);
        Assert.Contains("at the best fit", atBestFit.Reason, StringComparison.Ordinal);

        double needed = atBestFit.ChiSquaredNeeded!.Value;
        Assert.True(Within(0.5 * needed).Forbidden);
        Assert.InRange(Within(1.02 * needed).Model!["chi2_oscillation"], 0.8 * needed, 1.02 * needed);
    }

    /// <summary>
    /// With one massless neutrino, m_bb = |m₂ s₁₂² c₁₃² + m₃ s₁₃² e^(iα)| where the heavy states add nothing.
    /// </summary>
    [Fact]
    public void TheRegionOfTheDoubleBetaMassHasItsTextbookEnds()
    {
        Card card = Card.Parse("M=50", "ordering=normal", "physics=massive");
        IReadOnlyList<Bound> bounds = new Region(card, "m_bb").Find(Cancellation);
        var data = ModelReader.Oscillations(card);
        double second = Math.Sqrt(data.Solar) * Math.Pow(Math.Sin(data.Theta12) * Math.Cos(data.Theta13), 2);
        double third = Math.Sqrt(data.Atmospheric) * Math.Pow(Math.Sin(data.Theta13), 2);

        Expect.Close(second - third, bounds[0].Result!["m_bb"], 2e-4);
        Expect.Close(second + third, bounds[1].Result!["m_bb"], 2e-4);
        Assert.All(bounds, bound => Assert.Equal("seesaw", bound.LimitedBy));
    }

    /// <summary>
    /// The heavy states cancel 99 % of m_bb here, so a climb that stops early is off by a factor. The known model is
    /// still 12 % lower, since its Y_B has half the margin of a bound.
    /// </summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void ABoundThatACancellationSetsReachesAKnownModel(int seed)
    {
        const string Held = "M=4 ordering=inverted physics=full";
        Card card = Card.Parse($"{Held} dM=0.08 re_z=0.0039 im_z=4.4713 phi1=1.5687 delta=-0.1777".Split(' '));
        Result known = Solver.SolveFor(card, "m_bb");
        Expect.Close(Result.ObservedBaryonYield, known.BaryonYield, 2e-3);

        ModelSearch search = Find(Held, new() { Minimise = "m_bb", Seed = seed });
        Assert.InRange(search.Model!["m_bb"] / known["m_bb"], 1, 1.25);
    }

    [Fact]
    public void APhaseThatReachesTheEndOfItsPeriodIsLimitedByItsRange()
    {
        ModelSearch search = Find("M=1 ordering=normal", new() { Maximise = "nu_delta" });
        Expect.Close(Math.Tau, search.Model!["nu_delta"], 1e-4);
        Assert.Equal("range", search.LimitedBy);
    }

    [Fact]
    public void TheSplittingsAtOneMixingEndWhereThatMixingIsTheLargest()
    {
        Card card = Card.Parse("M=1", "ordering=normal", "physics=massive");
        IReadOnlyList<Bound> splittings = new Region(card.With("U2", 1e-7), "dM_over_M").Find(Cancellation);
        Assert.All(splittings, bound => Expect.Close(1e-7, bound.Result!["U2"], 1e-5));
        Assert.Equal("Y_B", splittings[1].LimitedBy);

        // The same edge of the viable models, met along the other axis.
        Card held = card.With("dM_over_M", splittings[1].Result!["dM_over_M"]);
        Bound mixing = Region.Create(held, new() { Hold = ["dM_over_M"] }).Find(Cancellation)[1];
        Expect.Close(1e-7, mixing.Result!["U2"], 0.02);
    }

    [Fact]
    public void ABoundNamesTheRangeOrTheRequirementThatSetsIt()
    {
        var options = new SearchOptions { Vary = ["dM=1e-7:1e-5:log"], Require = ["dM_over_M<2e-6"] };
        IReadOnlyList<Bound> bounds = Region
            .Create(Card.Parse("M=1", "ordering=normal"), options, "dM")
            .Find(Cancellation);
        Assert.Equal(["range", "dM_over_M"], bounds.Select(bound => bound.LimitedBy));
        Expect.Close(1e-7, bounds[0].Result!["dM"], 1e-3);
        Expect.Close(2e-6, bounds[1].Result!["dM"], 1e-3);
    }

    [Fact]
    public void TheTheoryBandHasModelsOneErrorFromTheObservedAsymmetry()
    {
        Card card = Card.Parse("M=1", "ordering=normal", "physics=massive");
        Dictionary<string, Result> ends = Region
            .Create(card, new() { TheoryBand = true })
            .Find(Cancellation)
            .ToDictionary(bound => bound.Name, bound => bound.Result!);
        Assert.InRange(ends["upper"]["U2"], 1.01 * ends["upper_narrow"]["U2"], 0.99 * ends["upper_wide"]["U2"]);
        foreach ((string name, int errors) in new[] { ("upper_wide", 1), ("upper_narrow", -1), ("lower_wide", 1) })
        {
            Expect.Close(Result.ObservedBaryonYield, ends[name].BaryonYield + errors * ends[name]["Y_B_theory"], 0.01);
        }
    }

    [Fact]
    public void AVariedMassTakesTheValueThatSuitsTheGoal()
    {
        // The seesaw limit falls as 1/M.
        ModelSearch search = Find("ordering=normal", new() { Vary = ["M=1:3"], Minimise = "U2" });
        Expect.Close(3, search.Model!["M"], 0.005);
        Assert.Equal("range", search.LimitedBy);
        Expect.Close(search.Model["nu_m_sum"] * 1e-9 / 3, search.Model["U2"], 0.01);
    }

    [Fact]
    public void ARequirementThatNeedsASolveIsMetTogetherWithTheAsymmetry()
    {
        Result model = Find("M=1 ordering=normal", new() { Require = ["Y_e>1e-7"] }).Model!;
        Result again = Solver.Solve(model.Inputs.With("tolerance", 1e-4));
        Expect.Close(Result.ObservedBaryonYield, again.BaryonYield, 0.01);
        Assert.InRange(again["Y_e"], 0.999e-7, 1);
    }

    [Fact]
    public void ARequirementThatNothingMeetsNamesTheNearestValue()
    {
        ModelSearch search = Find("M=2 ordering=normal", new() { Require = ["share_e>0.5"] });
        Assert.True(search.Forbidden);
        Assert.Matches("share_e>0.5.*nearest found has share_e = 0.[1-4]", search.Reason);
    }

    [Fact]
    public void ASearchDoesNotTakeItsOwnAnswerForTheQuestion()
    {
        using var first = new SearchScan(Card.Parse("M=2", "target_U2_mu=1e-7", "ordering=normal"));
        first.WriteCsv(At("first.csv"));
        using var second = SearchScan.Load(At("first.csv"), Card.Parse("physics=massive", "initial=thermal"));
        Assert.Equal(1, second.WriteCsv(At("second.csv")).Invalid);
        Assert.Contains("nothing is left to vary", Column("second.csv", "status")[0], StringComparison.Ordinal);
    }

    [Fact]
    public void AColumnOfAnyMeasureIsACondition()
    {
        using var search = SearchScan.Load(
            Write("shares.csv", "M,share_e,Y_B\n2,0.05,1\n2,0.9,1\n"),
            Card.Parse("ordering=normal")
        );
        search.WriteCsv(At("out.csv"));
        Assert.Equal(["false", "true"], Column("out.csv", "forbidden"));
        Assert.Equal(["0.05", "0.9"], Column("out.csv", "target_share_e"));
        Expect.Close(0.05, Numbers.Parse(Column("out.csv", "share_e")[0]), 1e-5);
    }

    [Fact]
    public void AFitReachesAnyMeasureAndTakesNoJumpOfAPhaseForACrossing()
    {
        Card card = Card.Parse("M=2 dM=1e-6 ordering=normal re_z=0.7 im_z=2 phi1=0.5 delta=1".Split(' '));
        RunOptions options = new() { Cancellation = Cancellation };
        var mass = Fit.For(card, "phi1=0:3.14", "m_bb=2.5meV", options);
        Assert.Equal(2, mass.Solutions.Count);
        Assert.All(mass.Solutions, result => Expect.Close(0.0025, result.Observables!.DoubleBetaMass, 1e-8));

        var phase = Fit.For(card, "delta=-3:3", "nu_delta=300deg", options);
        Expect.Close(-Math.PI / 3, phase.ValueOf(Assert.Single(phase.Solutions)), 1e-8);
    }

    [Theory]
    [InlineData("M=1", "nonsense", null, "unknown measure 'nonsense'")]
    [InlineData("M=1", "Y_B", null, "largest_Y_B")]
    [InlineData("M=1 delta=1", "delta", null, "is held")]
    [InlineData("M=1", "T_max", null, "is held")]
    [InlineData("M=1", null, "dM=1e-6", "KEY=FROM:TO")]
    [InlineData("M=1", null, "tolerance=1e-4:1e-3", "a key of the physics")]
    public void ABadQuestionIsRefused(string keys, string? goal, string? vary, string words) =>
        Expect.Refused(() => Find(keys, new() { Maximise = goal, Vary = vary is null ? [] : [vary] }), words);

    private static ModelSearch Find(string keys, SearchOptions? options = null) =>
        ModelSearch.Find(Card.Parse(keys.Split(' '), Targets.Vocabulary), options, Cancellation);
}
