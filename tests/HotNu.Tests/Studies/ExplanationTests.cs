using System.Text.Json;
using HotNu.Model;
using HotNu.Studies;
using HotNu.Tests.Cli;

namespace HotNu.Tests.Studies;

public class ExplanationTests : CommandScratch
{
    private const string A =
        "M=0.7732 dM=0.0088 ordering=inverted re_z=2.444 im_z=-3.285 phi1=-1.857 delta=-2.199 physics=full";
    private const string D = "M=1 dM=1e-9 ordering=normal re_z=0.785 im_z=5 phi1=0.5 delta=4";
    private const string Three =
        "M=1 dM=1e-7 ordering=normal re_z12=0.3 im_z12=0.5 re_z13=0.6 im_z13=-0.4 re_z23=0.8 im_z23=1.5 "
        + "phi1=0.5 phi2=1 delta=1";

    /// <summary>The constant rates Q = 0.01007 and B = 0.00799, and the constant expansion, of ULYSSES 2.</summary>
    private const string ConstantRates = "assumptions=ulysses-2 helicity_conserving=false";

    private const double HubbleMass = 7e17;

    [Theory]
    [InlineData(1e-3, "oscillatory")]
    [InlineData(1e-9, "overdamped")]
    public void WithConstantRatesTheScalesHaveClosedForms(double splitting, string regime)
    {
        Explanation explanation = Of($"{D} {ConstantRates}", $"dM={splitting} im_z=4");
        SterileModel model = explanation.Result.Model;
        double[] equilibration =
        [
            .. Enumerable.Range(0, 2).Select(i => 0.01007 * model.Product(i, i).Real * HubbleMass),
        ];
        Expect.Close(equilibration[0], explanation.EquilibriumTemperatures[0]!.Value, 1e-6);
        Expect.Close(equilibration[1], explanation.EquilibriumTemperatures[1]!.Value, 1e-6);

        // Γ_a = 2 B Σ_I |h_Ia|² n_eq ∂μ_a/∂n_a, where n_eq = 3ζ(3)/(4π²) and ∂μ_a/∂n_a = 6·257/711.
        double perCoupling = 2 * 0.00799 * 0.0913454 * 6 * 257 / 711 * HubbleMass / 131.7;
        for (int a = 0; a < 3; a++)
        {
            Expect.Close(
                perCoupling * (model.Product(a, 0, 0) + model.Product(a, 1, 1)).Real,
                explanation.Washout[a],
                1e-4
            );
        }

        // At a large im_z one combination has all the couplings, and ∫Γ dt = Γ/H.
        double onset = Math.Cbrt(2 * splitting * HubbleMass / 6);
        Expect.Close(onset, explanation.OscillationTemperature, 1e-2);
        Expect.Close(equilibration.Sum() / onset, explanation.Findings.Pairs[0].Damping, 2e-2);
        Assert.StartsWith(regime, explanation.Regime, StringComparison.Ordinal);
    }

    /// <summary>The asymmetry of weak washout goes as h⁶ and ΔM^(−2/3); that of strong damping goes as ΔM.</summary>
    [Fact]
    public void TheRegimesHaveTheirKnownPowers()
    {
        Card weak = WithCouplings(Parse(P, "M=0.012 dM=1e-4 im_z=1 helicity_conserving=false indirect=false"));
        Explanation oscillatory = Explanation.Of(weak);
        Assert.Equal("oscillatory, weak washout, freeze-in", oscillatory.Regime);
        Assert.Equal([null, null], oscillatory.EquilibriumTemperatures);
        Expect.Close(-2.0 / 3, Power(oscillatory, key => key == Keys.DM), 0.03);
        Expect.Close(6, Power(oscillatory, key => key is CouplingKey), 4e-3);

        Explanation overdamped = Of(D, "dM=1e-10");
        Assert.Equal("overdamped, strong washout, freeze-in", overdamped.Regime);
        Expect.Close(1, Power(overdamped, key => key == Keys.DM), 0.01);
    }

    /// <summary>Their phase is ΔM t, and they have decayed long before sphalerons stop.</summary>
    [Fact]
    public void HeavyStatesInStrongWashoutFreezeOut()
    {
        Explanation heavy = Of(P, "M=1e4 dM=1e-12 im_z=-1.5 re_z=2.2 physics=full");
        Assert.Equal("overdamped, strong washout, freeze-out", heavy.Regime);
        Assert.All(heavy.Washout, washout => Assert.InRange(washout, 0, 1e-10));
        Expect.Close(Math.Sqrt(1e-12 * HubbleMass / 2), heavy.OscillationTemperature, 0.03);
    }

    [Fact]
    public void EachStateHasTheRatesOfItsOwnMass()
    {
        Card card = Parse(Three, "M3=300 m_lightest=0.01 physics=full");
        SterileModel model = ModelReader.Read(card);
        double Third(Card of) => new RateHistory(ScenarioReader.ReadScenario(of)).AtFreezeOut.OfState(2);
        Card allHeavy = Models.Explicit(card.With("M", 300), [-1e-7, 1e-7, 0], model.Coupling);
        Expect.Close(Third(allHeavy), Third(card), 1e-5);
        Assert.True(Math.Abs(Third(card.With("kinematics", "common")) / Third(card) - 1) > 0.5);
    }

    [Theory]
    [InlineData(A, "")]
    [InlineData(D, "")]
    [InlineData(P, "U2=1e-8")]
    public void DerivativesAreThoseOfPreciseSolves(string model, string keys)
    {
        Explanation explanation = Of(model, keys);
        Assert.Equal(12, explanation.Slopes.Count);
        foreach (Derivative derivative in explanation.Slopes.Take(7))
        {
            double expected = Differences.Of(explanation.Result, derivative).Slope;
            Expect.Close(expected, derivative.Slope, 5e-3, what: derivative.Direction.Name);
        }
    }

    [Fact]
    public void DerivativesAreSmoothAlongALine()
    {
        double[] slopes = [.. Enumerable.Range(0, 5).Select(i => Of(D, $"im_z={5 + 1e-4 * i}").Derivatives["dM"])];
        for (int i = 1; i < slopes.Length - 1; i++)
        {
            Expect.Close(slopes[i], (slopes[i - 1] + slopes[i + 1]) / 2, 1e-4);
        }
    }

    [Fact]
    public void MassesThatAreGivenOneByOneKeepTheirSplitting()
    {
        IReadOnlyDictionary<string, double> bySplitting = Of(D).Derivatives;
        Explanation byMasses = Of(D, "M1=0.9999999995 M2=1.0000000005");
        Expect.Close(bySplitting["dM"], byMasses.Derivatives["M2"], 2e-4);
        Expect.Close(-bySplitting["dM"], byMasses.Derivatives["M1"], 1e-3);
        Assert.InRange(byMasses.Digits!.Value, 12, 14);
    }

    [Fact]
    public void ASquareRootHasNoDerivativeAtZero()
    {
        Explanation explanation = Of(Three, "dM3=3e-7 m_lightest=0");
        Assert.Equal(["m_lightest"], explanation.Derivatives.Where(d => double.IsNaN(d.Value)).Select(d => d.Key));
        Assert.Contains(explanation.Warnings, warning => warning.Code == "derivative-unsure");
        Assert.Equal(3, explanation.Findings.Pairs.Count);
    }

    [Fact]
    public void ExplicitCouplingsNeedMoreDigitsAndKeepTheYieldWithThem()
    {
        Card card = WithCouplings(Parse(D));
        Explanation explanation = Explanation.Of(card);
        int digits = explanation.Digits!.Value;
        Assert.True(digits > Of(D).Digits);
        var random = new Random(1);
        double Off(double x) =>
            x + (random.Next(2) - 0.5) * Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(x))) + 1 - digits);
        for (int trial = 0; trial < 10; trial++)
        {
            SterileModel model = explanation.Result.Model;
            Card off = Models.Explicit(card, Models.Offsets(card), (i, a) =>
                new(Off(model.Coupling(i, a).Real), Off(model.Coupling(i, a).Imaginary))
            );
            Expect.Close(explanation.Result.BaryonYield, Solver.Solve(off).BaryonYield, 0.01);
        }
    }

    [Fact]
    public void TheTheoryPartsAndTheMomentaAddUp()
    {
        Explanation explanation = Of(A);
        Assert.Equal(5, explanation.TheoryParts.Count);
        double total = Solver.Solve(Parse(A, "theory_error=true")).BaryonYieldTheoryError!.Value;
        Expect.Close(total, Math.Sqrt(explanation.TheoryParts.Values.Sum(part => part * part)), 1e-12);

        (double K, double PerLogarithm)[] modes = explanation.ByMomentum();
        double integral = modes
            .Zip(modes.Skip(1), (soft, hard) => (soft.PerLogarithm + hard.PerLogarithm) / 2 * Math.Log(hard.K / soft.K))
            .Sum();
        Expect.Close(Solver.Solve(Parse(A, "tolerance=1e-5")).BaryonYield, integral, 5e-5);
    }

    [Fact]
    public void WithoutCpViolationThereIsNothingToTune()
    {
        JsonElement json = Run("explain", null, PWithout("im_z", "phi1", "delta") + " im_z=0 phi1=0 delta=0 --json")
            .Succeeded()
            .Json;
        Assert.EndsWith("no asymmetry", json.GetProperty("regime").GetString(), StringComparison.Ordinal);
        Assert.Equal(JsonValueKind.Null, json.GetProperty("digits").ValueKind);
        Assert.NotEqual(0, json.GetProperty("derivatives").GetProperty("im_z").GetDouble());
    }

    [Fact]
    public void TheCommandDrawsAndItsJsonIsAStoredResult()
    {
        Ran explained = Run("explain", null, $"{P} momentum=averaged --json --out {At("why.svg")}").Succeeded();
        Assert.Contains("sphalerons stop", File.ReadAllText(At("why.svg")), StringComparison.Ordinal);
        Assert.Equal(explained["Y_B"], Solve(Write("why.json", explained.Output))["Y_B"]);
        Assert.Contains("Regime: oscillatory", Run("explain", null, P).Succeeded().Output, StringComparison.Ordinal);
        Run("explain", null, $"{P} --out {At("why.txt")}").Refused(".png");
        Run("explain", null, "M_dm=7 sin2_2theta_e=1e-11").Refused("keV state");
    }

    private static Card Parse(string model, string keys = "") =>
        Card.Parse(model.Split(' ')).With(Card.Parse(keys.Split(' ', StringSplitOptions.RemoveEmptyEntries)));

    private static Explanation Of(string model, string keys = "") => Explanation.Of(Parse(model, keys));

    private static Card WithCouplings(Card card)
    {
        SterileModel model = ModelReader.Read(card);
        return Models.Explicit(card, Models.Offsets(card), model.Coupling);
    }

    /// <summary>d ln Y_B/d ln x, where x is a common factor on some keys.</summary>
    private static double Power(Explanation explanation, Func<Key, bool> isScaled) =>
        explanation.Slopes.Where(d => isScaled(d.Direction.Key)).Sum(d => d.Slope * d.Direction.Value)
        / explanation.Result.BaryonYield;
}
