using System.Globalization;
using System.Numerics;
using CsCheck;

namespace HotNu.Tests.Input;

public class NumberTests
{
    private const double Degree = Math.PI / 180;

    [Theory]
    [InlineData("dM", 1e-7, "1.*^-7", "1*^-7", "1.`*^-7", "1.`20.*^-7", "1.``25*^-7", "1/10000000", "10^-7", "10^(-7)")]
    [InlineData("dM", 1e-7, "1D-7", "1.0q-07", "0.1E-06", "1.0e-7_dp", "1.0d-7_8", "1e-7f", "1e-7L", "1.e-7", "+.1e-6")]
    [InlineData("dM", 1e-7, "1×10^-7", "1 x 10⁻⁷", @"$1\times10^{-7}$", "10**-7", "np.float64(1e-07)", "(1e-7+0j)")]
    [InlineData("dM", 1e-7, "100eV", "0.1 keV", "1e-4MeV", "1e5 meV", "100*eV", "1e-7 gev", "0.1 keV/c^2", "1e8μeV")]
    [InlineData("dM", 1.39e-101, "0.139-100", "(0.139-100,0.0)")]
    [InlineData("M", 0.773, "773MeV", "773 megaelectronvolts", "Quantity[773, \"Megaelectronvolts\"]", "773*u.MeV")]
    [InlineData("M", 0.75, "3/4", "Rational[3, 4]", "0x1.8p-1", "(3/4) GeV", "750 megaelectron_volt", "7.5e-4TeV")]
    [InlineData("T_max", 1e4, "10_000", "10'000", "0x2710", "10TeV", "1_0_000.0")]
    [InlineData("m_lightest", 0.05, "50meV", "0.05 eV", "5e-11GeV")]
    [InlineData("dm21_sq", 7.5e-5, "7.5e-5 eV^2", "7.5e-5eV2", "75 meV²", "7.5e-23 GeV**2")]
    [InlineData("tolerance", 0.01, "1%")]
    public void DialectsAndUnitsLoseNoDigit(string key, double value, params string[] texts) =>
        Assert.All(texts, text => Assert.Equal(value, Card.Parse($"{key}={text}").Number(Keys.Find(key)!)));

    [Theory]
    [InlineData(Math.PI / 4, "pi/4", "Pi/4", "π/4", "0.25pi", "1/4 Pi", "(1/4)*Pi", "np.pi/4", "M_PI/4", @"\[Pi]/4")]
    [InlineData(-1.5 * Math.PI, "-3pi/2", "−3π/2", "-3*pi/2", "(-3*Pi)/2", @"-3\pi/2", "-270deg")]
    [InlineData(234 * Degree, "234deg", "234°", "234 Degree", "234*Degree", "234 degrees", "1.3pi rad")]
    public void AnglesTakeMultiplesOfPiAndDegrees(double radians, params string[] texts) =>
        Assert.All(texts, text => Expect.Close(radians, Card.Parse($"delta={text}").Number(Keys.Delta), 1e-15));

    [Theory]
    [InlineData("3.5e-7-5.3e-7i", "(3.5e-7-5.3e-7j)", "3.5*^-7 - 5.3*^-7*I", "3.5e-7 - 5.3e-7 I", "3.5e-7-5.3e-7im")]
    [InlineData("(3.5e-7,-5.3e-7)", "( 3.5D-07 , -5.3D-07 )", "Complex[3.5*^-7, -5.3*^-7]", "(3.5e-7+-5.3e-7j)")]
    [InlineData("(3.5 - 5.3*I)*10^-7", "-5.3e-7i+3.5e-7", "np.complex128(3.5e-07-5.3e-07j)", "3.5e-7-I*5.3e-7")]
    public void ComplexFormsAreRead(params string[] texts) =>
        Assert.All(texts, text => Assert.Equal("3.5e-7-5.3e-7i", Card.Parse($"h_1e={text}")["h_1e"]));

    [Theory]
    [InlineData("1e-7*exp(i*pi/4)", "1e-7 E^(I Pi/4)", "1e-7 Exp[I*45 Degree]", "(1 + I)/Sqrt[2]*10^-7")]
    public void PolarFormsAreRead(params string[] texts) => Assert.All(texts, text =>
        {
            Assert.True(Numbers.TryParse(text, out Complex value));
            Assert.InRange((value - Complex.FromPolarCoordinates(1e-7, Math.PI / 4)).Magnitude, 0, 1e-22);
        });

    [Theory]
    [InlineData("M=1deg", "another kind")]
    [InlineData("delta=1GeV", "another kind")]
    [InlineData("dm21_sq=7e-5eV", "another kind")]
    [InlineData("U2=1e-7GeV", "no unit")]
    [InlineData("h_1e=1e-7eV", "no unit")]
    [InlineData("M=500mev", "MeV or meV")]
    [InlineData("M=1+2i", "real")]
    [InlineData("theta12=33.4", "33.4deg")]
    [InlineData("M=100:500MeV:5", "each value its unit")]
    [InlineData("delta=[90,180deg]", "each value its unit")]
    public void AWrongUnitIsNamed(string assignment, string advice) =>
        Expect.Refused(() => Card.Parse(assignment), advice);

    /// <summary>Each might be a range, a date, an uncertainty or a slip, and none may pass for a number.</summary>
    [Theory]
    [InlineData(
        "1-2",
        "0.1-0.5",
        "0-2pi",
        "1+1",
        "1/5/2026",
        "2026-01-05",
        "8.70(6)",
        "(2)",
        "1 000",
        "1 2",
        "1..2",
        "1e",
        "e"
    )]
    [InlineData(
        "1/0",
        "1e999",
        "10^999",
        "nan",
        "inf",
        "--1",
        "(1",
        "1)",
        "()",
        "pi2",
        "2x",
        "cos(1)",
        "1K",
        "1;2",
        ""
    )]
    public void WhatIsDoubtfulIsRefused(params string[] texts) =>
        Assert.All(texts, text => Assert.Null(Keys.Delta.TryCanonical(text)));

    [Fact]
    public void RangesTakeUnits() =>
        Assert.Equal(
            Card.Parse("M=0.1:2:5:log", "delta=[0,3.141592653589793]", "phi1=1").ToToml(),
            Card.Parse("M=100MeV:2GeV:5:log", "delta=0,pi", "phi1=1rad").ToToml()
        );

    [Fact]
    public void AnyNumberReadsBackInEveryDialect() =>
        Gen
            .Double.Where(double.IsFinite)
            .Sample(
                value =>
                {
                    string plain = value.ToString("E16", CultureInfo.InvariantCulture);
                    string[] dialects =
                    [
                        plain.Replace('E', 'D'),
                        plain.Replace("E", "`*^", StringComparison.Ordinal),
                        $"({plain},0)",
                    ];
                    return dialects.All(text => Numbers.TryParse(text, out double back) && back == value)
                        && Numbers.TryParse(Numbers.Exact(new Complex(value, -value)), out Complex pair)
                        && pair == new Complex(value, -value);
                },
                seed: "0000000000aa",
                threads: 1,
                iter: 2000
            );

    /// <summary>Any jumble is refused or gives a finite number, whose canonical text is a fixed point.</summary>
    [Fact]
    public void TheGrammarSurvivesFuzzing()
    {
        const string Pieces = "1|0|2.5|.|e|D|-|+|*|/|^|*^|`|(|)|[|]|,|i|pi|E|exp|sqrt|MeV|eV2|deg|%|10|999|0x|p|_|'| ";
        string[] pieces = [.. Pieces.Split('|'), "⁻", "⁷", "\\", "٣", "\ud800"];
        var random = new Random(1);
        int read = 0;
        for (int i = 0; i < FuzzTests.Tries * 20; i++)
        {
            string text = string.Concat(random.GetItems(pieces, random.Next(1, 9)));
            foreach (Key key in (Key[])[Keys.DM, Keys.Delta, Keys.Couplings[0]])
            {
                string? canonical = key.TryCanonical(text);
                read += canonical is null ? 0 : 1;
                Assert.True(canonical is null || key.TryCanonical(canonical) == canonical, text);
            }
        }

        Assert.InRange(read, 1000, FuzzTests.Tries * 20);
    }

    [Fact]
    public void TheGrammarIsBounded()
    {
        Assert.Null(Quantity.Parse(new string('(', 150) + "1" + new string(')', 150)));
        Assert.Null(Quantity.Parse(string.Join('^', Enumerable.Repeat("9", 150))));
        Assert.Null(Quantity.Parse(string.Join('*', Enumerable.Repeat("1", 30000))));
    }
}
