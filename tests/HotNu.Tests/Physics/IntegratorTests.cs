using HotNu.Kinetics;
using HotNu.Kinetics.Fast;
using HotNu.Numerics;
using HotNu.Numerics.Simd;
using HotNu.Plasma;
using Interval = HotNu.Kinetics.Fast.Interval;

namespace HotNu.Tests.Physics;

public class IntegratorTests
{
    private static readonly double[] RadauWeights = [(16 - Math.Sqrt(6)) / 36, (16 + Math.Sqrt(6)) / 36, 1.0 / 9];

    [Fact]
    public void EquilibriumStaysPutAtConstantEntropy()
    {
        IStepper stepper = InStaticBackground(ReferenceFile.Named('A').With("initial", "thermal"), 140, 5, 10);
        Assert.Equal(default, stepper.Yields);
        Assert.All(Enumerable.Range(0, 8), mode => Assert.Equal(0, stepper.Deviation(+1, mode, 1)[0, 0]));
    }

    [Fact]
    public void EverythingRelaxesToEquilibriumAtConstantEntropy()
    {
        Assert.True(Math.Abs(InStaticBackground(ReferenceFile.Named('A'), 1e5, 3, 30).Yields.DeltaE) > 1e-10);
        IStepper stepper = InStaticBackground(ReferenceFile.Named('A'), 1e5, 1e17, 10);
        Assert.InRange(stepper.Yields.DeltaE, -1e-18, 1e-18);
        Assert.All(Enumerable.Range(0, 8), mode =>
            Assert.InRange(stepper.Deviation(-1, mode, 1)[1, 1].Magnitude, 0, 1e-12)
        );
    }

    /// <summary>Where nothing is stiff: no soft modes, no sphalerons, and a few radians of oscillation.</summary>
    [Fact]
    public void StepsShowOrderFive()
    {
        double With(int steps) =>
            InStaticBackground(
                ReferenceFile.Named('C').With("dM", 1e-11).With("k_min", 1),
                110,
                1,
                steps
            ).Yields.DeltaE;
        Assert.InRange(Math.Log2((With(32) - With(64)) / (With(64) - With(128))), 4.8, 5.2);
    }

    /// <summary>Without its bend, the running couplings would leave an error of 3e-3 here.</summary>
    [Fact]
    public void OneStepFromInfinityIntegratesALogarithm()
    {
        (Expansion from, Expansion to) = (Background.StandardModel.At(1e12), Background.StandardModel.At(1e5));
        var stages = new Stage[Radau.Stages];
        new Clock(Background.StandardModel, Onset: 1).Step(from, to, stages);

        // With u = a/a_end, ∫ (1 − 0.04 ln u) du = 1.04, and du = u dx/(3 c_s²).
        double Integrand(Stage stage)
        {
            double u = to.Redshifted / stage.Expansion.Redshifted;
            return (1 - 0.04 * Math.Log(u)) * u * stage.Dx / stage.Expansion.Cooling;
        }

        Expect.Close(1.04, stages.Zip(RadauWeights, (stage, weight) => weight * Integrand(stage)).Sum(), 1e-5);
    }

    [Fact]
    public void BendingAStepFromACuspIntegratesARootBetter()
    {
        var interval = new Interval(new(Background.StandardModel, Onset: 1), From: 162, To: 160, 1, Skew: 0);
        double Error(Interval step)
        {
            // ∫ √x dx = (2/3) x^(3/2), with x = ln(162 GeV/T).
            double Integrand(Stage stage) => Math.Sqrt(Math.Log(162 / stage.Expansion.T)) * stage.Dx;
            double sum = step.Stages(level: 1).Zip(RadauWeights, (stage, weight) => weight * Integrand(stage)).Sum();
            return sum / (2.0 / 3 * Math.Pow(Math.Log(162.0 / 160), 1.5)) - 1;
        }

        Assert.InRange(Error(interval), 6e-3, 7e-3);
        Assert.InRange(Error(interval with { StartsAtCusp = true }), 2e-3, 3e-3);
    }

    [Theory]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(7)]
    public void APassThatStartsAtTheCuspGivesTheBitsOfAWholeOne(int kind) =>
        Assert.All(Models.Random((ModelKind)kind, 4), card =>
        {
            Scenario scenario = ScenarioReader.ReadScenario(card);
            (TimeGrid grid, Workspace workspace) = (new(scenario), new(Cpu.Widest));
            var earlier = new Pass(scenario, grid, 2, 16, workspace);
            var finer = new Resolution(2, 16) { LevelAfterCusp = 4 };
            var whole = new Pass(scenario, grid, finer, workspace);
            workspace.ModeSteps = 0;
            var resumed = new Pass(scenario, grid, finer, workspace, earlier);

            Assert.NotEqual(earlier.Final, whole.Final);
            Assert.All(Enumerable.Range(0, grid.Intervals.Count), i => Assert.Equal(whole[i], resumed[i]));
            Assert.Equal(16 * grid.Intervals.Skip(grid.BeforeCusp).Sum(part => part.Steps(4)), workspace.ModeSteps);
        });

    [Theory]
    [InlineData(0, 24)]
    [InlineData(0, 13)]
    [InlineData(1, 9)]
    [InlineData(2, 19)]
    [InlineData(4, 19)]
    [InlineData(6, 9)]
    [InlineData(7, 9)]
    public void EachWidthAgreesWithScalarArithmetic(int kind, int modes) =>
        Assert.All(Models.Random((ModelKind)kind, 3), card =>
        {
            Scenario scenario = ScenarioReader.ReadScenario(card);
            double With(SimdWidth width) =>
                new Pass(scenario, new(scenario), 2, modes, new Workspace(width)).Final.Baryon;
            Assert.All(Enum.GetValues<SimdWidth>(), width =>
                Assert.InRange(ReferenceFile.Deviation(With(width), With(SimdWidth.Scalar)), 0, 1e-6)
            );
        });

    [Fact]
    public void TimeLoopDoesNotAllocate()
    {
        IStepper stepper = InStaticBackground(ReferenceFile.Named('A'), 1e5, 1, 2);
        var stage = new Stage(Background.StandardModel.At(1e5), 0.01);
        Stage[] stages = [stage, stage, stage];
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int step = 0; step < 200; step++)
        {
            stepper.Step(stages);
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ModesIntegrateTheFermiFunction(bool hasSoftPeak)
    {
        var grid = ModeGrid.Quadrature(96, new(0.005, 30, 0, hasSoftPeak));
        double density =
            grid.Momenta.Zip(grid.Weights, (k, weight) => weight * Statistics.NF(k)).Sum()
            * Background.StandardModel.EntropyAtLabel;
        Expect.Close(3 * 1.2020569031595942 / (4 * Math.PI * Math.PI), density, 1e-6);
    }

    [Fact]
    public void AResultDoesNotDependOnWhatWasSolvedBefore()
    {
        Card[] cards =
        [
            .. Models.Random(ModelKind.Massive, 5),
            .. Models.Random(ModelKind.TwoStates, 5).Select(card => card.With("k_min", 0.02)),
            .. Models.Random(ModelKind.TwoStates, 20),
            .. Enumerable.Repeat(Models.Random(ModelKind.Full, 1).First(), 3),
        ];
        Assert.Equal(
            cards.Select(card => Solver.Solve(card, new(Cpu.Widest)).BaryonYield),
            cards.Select(card => Solver.Solve(card).BaryonYield)
        );
    }

    /// <summary>Late rates differ by flavour. 160 modes overfill the memory, and 640 one page of it.</summary>
    [Theory]
    [InlineData("resolved", 2, 24)]
    [InlineData("averaged", 2, 24)]
    [InlineData("resolved", 3, 160)]
    [InlineData("resolved", 1, 640)]
    public void KeptRatesGiveTheBitsOfFreshOnes(string momentum, int level, int count)
    {
        Card card = ReferenceFile.Cards("late-points")[0].With("momentum", momentum);
        Scenario scenario = ScenarioReader.ReadScenario(card);
        var workspace = new Workspace(Cpu.Widest);
        ModeSet modes = workspace.Modes(scenario, count);
        Yields Solve() => new Pass(ScenarioReader.ReadScenario(card), new(scenario), level, modes, workspace).Final;

        (Yields fresh, Yields keeping, Yields recalled) = (Solve(), Solve(), Solve());
        Assert.NotEqual(default, fresh);
        Assert.Equal(fresh, keeping);
        Assert.Equal(fresh, recalled);
    }

    /// <summary>Up to 56 modes take their rates from the ladder of masses, unless they are given as a grid.</summary>
    [Fact]
    public void InterpolatingBetweenMassesKeepsTheYield()
    {
        double Change(Card card)
        {
            Scenario scenario = ScenarioReader.ReadScenario(card);
            Workspace workspace = Workspace.OfThisThread;
            ModeSet interpolated = workspace.Modes(scenario, 24);
            double With(ModeSet modes) => new Pass(scenario, new(scenario), 3, modes, workspace).Final.Baryon;
            return ReferenceFile.Deviation(With(interpolated), With(workspace.Modes(scenario, interpolated.Grid)));
        }

        Assert.InRange(Models.Random(ModelKind.Full, 20).Max(Change), 1e-9, 1.5e-4);
    }

    /// <summary>Its last steps span 1e6 radians. In a fixed basis, rounding would move these yields by 30 %.</summary>
    [Fact]
    public void FastLateOscillationsLeaveNoNoise()
    {
        Scenario scenario = ScenarioReader.ReadScenario(ReferenceFile.Cards("speed-points")[35].With("T_min", 1));
        Yields At(int level) => new Pass(scenario, new(scenario), level, 24, Workspace.OfThisThread).Final;
        Assert.InRange(ReferenceFile.LeptonDeviation(At(4), At(14)), 0, 4e-4);
    }

    private static IStepper InStaticBackground(Card card, double temperature, double length, int steps)
    {
        Scenario scenario = ScenarioReader.ReadScenario(card);
        var workspace = new Workspace(Cpu.Widest);
        IStepper stepper = workspace.Stepper(scenario);
        var stage = new Stage(Background.StandardModel.At(temperature), length / steps);
        stepper.Start(scenario, workspace.Modes(scenario, 8), stage.Expansion);
        for (int i = 0; i < steps; i++)
        {
            stepper.Step([stage, stage, stage]);
        }

        return stepper;
    }
}
