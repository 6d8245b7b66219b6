using System.Text;
using CsCheck;

namespace HotNu.Tests.Input;

public class CardTests : Scratch
{
    private const string Clean =
        "M = 1\ndM = 1e-7\nordering = \"normal\"\nre_z = 0.785\nim_z = -2\nphi1 = 0.5\ndelta = 1\n";

    [Theory]
    [InlineData("M=200", "M = 200", "0.01 to 100 GeV")]
    [InlineData("M=nan", "M = nan", "GeV")]
    [InlineData("dM=3", "dM = 3", "M1 = -0.5")]
    [InlineData("dM=1,5", "dM = 1,5", "decimal point")]
    [InlineData("detla=1", "detla", "'delta'")]
    [InlineData("T_max=1e13", "T_max = 1e13", "1e12 GeV")]
    [InlineData("T_min=2e7", "T_min", "below T_max")]
    [InlineData("im_z=25", "im_z = 25", "perturbative")]
    [InlineData("U2=1e-13", "U2 = 1e-13", "seesaw")]
    [InlineData("delta=0:6:10", "delta", "scan")]
    [InlineData("ordering=up", "ordering = up", "normal or inverted")]
    [InlineData("theta12=33.4", "theta12", "radians")]
    [InlineData("dm3l_sq=-2e-3", "dm3l_sq", "positive")]
    [InlineData("dM3=1", "re_z", "re_z12")]
    [InlineData("h_1e=1e-7", "h_1mu is missing", "h_2tau")]
    [InlineData("M=1 m=2", "twice", "M = 2")]
    [InlineData("im_z=1 U2=1e-6", "im_z = 1", "conflicts with U2")]
    public void BadInputNamesTheKeyTheValueAndWhatIsAllowed(string changes, string what, string advice) =>
        Expect.Refused(() => Solver.Solve(ReferenceFile.Named('C').With(Card.Parse(changes.Split(' ')))), what, advice);

    [Fact]
    public void TheKinematicMassStaysWithinTheTables()
    {
        Card card = ReferenceFile.Rows("three-steriles")[0].Card.With("physics", "massive");
        Assert.True(Solver.Solve(card.With(Card.Parse("M=100", "dM=1e-3", "dM3=-1"))).Converged);
        Expect.Refused(
            () => Solver.Solve(card.With(Card.Parse("M=100", "dM=0.4", "dM3=0.3"))),
            "M2 = 100.2",
            "100 GeV"
        );
    }

    [Fact]
    public void OverridesDisplaceTheirAlternatives()
    {
        Card card = Card.Parse("M1=1", "M2=1.5", "im_z=2").With(Card.Parse("U2=1e-6", "dM=0.1"));
        Assert.Equal("M = 1.25\ndM = 0.1\nU2 = 1e-6\n", card.ToToml());
    }

    [Fact]
    public void InputsOfAResultGiveItBack() => Assert.All(Models.Random(ModelKind.Thermal, 3), card =>
        {
            Result result = Solver.Solve(card);
            Assert.Equal(result.ToJson(), Solver.Solve(Card.Load(Write("card.toml", result.Inputs.ToToml()))).ToJson());
        });

    [Fact]
    public void RangesReadBackAsWritten()
    {
        string text = Card.Parse("dM=1e-12:1e-3:50:log", "delta=0:6.28", "ordering=NO,IO", "M=[1,5]").ToToml();
        Assert.Contains("dM = { from = 1e-12, to = 0.001, points = 50, log = true }", text, StringComparison.Ordinal);
        Assert.Equal(text, Card.Load(Write("card.toml", text)).ToToml());
    }

    [Theory]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("dM", "DM")]
    [InlineData("1e-7", "1D-7 # GeV")]
    [InlineData("-2", "−2.")]
    [InlineData("\"normal\"", "NH")]
    [InlineData("\"normal\"", "“normal”")]
    [InlineData("M = 1\n", "[model] # µ\nM = 1\n")]
    public void CardsReadAsPeopleSaveThem(string from, string to)
    {
        Encoding[] encodings =
        [
            new UTF8Encoding(true),
            Encoding.Unicode,
            new UnicodeEncoding(true, false),
            CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
        ];
        Assert.All(encodings[..(to.Contains('−', StringComparison.Ordinal) ? ^1 : ^0)], encoding =>
            Assert.Equal(
                Card.Load(Write("clean.toml", Clean)).ToToml(),
                Card.Load(Write("card.toml", Clean.Replace(from, to, StringComparison.Ordinal), encoding)).ToToml()
            )
        );
    }

    [Fact]
    public void FaultsInACardNameTheLine()
    {
        Expect.Refused(() => Card.Load(Write("a.toml", Clean + "M = 2\n")), "line 8", "M");
        Expect.Refused(() => Card.Load(Write("b.toml", Clean + "tolerance = \n")), "line 8");
        Expect.Refused(() => Card.Load(Write("c.toml", "# title\nphi = 1\n")), "line 2", "phi1");
    }

    [Fact]
    public void OversizedCardsAreRefused()
    {
        Expect.Refused(() => Card.Load(Write("big.toml", new string('\n', Limits.CardBytes + 1))), "at most");
        Expect.Refused(
            () => Card.Load(Write("long.toml", "#" + new string('x', Limits.LineLength))),
            "line 1",
            "limit"
        );
        Expect.Refused(() => Card.Load(Write("deep.toml", string.Concat(Enumerable.Repeat("a={", 9000)))), "nested");
        Expect.Refused(() => Card.Load(Write("list.toml", "M=" + new string('[', 30000))), "within another");
    }

    [Fact]
    public void NumbersRoundTrip() =>
        Gen
            .Double.Where(double.IsFinite)
            .Sample(
                value =>
                    Numbers.TryParse(
                        Numbers.Exact(new System.Numerics.Complex(value, -value)),
                        out System.Numerics.Complex back
                    )
                    && back.Real == value
                    && back.Imaginary == -value,
                seed: "0000000000aa",
                threads: 1,
                iter: 2000
            );
}
