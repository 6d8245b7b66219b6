using HotNu.Model;
using HotNu.Studies;

namespace HotNu.Tests.Input;

public class PeerTests : Scratch
{
    internal const string Amiqs =
        "; comment\n[Ini]\nparam = 2\nhierarchy = 0\nM1 = 0\nDM_M = -7\nzre = 0.785\n"
        + "zim = -2\ndelta = -1\nphi = -0.5\nyukawa = -6\ntheta = 1\nsph_approx = 0\n";
    internal const string Ulysses =
        "m -100\nM1 -100\nM2 0\nM3 4.342944819e-8\nx1 44.977\ny1 -114.59\nx2 0\ny2 0\nx3 0\ny3 0\n"
        + "delta 57.296 # degrees\na21 57.296\na31 0\nt12 33.48\nt23 42.3\nt13 8.5\n";

    /// <summary>Both files are point C in the peer's conventions, but for its constants.</summary>
    [Theory]
    [InlineData(Amiqs, "sph_approx")]
    [InlineData(Ulysses, "normal ordering is assumed")]
    public void ConventionsAreTranslated(string text, string expected)
    {
        string notices = "";
        Card card = Card.Load(Write("peer", text), Card.Parse("T_max=1e7", "vev=246"), notice => notices += notice);
        Expect.Close(
            Solver.Solve(ReferenceFile.Named('C')).BaryonYield,
            Solver.Solve(OscillationKeys.Write(card, ModelReader.Oscillations(ReferenceFile.Named('C')))).BaryonYield,
            0.005
        );
        Assert.Contains(expected, notices, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("normal", "a31 0", "a31 40")]
    [InlineData(
        "inverted",
        "x1 44.977\ny1 -114.59\nx2 0\ny2 0\nx3 0\ny3 0",
        "x1 -90\ny1 0\nx2 90\ny2 0\nx3 30\ny3 100"
    )]
    public void UlyssesAnglesAgreeWithItsGeneralFormula(string ordering, string from, string to)
    {
        string text = Ulysses.Replace(from, to, StringComparison.Ordinal);
        Card Load(string card) => Card.Load(Write("card.dat", card), Card.Parse("ordering=" + ordering));
        (Card angles, Card general) = (Load(text), Load(text.Replace("y2 0", "y2 1e-20", StringComparison.Ordinal)));
        Assert.True(angles.Has(Keys.ImZ) && ModelReader.IsExplicit(general));
        (SterileModel a, SterileModel b) = (ModelReader.Read(angles), ModelReader.Read(general));
        Assert.All(Enumerable.Range(0, 12), i =>
            Assert.InRange(
                (a.Product(i / 4, i % 2, i / 2 % 2) - b.Product(i / 4, i % 2, i / 2 % 2)).Magnitude,
                0,
                1e-12 * a.CouplingSq()
            )
        );
    }

    [Fact]
    public void AmiqsModeZeroHasTheLargeCouplingItNames() =>
        Expect.Close(
            1e-12,
            ModelReader
                .Read(Card.Load(Write("a.ini", Amiqs.Replace("param = 2", "param = 0", StringComparison.Ordinal))))
                .CouplingSq(),
            1e-5
        );

    [Fact]
    public void UlyssesRangesAreScannedInTheirOwnVariables()
    {
        string path = Write("scan.dat", Ulysses.Replace("y1 -114.59", "y1 -180 -35", StringComparison.Ordinal));
        Expect.Refused(() => Card.Load(path), "y1", "scan");
        using var scan = Scan.Load(path);
        Assert.Equal(30, scan.WriteCsv(At("out.csv")).Ok);
        Assert.Equal(["-180", "-175"], Column("out.csv", "ulysses_y1")[..2]);
    }

    [Fact]
    public void OtherPhysicsAndGapsAreRefused()
    {
        Expect.Refused(
            () => Card.Load(Write("a.dat", Ulysses.Replace("M2 0", "M2 12", StringComparison.Ordinal))),
            "M2 = 12",
            "other physics"
        );
        Expect.Refused(
            () => Card.Load(Write("a.ini", Amiqs.Replace("DM_M = -7", "", StringComparison.Ordinal))),
            "DM_M is missing"
        );
    }
}
