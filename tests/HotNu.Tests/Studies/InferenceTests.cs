using System.Text.Json;
using System.Text.Json.Nodes;
using HotNu.Studies;
using HotNu.Tests.Cli;

namespace HotNu.Tests.Studies;

public class InferenceTests : CommandScratch
{
    private const string Held = "M=1 oscillation_data=nufit-6.1 re_z=0.785 phi1=0.5 tolerance=0.01";

    /// <summary>A problem whose chains need no solve. Its two lobes are the signs of Im z.</summary>
    private const string Quick = Held + " dM=1e-7 delta=1 im_z=-4:4 U2=2e-9+-10% Y_B=free --samples 100";

    private static readonly double RootTau = Math.Sqrt(Math.Tau);

    [Fact]
    public void TheEvidenceAndTheOddsOfAMixingAreThoseOfItsLaw()
    {
        // U² grows as exp(2|Im z|), so each of four lobes holds √(2π) σ/(2U²) of Im z, to second order in σ/U².
        JsonElement found = Infer(Quick + " --json").Succeeded().Json;
        Assert.Equal(Math.Log(2 * RootTau * 0.05 * 1.01 / 8), found.GetProperty("ln_Z").GetDouble(), 0.12);
        Assert.Equal(0.5, found.GetProperty("odds").GetProperty("ordering").GetProperty("normal").GetDouble(), 0.12);
        Assert.True(found.GetProperty("converged").GetBoolean());
        Assert.InRange(Column("out.csv", "im_z").Count(cell => Numbers.Parse(cell) > 0), 35, 65);
        JsonElement record = JsonSerializer.Deserialize<JsonElement>(File.ReadAllText(At("out.csv.json")));
        Assert.Equal(found.GetProperty("ln_Z").GetDouble(), record.GetProperty("ln_Z").GetDouble());
    }

    [Fact]
    public void TheEvidenceOfTheObservedAsymmetryIsTheSumOverItsRoots()
    {
        Card model = Card.Parse([.. Held.Split(' '), "ordering=normal", "im_z=2", "delta=1"]);
        double Yield(double log) => Solver.Solve(model.With("dM", Math.Exp(log))).BaryonYield;
        (double low, double high) = (Math.Log(1e-13), Math.Log(1e-9));
        double root = MathNet.Numerics.RootFinding.Brent.FindRoot(
            log => Yield(log) / Result.ObservedBaryonYield - 1,
            low,
            high,
            accuracy: 1e-3
        );
        double width = Result.ObservedBaryonYieldError * 0.1 / (Yield(root + 0.05) - Yield(root - 0.05));

        var inference = new Inference(model.With("dM", "1e-13:1e-9:log"), new() { Samples = 400 });
        Posterior posterior = inference.Sample(
            new()
            {
                Shard = new(0, 8),
                Threads = 1,
                Cancellation = Cancellation,
            }
        );
        Assert.Equal(Math.Log(RootTau * width / (high - low)), posterior.LogEvidence, 0.3);
        Assert.Equal(root, Math.Log(posterior.Quantiles["dM"][1]), 0.6 * width);
        Assert.Equal(2 * width, Math.Log(posterior.Quantiles["dM"][2] / posterior.Quantiles["dM"][0]), 0.8 * width);
    }

    [Fact]
    public void NeitherThreadsNorAnInterruptionChangeTheSamples()
    {
        Card card = Card.Parse([.. Held.Split(' '), "dM=1e-7", "delta=1", "im_z=-4:4"]);
        var inference = new Inference(card, new() { Measurements = ["U2=2e-9+-10%", "Y_B=free"], Samples = 50 });
        inference.WriteCsv(At("whole.csv"), new() { Threads = 1, Cancellation = Cancellation });

        using var stop = new CancellationTokenSource();
        void StopHalfway(long done, long total) => stop.CancelAfter(2 * done < total ? Timeout.Infinite : 0);
        RunOptions stopping = new()
        {
            Threads = 1,
            Cancellation = stop.Token,
            Progress = StopHalfway,
        };
        Assert.ThrowsAny<OperationCanceledException>(() => inference.WriteCsv(At("parts.csv"), stopping));
        Assert.True(File.Exists(At("parts.csv.checkpoint")));
        inference.WriteCsv(At("parts.csv"), new() { Threads = 3, Cancellation = Cancellation });

        Assert.Equal(File.ReadAllText(At("whole.csv")), File.ReadAllText(At("parts.csv")));
        Assert.Equal(File.ReadAllText(At("whole.csv.json")), File.ReadAllText(At("parts.csv.json")));
        Assert.False(File.Exists(At("parts.csv.checkpoint")));
    }

    [Fact]
    public void AMergeWeighsShardsByTheirEvidenceAndSaysIfTheyDisagree()
    {
        Ran[] shards = [.. Enumerable.Range(0, 2).Select(i => Infer($"{Quick} --shard {i}/2 --json", $"{i}.csv"))];
        Ran Merge(string name) => Run("merge", At("0.csv"), At("1.csv"), "--out", At(name), "--json");
        Assert.Equal(
            Math.Log(shards.Average(shard => Math.Exp(shard["ln_Z"]))),
            Merge("a.csv").Succeeded()["ln_Z"],
            1e-9
        );

        // As if the second shard had found a further lobe with 20 times the evidence.
        JsonNode record = JsonNode.Parse(File.ReadAllText(At("1.csv.json")))!;
        foreach (JsonNode? one in record["populations"]!.AsArray().Append(record))
        {
            one!["ln_Z"] = (double)one["ln_Z"]! + 3;
        }

        Write("1.csv.json", record.ToJsonString());
        Ran merged = Merge("b.csv").Says("disagree on ln Z");
        Assert.Equal((1, false), (merged.Code, merged.Json.GetProperty("converged").GetBoolean()));
        Assert.InRange(Column("b.csv", "im_z").Count(Column("1.csv", "im_z").Contains), 90, 99);
    }

    [Fact]
    public void AMeasuredKeyIsDrawnAPhaseWrapsAndARequirementCuts()
    {
        const string Model = "oscillation_data=nufit-6.1 ordering=normal dM=1e-7 re_z=0.785 phi1=0.5 im_z=0:4";
        Ran ran = Infer($"{Model} M=2+-0.1 delta=0deg+20deg-10deg Y_B=free --require im_z<1 --samples 100 --json");
        Assert.Equal(Math.Log(RootTau * 15 / 360 / 4), ran.Succeeded()["ln_Z"], 0.15);
        Assert.InRange(Column("out.csv", "delta").Count(cell => Numbers.Parse(cell) > Math.PI), 22, 45);
        Assert.All(Column("out.csv", "im_z"), cell => Assert.InRange(Numbers.Parse(cell), 0, 1));
        Assert.Equal(2, Column("out.csv", "M").Average(Numbers.Parse), 0.03);
    }

    [Theory]
    [InlineData("0", true)]
    [InlineData("3", false)]
    public void APhaseAtTheEndOfItsPeriodGetsItsQuantilesAcrossThatEnd(string centre, bool isCut)
    {
        Card card = Card.Parse([.. Held.Split(' '), "ordering=normal", "dM=1e-7", "im_z=2"]);
        var options = new InferenceOptions { Measurements = [$"delta={centre}+-0.2", "Y_B=free"], Samples = 400 };
        Posterior posterior = new Inference(card, options).Sample(new() { Cancellation = Cancellation });
        Assert.True(posterior.Converged);
        double[] quantiles = isCut
            ?
            [
                .. Assert
                    .Single(posterior.Warnings)
                    .Split("they are ")[1]
                    .TrimEnd('.')
                    .Split(", ")
                    .Select(Numbers.Parse),
            ]
            : [.. posterior.Quantiles["delta"]];
        Assert.Equal(isCut ? 1 : 0, posterior.Warnings.Count);
        Assert.Equal(Numbers.Parse(centre), quantiles[1], 0.03);
        Assert.Equal(0.4, quantiles[2] - quantiles[0], 0.05);
    }

    [Fact]
    public void APriorOfListsAloneConvergesToTheOddsOfItsModels()
    {
        Card card = Card.Parse([.. Held.Split(' '), "dM=1e-7", "im_z=2", "delta=1"]);
        var options = new InferenceOptions { Measurements = ["U2=2e-9+-1e-9", "Y_B=free"] };
        Posterior posterior = new Inference(card, options).Sample(new() { Cancellation = Cancellation });
        double Likelihood(string ordering) =>
            Math.Exp(-Math.Pow((Solver.Solve(card.With("ordering", ordering))["U2"] - 2e-9) / 1e-9, 2) / 2);

        double sum = Likelihood("normal") + Likelihood("inverted");
        Assert.True(posterior.Converged);
        Assert.Equal(Math.Log(sum / 2), posterior.LogEvidence, 0.01);
        Assert.Equal(Likelihood("normal") / sum, posterior.Odds["ordering"]["normal"], 0.02);
    }

    [Theory]
    [InlineData("M=1 U2=2e-9+-0", "greater than zero")]
    [InlineData("M=1 m_bb=0.002", "must be a measurement with its error")]
    [InlineData("M=1 dM=1e-3:1e-6", "empty prior")]
    [InlineData("M=1 im_z=25:30", "the prior is empty")]
    [InlineData("M=1 M=1+-0.1", "also measured")]
    [InlineData("M=1 U22=1e-9+-3%", "Did you mean")]
    [InlineData("U2=2e-9+-3%", "M is missing")]
    [InlineData(Held + " ordering=normal dM=1e-7 im_z=2 share_e=0.9+-0.01", "errors from 0.9+-0.01")]
    public void BadInputIsRefusedAndLeavesNoFile(string arguments, string words)
    {
        Infer(arguments + " --samples 50").Refused(words);
        Assert.Empty(Directory.GetFiles(At("")));
    }

    [Fact]
    public void TheParametersOfAUsersModelAreMeasures()
    {
        Card card = Card.From(new Doubled())
            .With(Card.Parse([.. Held.Split(' '), "ordering=normal", "dM=1e-7", "delta=1"]));
        var inference = new Inference(card, new() { Measurements = ["im_z=2+-0.1", "Y_B=free"], Samples = 100 });
        Posterior posterior = inference.Sample(new() { Cancellation = Cancellation });
        Assert.Equal(Math.Log(RootTau * 0.05 / 2), posterior.LogEvidence, 0.1);
        Assert.Equal(1, posterior.Quantiles["half"][1], 0.02);
    }

    [Fact]
    public void APosteriorGetsACornerPlotOfWhatIsChosen()
    {
        Infer(Quick).Succeeded();
        using var figure = HotNu.Plots.Figures.Of([At("out.csv")], new() { Corner = ["im_z", "U2", "Y_B"] });
        Assert.Equal([1, 2, 3], figure.Rows.Select(row => row.Length));
        Assert.Equal("Im z", figure.Rows[2][0].X.Title);
        Run("plot", At("out.csv"), "--out", At("corner.svg")).Succeeded();
        Assert.Contains("inverted ordering: ", File.ReadAllText(At("corner.svg")), StringComparison.Ordinal);
        Run("plot", At("out.csv"), "--corner", "ordering", "--out", At("no.svg")).Refused("real numbers");
    }

    private Ran Infer(string arguments, string name = "out.csv") =>
        Run(["infer", .. arguments.Split(' '), "--threads", "1", "--out", At(name)]);

    private sealed class Doubled : IModelFamily
    {
        public IReadOnlyList<string> Parameters => ["half=0:2"];

        public void Build(ModelBatch batch) => batch.Set("im_z", batch["half"].Select(half => 2 * half));
    }
}
