using HotNu.Numerics.Sampling;
using HotNu.Studies;

namespace HotNu.Tests.Studies;

public class SamplerTests : Scratch
{
    private const int Goal = 40,
        Samples = 1100;

    public static TheoryData<string> Problems => [.. KnownTarget.Names];

    [Theory]
    [MemberData(nameof(Problems))]
    public void TheEvidenceAndTheSharesAreThoseOfTheExactAnswer(string name)
    {
        var target = KnownTarget.Named(name);
        (Consensus consensus, double share) = target.Sample(Goal, seed: 1);
        double shareError = Math.Sqrt(share * (1 - share) / consensus.EffectiveSamples);
        Assert.InRange(consensus.LogEvidenceError, 0.01, 0.2);
        Assert.InRange((consensus.LogEvidence - target.LogEvidence) / consensus.LogEvidenceError, -3, 3);
        Assert.InRange((share - target.ShareOfRegion) / shareError, -3, 3);
    }

    [Fact]
    public void APopulationGoesOnFromAnyCheckpointAsIfItHadNotStopped()
    {
        static byte[] Bytes(PopulationState state)
        {
            using var stream = new MemoryStream();
            using var writer = new BinaryWriter(stream);
            state.Write(writer);
            return stream.ToArray();
        }

        var target = KnownTarget.Named("crossing");
        PopulationState state = PopulationState.Start;
        while (state.Summary is null)
        {
            using var reader = new BinaryReader(new MemoryStream(Bytes(state)));
            var population = new Population(new ThickenedShell(target, target.Shell!), Goal, seed: 2, index: 0);
            state = population.Advance(PopulationState.Read(reader));
        }

        Assert.Equal(Bytes(target.Finish(Goal, seed: 2, index: 0)), Bytes(state));
    }

    [Fact]
    public void PopulationsThatDifferInTheirEvidenceOrTheirLobeDoNotAgree()
    {
        static PopulationSummary One(double logEvidence, double mean) => new(logEvidence, 0.01, 100, [mean], [1]);
        Assert.True(new Consensus([One(0, 0), One(0.1, 0.1), One(-0.1, 0)]).Agrees);
        Assert.False(new Consensus([One(0, 0), One(1.5, 0.1), One(-0.1, 0)]).Agrees);
        Assert.False(new Consensus([One(0, 0), One(0.1, 1), One(-0.1, 0)]).Agrees);
        Assert.False(new Consensus([One(0, 0), One(0.1, 0), One(double.NegativeInfinity, 0)]).Agrees);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(0.2, true)]
    [InlineData(1, false)]
    public void OnlyPopulationsThatAgreeButGiveTooFewEffectiveSamplesGetMore(double offset, bool getMore)
    {
        PopulationState[] ends = Offset(offset, new() { Threads = 1 }).Run(checkpoint: null, study: "", Assert.Fail);
        var consensus = new Consensus(Array.ConvertAll(ends, end => end.Summary!));
        Assert.Equal(getMore, ends.Length > 8);
        Assert.Equal(offset < 1, consensus.Agrees);
        Assert.Equal(consensus.Agrees, consensus.EffectiveSamples >= Samples / 2);
    }

    [Fact]
    public void ARunThatIsStoppedAmongItsFurtherPopulationsEndsTheSame()
    {
        using var stop = new CancellationTokenSource();
        void StopOnceThereAreMore(long done, long total)
        {
            if (total > 8 * 100)
            {
                stop.Cancel();
            }
        }

        RunOptions stopping = new()
        {
            Threads = 1,
            Cancellation = stop.Token,
            Progress = StopOnceThereAreMore,
        };
        (string checkpoint, string study) = (At("checkpoint"), Digest.OfText("study"));
        Assert.ThrowsAny<OperationCanceledException>(() => Offset(0.2, stopping).Run(checkpoint, study, Assert.Fail));

        List<string> notices = [];
        PopulationState[] resumed = Offset(0.2, new() { Threads = 1 }).Run(checkpoint, study, notices.Add);
        PopulationState[] whole = Offset(0.2, new() { Threads = 1 }).Run(checkpoint: null, study, Assert.Fail);
        Assert.Contains("goes on", Assert.Single(notices), StringComparison.Ordinal);
        Assert.Equal(whole.Select(end => end.Summary!.LogEvidence), resumed.Select(end => end.Summary!.LogEvidence));
    }

    [Fact]
    public void AKernelAroundARootHasTheIntegralAndTheQuantilesOfLaplace()
    {
        // f = u − 0.3, so the kernel is exp(−|u − 0.3|/0.01).
        var kernel = PiecewiseExponential.AroundRoots([-0.3, 0.2, 0.7], width: 0.01);
        Assert.Equal(Math.Log(0.02), kernel.LogIntegral, 1e-10);
        Assert.Equal(0.3 + 0.01 * Math.Log(0.2), kernel.Quantile(0.1), 1e-10);
        Assert.Equal(0.3 - 0.01 * Math.Log(0.2), kernel.Quantile(0.9), 1e-10);
        Assert.Equal(-5 - Math.Log(0.02), kernel.LogDensity(0.35), 1e-10);
    }

    /// <summary>Each population sees its peak moved by so many widths, to one side and the other in turn.</summary>
    private static Populations Offset(double offset, RunOptions options)
    {
        const double Width = 0.02;
        int made = 0;
        ITarget Target(int threads)
        {
            double peak = 0.5 + (made++ % 2 == 0 ? offset : -offset) * Width;
            return KnownTarget.Named("shells") with
            {
                Axes = [new()],
                Cheap = at => -Math.Pow((at[0] - peak) / Width, 2) / 2,
            };
        }

        return new(Target, Samples, seed: 1, options);
    }
}
