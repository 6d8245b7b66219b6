using System.Text.Json;
using HotNu.Model;
using HotNu.Observables;
using HotNu.Studies;

namespace HotNu.Tests.Searches;

public class ModelSearchTests : Scratch
{
    [Theory]
    [InlineData("M=1")]
    [InlineData("M=2 U2_e=1e-8 U2_mu=1e-7 physics=massive")]
    [InlineData("M=40 U2=1e-9 ordering=normal delta=4 physics=massive")]
    [InlineData("M=3 U2_tau=1e-9 dM=1e-9 physics=massive initial=thermal")]
    [InlineData("M=1e4 U2=1e-11 physics=full initial=thermal")]
    [InlineData("M=100 U2=1e-4 U2_e=9e-5 m_lightest=0.001 physics=massive")]
    [InlineData("M=2 U2_e=1e-9 U2_mu=1e-4 U2_tau=1e-9 m_lightest=0.005 ordering=normal")]
    [InlineData("M=2 U2_e=1e-10 U2_mu=1e-4 U2_tau=1e-4 m_lightest=0 ordering=normal")]
    [InlineData("M=2 U2_mu=1e-7 re_z13=0.3 dM3=1e-5 phi2=1")]
    public void AModelThatIsFoundHasAllThatWasAskedFor(string keys)
    {
        Card target = Target(keys);
        var search = ModelSearch.Find(target, cancellation: Cancellation);
        Assert.True(search.Found, search.Reason);
        Result again = Solver.Solve(search.Model!.Inputs.With("tolerance", 1e-4));

        Expect.Close(Result.ObservedBaryonYield, again.BaryonYield, 0.01);
        Assert.True(search.LargestBaryonYield >= search.Model.BaryonYield);
        Assert.InRange(Seesaw.LoopShare(again.Model), 0, 0.5);
        ExpectConditionsAndHeldKeys(target, again);
    }

    [Theory]
    [InlineData("M=8.74 U2=9.3e-11 physics=full", 2)]
    [InlineData("M=7.228 ordering=normal U2_e=7.69e-11 U2_mu=4.626e-12 U2_tau=2.509e-11", 3)]
    public void FarBelowTheLargestAsymmetryTheModelIsNoCancellation(string keys, int states)
    {
        var search = ModelSearch.Find(Target(keys), new() { States = states }, Cancellation);
        Card model = search.Model!.Inputs;
        Result nudged = Solver.Solve(model.With("delta", model.Number(Keys.Delta) + 0.01).With("tolerance", 1e-4));

        Assert.True(search.LargestBaryonYield > 1000 * Result.ObservedBaryonYield);
        Assert.True(nudged.Converged);
        Expect.Close(Result.ObservedBaryonYield, nudged.BaryonYield, 0.1);
    }

    [Theory]
    [InlineData("M=2 U2_e=1e-7 U2_mu=1e-8 ordering=normal", "neutrino data")]
    [InlineData("M=2 U2=2.8e-11", "neutrino data")]
    [InlineData("M=2 U2=4e-11 ordering=inverted", "neutrino data")]
    [InlineData("M=2 U2_e=0 U2_mu=1e-8", "neutrino data")]
    [InlineData("M=2 U2=1e-8 U2_mu=2e-8", "add up")]
    [InlineData("M=2 U2=2.5e-11 m_lightest=0", "neutrino data")]
    public void ForbiddenMixingsHaveNoModel(string keys, string reason)
    {
        var search = ModelSearch.Find(Target(keys), cancellation: Cancellation);
        JsonElement json = JsonSerializer.Deserialize<JsonElement>(search.ToJson());
        Assert.True(search is { Found: false, Forbidden: true, LargestBaryonYield: null });
        Assert.Contains(reason, search.Reason, StringComparison.Ordinal);
        Assert.Equal(JsonValueKind.Null, json.GetProperty("model").ValueKind);
    }

    [Fact]
    public void BeyondTheRegionTheLargestAsymmetryIsThatOfItsEdge()
    {
        // The largest mixing here is 3.4e-6, and with delta held no mirror image can mend a wrong sign.
        Card target = Target("M=1 U2=5e-6 ordering=normal oscillation_data=nufit-2014 delta=1.566");
        var search = ModelSearch.Find(target, cancellation: Cancellation);
        Result known = Solver.Solve(ReferenceFile.Rows("largest-mixing").First().Card.With("U2", 5e-6));

        Assert.True(search is { Found: false, Forbidden: false });
        Assert.Equal(search.Model!.BaryonYield, search.LargestBaryonYield);
        Assert.InRange(search.Model.BaryonYield, known.BaryonYield, Result.ObservedBaryonYield);
        ExpectConditionsAndHeldKeys(target, search.Model);
    }

    [Fact]
    public void OfSingleSolutionsTheOneWithTheObservedAsymmetryIsFoundThoughOthersAreHigher()
    {
        Card card = Card.Parse("M=1", "ordering=normal", "re_z=0.6", "im_z=2", "phi1=0.5", "delta=2.9");
        Result viable = Fit.Find(card, "dM=1e-6:1e-2", cancellation: Cancellation).Solutions[0];
        IEnumerable<string> mixings = Keys.FlavourNames.Select((name, a) => $"U2_{name}={viable.Model.Mixing(a):R}");
        Card target = Target($"M=1 ordering=normal re_z=0.6 dM={viable.Inputs["dM"]} {string.Join(' ', mixings)}");
        var search = ModelSearch.Find(target, cancellation: Cancellation);

        Assert.True(search.Found, search.Reason);
        Assert.True(search.LargestBaryonYield > 1.1 * Result.ObservedBaryonYield);
        Expect.Close(Result.ObservedBaryonYield, search.Model!.BaryonYield, 0.01);
    }

    [Fact]
    public void WithDilutionASearchAndAFitAimAtTodaysAsymmetry()
    {
        Card target = Target("M=1 U2=1e-10 ordering=normal physics=full dilution=true");
        Result found = ModelSearch.Find(target, cancellation: Cancellation).Model!;
        double splitting = found.Inputs.Number(Keys.DM);
        string vary = $"dM={0.9 * splitting:R}:{1.1 * splitting:R}";
        Result fitted = Fit.Find(found.Inputs, vary, cancellation: Cancellation).Closest;

        Assert.All([found, fitted], result =>
        {
            Expect.Close(Result.ObservedBaryonYield, result.BaryonYieldToday, 0.003);
            Assert.True(result.BaryonYield > 1.5 * result.BaryonYieldToday);
        });
    }

    [Fact]
    public void WithEveryKeyHeldTheAnswerIsThatModel()
    {
        Card card = ReferenceFile.Named('C');
        var search = ModelSearch.Find(card, cancellation: Cancellation);
        Assert.False(search.Found);
        Assert.Equal(Solver.Solve(card).BaryonYield, search.LargestBaryonYield);
    }

    [Fact]
    public void UnexcludedAdmitsNoModelThatASearchWouldHaveSeen()
    {
        ModelSearch Find(string keys) => ModelSearch.Find(Target(keys), new() { Unexcluded = true }, Cancellation);
        ModelSearch open = Find("M=1 U2=1e-7");
        ModelSearch closed = Find("M=0.3 U2_mu=1e-6");

        Assert.True(open.Found);
        Assert.Empty(open.Model!.Observables!.ExcludedBy);
        Assert.True(closed is { Found: false, Forbidden: false, Model: null });
        Assert.Contains("excluded", closed.Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("U2=1e-8", null, "M is missing")]
    [InlineData("M=1 h_1e=1e-7", null, "h_1e")]
    [InlineData("M=1 method=paper", null, "too slow")]
    [InlineData("M=1 m_lightest=0", 2, "m_lightest")]
    [InlineData("M=1 re_z=0", 3, "re_z")]
    [InlineData("M=1", 4, "from 2 to 3")]
    public void BadInputIsRefused(string keys, int? states, string words) =>
        Expect.Refused(() => ModelSearch.Find(Target(keys), new() { States = states }, Cancellation), words);

    [Fact]
    public void ATableGivesARowForEachTargetAndResumesAndShards()
    {
        string table = "label,M,U2_e,U2_mu,delta\nyes,1,1e-8,1e-7,\nforbidden,1,1e-20,1e-7,\nno,1,,1e-3,2\nbad,-1,,,\n";
        using var search = SearchScan.Load(Write("targets.csv", table), Card.Parse("ordering=normal"));
        search.WriteCsv(At("whole.csv"), new() { Threads = 1 });
        Assert.Equal(["target_U2_e", "target_U2_mu", "found", "largest_Y_B", "label", "M"], search.Columns.Take(6));
        Assert.Equal(["true", "false", "false", "false"], Column("whole.csv", "found"));
        Assert.Equal(["ok", "none", "ok", "invalid"], Column("whole.csv", "status").Select(s => s.Split(':')[0]));
        Assert.Equal("2", Column("whole.csv", "delta")[2]);

        Array.ForEach([0, 1], i => search.WriteCsv(At($"{i}.csv"), new() { Shard = new(i, 2), Threads = 2 }));
        Shards.Merge([At("0.csv"), At("1.csv")], At("merged.csv"));
        File.WriteAllLines(At("merged.csv"), File.ReadAllLines(At("merged.csv"))[..^1]);
        Assert.Equal(3, search.WriteCsv(At("merged.csv")).Resumed);
        Assert.Equal(File.ReadAllText(At("whole.csv")), File.ReadAllText(At("merged.csv")));
    }

    private static Card Target(string keys) => Card.Parse(keys.Split(' '), Vocabulary.Searches);

    private static void ExpectConditionsAndHeldKeys(Card target, Result result)
    {
        SterileModel model = result.Model;
        double[] mixings = [model.TotalMixing, model.Mixing(0), model.Mixing(1), model.Mixing(2)];
        foreach ((Key condition, double mixing) in Keys.Conditions.Zip(mixings).Where(pair => target.Has(pair.First)))
        {
            Expect.Close(target.Number(condition), mixing, 1e-4);
        }

        Assert.All(target.Given.Except(Keys.Conditions), key => Assert.Equal(target[key], result.Inputs[key]));
    }
}
