using System.Numerics;
using HotNu.Plasma;
using HotNu.Relics;
using MathNet.Numerics.Interpolation;

namespace HotNu.Tests.Relics;

public class DarkMatterTests
{
    private static readonly Card Resonant = Card.Parse("M_dm=7.1", "sin2_2theta_mu=1e-10", "Y_mu_initial=3.242e-5");

    private static readonly string[] Compared = ["q_mean", "q_rms", "m_thermal", "xray_rate"];

    [Fact]
    public void PointsMatchTheCheckValues() => Assert.All(ReferenceFile.Rows("dark-matter-points"), row =>
        {
            Result result = Solver.Solve(row.Card);
            Assert.True(result.Converged);
            Expect.Close(row["ref_omega_dm"], result["omega_dm"], 1, scale: result["omega_dm_error"]);
            Expect.Close(row["ref_omega_dm"], result["omega_dm"], 0.002);
            foreach (string name in Compared)
            {
                Expect.Close(row["ref_" + name], result[name], 0.005, what: name);
            }

            double initial = Keys.FlavourNames.Sum(name => Math.Abs(row[$"Y_{name}_initial"]));
            Assert.All(Keys.FlavourNames, name =>
                Expect.Close(row[$"ref_Y_{name}_left"], result[$"Y_{name}_left"], 0.002, initial)
            );
            Expect.Close(row["ref_xi_bbn"], result["xi_bbn"], 0.02, initial);
            Assert.Equal(row.Text("ref_xray_signal") == "", double.IsNaN(result["xray_signal"]));
            Assert.Equal(row.Text("ref_excluded_by"), string.Join(';', result.ExcludedBy));
            Assert.Contains($"\"{row.Text("ref_lyman_alpha")}\"", result.ToJson(), StringComparison.Ordinal);
        });

    [Theory]
    [InlineData(0)]
    [InlineData(6)]
    [InlineData(8)]
    [InlineData(15)]
    public void SpectraMatchTheCheckValues(int index)
    {
        ReferenceRow row = ReferenceFile.Rows("dark-matter-points")[index];
        DataTable spectrum = DarkMatterTables.Spectrum(Solver.Solve(row.Card));
        double[] both = [.. spectrum["f_plus"].Zip(spectrum["f_minus"], (plus, minus) => plus + minus)];
        var logF = LinearSpline.Interpolate(spectrum["q"], both.Select(f => Math.Log(f)));
        Assert.All([0.25, 1, 4], q => Expect.Close(row[$"ref_f_at_{q}"], Math.Exp(logF.Interpolate(q)), 0.02));

        double Number(IEnumerable<double> f) => f.Zip(spectrum["q"], (one, q) => one * q * q * q).Sum();
        Expect.Close(row["ref_plus_share"], Number(spectrum["f_plus"]) / Number(both), 2e-4);
    }

    [Fact]
    public void SmoothingRemovesARippleAndKeepsAnEdge()
    {
        var cells = new MomentumCells(240);
        double[] plain = Array.ConvertAll(cells.Centres, q => 1 / (Math.Exp(q) + 1));
        double[] rippled = [.. plain.Select((f, i) => f * (1 + 2e-3 * Math.Cos(2.5 * i)))];
        double[] edged = [.. plain.Select((f, i) => i < 180 ? f : 1e-3 * f)];
        KevSpectrum smooth = new KevSpectrum(cells, rippled, edged, [], Dilution: 1).WithoutRipple();
        Assert.All(smooth.Plus.Zip(plain).ToArray()[10..^10], f => Expect.Close(f.Second, f.First, 1e-4));
        Assert.All(smooth.Minus.Zip(edged), f => Expect.Close(f.Second, f.First, 0.02));
    }

    [Fact]
    public void ReversingTheAsymmetriesSwapsTheHelicitiesAndLeptonNumberIsConserved()
    {
        var states = new RandomKevStates(seed: 1);
        for (int i = 0; i < 20; i++)
        {
            Card card = states.Next();
            (KevState state, Yields initial) = (
                DarkMatterReader.ReadState(card),
                DarkMatterReader.ReadInitialYields(card)
            );
            KevSpectrum one = ProductionPass.Run(Production.StandingAlone(state, initial), 0);
            KevSpectrum mirror = ProductionPass.Run(Production.StandingAlone(state, -1 * initial), 0);
            Assert.All(one.Plus.Zip(mirror.Minus), f => Assert.Equal(f.First, f.Second));
            Assert.All(one.Plus.Concat(one.Minus), f => Assert.InRange(f, 0, 1));

            double asymmetry = one
                .Cells.Weights.Select((weight, cell) => weight * (one.Plus[cell] - one.Minus[cell]))
                .Sum();
            Expect.Close(-asymmetry, one.History[^1].Drained.LMinusB, 1e-9, scale: one.Yield);
        }
    }

    /// <summary>A narrow resonance gives the result of Landau and Zener, which knows no damping.</summary>
    [Fact]
    public void ANarrowResonanceDoesNotDependOnTheWidth()
    {
        var card = Card.Parse("M_dm=7.1", "sin2_2theta_mu=1e-13", "Y_mu_initial=5.4e-4");
        Expect.Close(Solver.Solve(card)["omega_dm"], Solver.Solve(card.With("scale_width", 0.1))["omega_dm"], 1e-4);
    }

    [Fact]
    public void WithoutAnAsymmetryTheDensityFollowsTheMixingAndTheWidth()
    {
        var card = Card.Parse("M_dm=7.1", "sin2_2theta_e=1e-14", "theory_error=true");
        Result plain = Solver.Solve(card);
        Expect.Close(3 * plain["omega_dm"], Solver.Solve(card.With("sin2_2theta_e", 3e-14))["omega_dm"], 1e-6);
        Expect.Close(0.5 * plain["omega_dm"], Solver.Solve(card.With("scale_width", 0.5))["omega_dm"], 0.003);
        Expect.Close(double.Hypot(0.25, 0.05), plain["omega_dm_theory"] / plain["omega_dm"], 0.02);
    }

    [Fact]
    public void TheMethodIsOfSecondOrder()
    {
        var problem = Production.StandingAlone(new(7.1, [1e-10, 0, 0]), default);
        double[] yields = [.. Enumerable.Range(0, 3).Select(level => ProductionPass.Run(problem, level).Yield)];
        Assert.InRange(Math.Log2((yields[0] - yields[1]) / (yields[1] - yields[2])), 1.85, 2.15);
    }

    [Theory]
    [InlineData(-40, 3, -7, 25)]
    [InlineData(-0.3, 0.2, 0.2, 0.9)]
    [InlineData(2, 2, 9, 9)]
    [InlineData(1e9, 2e9, 1.5e9, 4e9)]
    [InlineData(-1e9, -1.1e9, -1.05e9, -1.2e9)]
    [InlineData(0, 0, 0, 0)]
    [InlineData(-1e-9, 1e-9, 3, 3)]
    public void TheMeanOverARectangleIsThatOfAFineSum(double first, double left, double right, double last)
    {
        const int Parts = 600;
        double sum = 0;
        for (int i = 0; i < Parts * Parts; i++)
        {
            (double u, double v) = ((i % Parts + 0.5) / Parts, (i / Parts + 0.5) / Parts);
            double between = u > v ? left : right;
            double z = first + Math.Max(u, v) * (between - first) + Math.Min(u, v) * (last - between);
            sum += 1 / (1 + z * z);
        }

        Vector<double> mean = LorentzianMean.OverRectangle(new(first), new(left), new(right), new(last));
        Expect.Close(sum / (Parts * Parts), mean[0], 1e-4);
    }

    [Fact]
    public void ATighterToleranceIsMet()
    {
        Result usual = Solver.Solve(Resonant);
        Result tight = Solver.Solve(Resonant.With("dm_tolerance", 1e-3));
        Assert.True(tight.Converged);
        Assert.InRange(tight["omega_dm_error"] / tight["omega_dm"], 1e-6, 1e-3);
        Expect.Close(tight["omega_dm"], usual["omega_dm"], 1, scale: usual["omega_dm_error"]);
    }

    /// <summary>The coarse passes agree with each other here, and are all too high by the given share.</summary>
    [Theory]
    [InlineData("M_dm=32.3 sin2_2theta_mu=5.22e-11 sin2_2theta_tau=6.016e-10", 6.123e-4, -1.08e-5, 0, 0.06)]
    [InlineData("M_dm=11.26 sin2_2theta_mu=2.185e-10 sin2_2theta_tau=4.476e-10", -3.54e-4, 1.32e-3, 1.806e-3, 0.01)]
    [InlineData("M_dm=6.777 sin2_2theta_e=1.595e-10 sin2_2theta_tau=1.403e-9", -3.5e-6, -7.87e-4, -9.75e-6, 0.16)]
    public void ARunawayOfTwoFlavoursIsNotTrustedOnCoarseCells(
        string state,
        double electron,
        double muon,
        double tau,
        double excess
    )
    {
        Card card = Card.Parse(state.Split(' '))
            .With("Y_e_initial", electron)
            .With("Y_mu_initial", muon)
            .With("Y_tau_initial", tau);
        Result result = Solver.Solve(card);
        (KevRelic relic, _, Production problem) = DarkMatterModule.Instance.Of(result.Universe);
        double With(int cells) => relic.State.Density(ProductionPass.WithCells(problem, cells).Yield);

        double tight = With(1536);
        Expect.Close(excess, With(128) / tight - 1, 0.2);
        Expect.Close(tight, result["omega_dm"], 1e-3);
        Assert.InRange(result["omega_dm"] - tight, -result["omega_dm_error"], result["omega_dm_error"]);
    }

    [Fact]
    public void ALargeAsymmetryMakesItLateAndIsLeftForNucleosynthesis()
    {
        Result result = Solver.Solve(
            Card.Parse("M_dm=1", "sin2_2theta_e=1e-14", "Y_e_initial=3e-3", "Y_mu_initial=3e-3")
        );
        Assert.Equal(["dm-late"], result.Warnings.Select(warning => warning.Code));
        Assert.Equal(["bbn-asymmetry"], result.ExcludedBy);
        Assert.Empty(Solver.Solve(Resonant).Warnings);
    }

    [Fact]
    public void TheXrayLimitsCoverTheirMassesWithoutGaps()
    {
        Assert.All(XrayLimit.All.Zip(XrayLimit.All.Skip(1)), pair => Assert.Equal(pair.First.To, pair.Second.From));
        Assert.All(XrayLimit.All, bin => Assert.NotNull(bin.Source.ArXiv));
        double[] masses = [1.99, 2, 7, 100];
        Assert.Equal([null, 4.3e-8, 5.1e-12, null], masses.Select(mass => XrayLimit.At(mass)?.Mixing));
    }
}
