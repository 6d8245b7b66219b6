using System.Text;
using HotNu.Studies;

namespace HotNu.Tests.Input;

public class TableTests : Scratch
{
    internal const string Clean =
        "name,M,dM,ordering,re_z,im_z,phi1,delta\na,1.5,1e-7,normal,0.785,-2,0.5,1\nb,2,0.001,inverted,1,1.5,-1,2\n";

    public static TheoryData<string> Saved =>
        [
            Clean.Replace("\n", "\r\n\r\n", StringComparison.Ordinal),
            Clean.Replace(',', '\t'),
            Clean.Replace(',', ';').Replace('.', ','),
            Clean.Replace(",", "   ", StringComparison.Ordinal),
            "# " + Clean.Replace(',', ' '),
            "Scan over M and dM, second try\n\n" + Clean + ",,,,,,,\n",
            Clean.ToUpperInvariant(),
            Clean.Replace("1e-7", "1D-7", StringComparison.Ordinal).Replace('-', '−'),
            "sep=;\n" + Clean.Replace(',', ';'),
            ","
                + Clean
                    .Replace("\na", "\n0,a", StringComparison.Ordinal)
                    .Replace("\nb", "\n1,b", StringComparison.Ordinal),
            Clean.Replace("\n", ",\n", StringComparison.Ordinal),
            Clean.Replace(",", ", ", StringComparison.Ordinal),
        ];

    [Theory]
    [MemberData(nameof(Saved))]
    public void TablesReadAsPeopleSaveThem(string text) =>
        Assert.All(new[] { new UTF8Encoding(true), Encoding.Unicode }, encoding =>
            Assert.Equal(Solve(Clean, "Y_B"), Solve(text, "Y_B", encoding))
        );

    [Fact]
    public void TextPassesThroughAsText()
    {
        Encoding legacy = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        Assert.Equal(
            ["'=SUM(1,2)", "Müller's \"b\""],
            Solve(
                Clean
                    .Replace("\na,", "\n\"=SUM(1,2)\",", StringComparison.Ordinal)
                    .Replace("\nb,", "\n\"Müller's \"\"b\"\"\",", StringComparison.Ordinal),
                "name",
                legacy
            )
        );
    }

    [Fact]
    public void ABadRowDoesNotStopTheOthers()
    {
        string[] status = Solve(
            Clean + "c,500,1,normal,1,1,1,1\nd,1,1\ne,1,,normal,1,1,1,1\nf,1,0,normal,1,1,1,1\n",
            "status"
        );
        Assert.Equal(
            ["ok", "ok", "invalid: M = 500; ", "invalid: line 5 ha", "invalid: dM is mis", "ok"],
            status.Select(text => text[..Math.Min(18, text.Length)])
        );
    }

    [Theory]
    [InlineData("delta", "detla", "looks like 'delta'")]
    [InlineData("name", "T_max [K]", "does not suit T_max")]
    [InlineData("name", "m", "twice")]
    [InlineData("phi1", "angle", "phi1 is missing")]
    [InlineData(",1.5,1e", ",\"1,500\",1e", "line 2")]
    [InlineData("\na,", "\n\"a,", "quote")]
    public void WhatIsAmbiguousIsRefused(string from, string to, string reason) =>
        Expect.Refused(() => Solve(Clean.Replace(from, to, StringComparison.Ordinal), "Y_B"), reason);

    [Fact]
    public void TooManyColumnsAreRefused() =>
        Expect.Refused(() => Solve("M" + new string(',', Limits.Columns) + "\n1\n", "Y_B"), "columns", "limit");

    [Fact]
    public void AnOutputCanBeFedBackIn()
    {
        using var first = Scan.Load(Write("in.csv", Clean));
        first.WriteCsv(At("first.csv"));
        using Scan again = Scan.Load(At("first.csv")),
            changed = Scan.Load(At("first.csv"), Card.Parse("U2=1e-8"));
        again.WriteCsv(At("again.csv"));
        Assert.Equal(File.ReadAllText(At("first.csv")), File.ReadAllText(At("again.csv")));
        Assert.Equal(2, changed.WriteCsv(At("changed.csv")).Ok);
        Assert.Equal(changed.Columns.Distinct().Except(["im_z"]), changed.Columns);
    }

    private string[] Solve(string text, string column, Encoding? encoding = null)
    {
        File.Delete(At("out.csv"));
        using var scan = Scan.Load(Write("in.csv", text, encoding));
        scan.WriteCsv(At("out.csv"));
        return Column("out.csv", column);
    }
}
