using System.Xml.Linq;
using HotNu.Observables;
using HotNu.Plots;

namespace HotNu.Tests.Plots;

public class PlotCommandTests : PlotScratch
{
    private string Curves =>
        Table(
            "curves.csv",
            "M,delta,note,Y_B,U2,status",
            from mass in Steps(1, 3, 3)
            from delta in Steps(0, 6, 12)
            select new object[] { mass, delta, "", 1e-10 * Math.Sin(delta), 1e-8 / mass, "ok" }
        );

    [Theory]
    [InlineData("--x nothing", "The columns are M, delta, note, Y_B, U2, status.")]
    [InlineData("--y note", "'note' has no values")]
    [InlineData("--searches --y Y_B", "U2_tau")]
    [InlineData("--searches --x delta", "a mass on x")]
    [InlineData("--color U3", "'U3'")]
    [InlineData("--x-range 3:1", "--x-range = 3:1")]
    [InlineData("--searches --y-range 0:1", "must be positive")]
    [InlineData("--serches", "unknown option '--serches'")]
    [InlineData("nowhere.csv", "nowhere.csv")]
    public void BadInputIsNamedAndNothingIsWritten(string words, string expected)
    {
        (int code, string messages) = Command(["plot", Curves, .. words.Split(' '), "--out", At("p.png")]);
        Assert.Equal(2, code);
        Assert.Contains(expected, messages, StringComparison.Ordinal);
        Assert.False(File.Exists(At("p.png")));
    }

    [Theory]
    [InlineData("Y_B", -2e-10, 5e-11)]
    [InlineData("Y_B", 1e-13, 1e-9)]
    [InlineData("U2", 0, 1e-7)]
    [InlineData("M", 2, 2.5)]
    public void AnAxisEndsWhereTheUserSays(string y, double from, double to)
    {
        using Figure figure = Plot(
            Curves,
            new()
            {
                X = "delta",
                Y = y,
                YRange = new(from, to),
            }
        );
        Assert.Equal(0, figure.Panels.Single().Y[from], 9);
        Assert.Equal(1, figure.Panels.Single().Y[to], 9);
        Assert.Contains("δ", Texts(figure));
    }

    [Fact]
    public void FilesOfTwoKindsAreRefused()
    {
        string history = Table(
            "h.csv",
            "T,Y_B,phase_averaged",
            [
                [100, 0, 0],
            ]
        );
        (int code, string messages) = Command("plot", Curves, history, "--out", At("p.png"));
        Assert.Equal(2, code);
        Assert.Contains("scan, history", messages, StringComparison.Ordinal);
    }

    /// <summary>Each dot is there once, and has not taken the dashes of its curve.</summary>
    [Fact]
    public void AnSvgNeedsNoFontAndKeepsTheDotsOnDashedCurves()
    {
        Assert.Equal((0, ""), Command("plot", Curves, "--out", At("p.svg")));
        XElement[] elements = [.. XDocument.Load(At("p.svg")).Descendants()];
        Assert.DoesNotContain(elements, element => element.Name.LocalName == "text");
        XElement[] dots = Array.FindAll(elements, element => element.Name.LocalName is "ellipse" or "circle");
        Assert.Equal(3 * 12, dots.Length);
        Assert.All(dots, dot => Assert.Null(dot.Attribute("stroke-dasharray")));
    }

    [Fact]
    public void ACardIsDrawnAsItsHistory()
    {
        string card = Write("card.toml", ReferenceFile.Named('C').With("T_max", 200).ToToml());
        using Figure figure = Plot(card, new() { Y = "Y_e" });
        Assert.Equal("T / GeV", Axes(figure).X);
        Assert.StartsWith("Y_{e}", Axes(figure).Y, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1e-9, 1e-5)]
    [InlineData(1e-5, 1e-9)]
    public void ALateHistoryShowsBothErasAndAFifthYield(double early, double late)
    {
        object[] Row(double t)
        {
            double lepton = t < 5 ? late : early;
            return [t, lepton, -2 * lepton, lepton / 2, 1e-10, 1e-11, 1e-3, 0];
        }

        IEnumerable<object[]> rows = Steps(5, 0, 51).Select(power => Row(Math.Pow(10, power)));
        using Figure figure = Plot(Table("late.csv", "T,Y_e,Y_mu,Y_tau,Y_B,Y_R,Yplus_11,phase_averaged", rows));
        Panel flavours = figure.Panels.First();
        Assert.Equal(0, flavours.X[1], 9);
        Assert.InRange(flavours.Y[1e-9] - flavours.Y[0], 0.05, 0.3);
        Assert.Contains("Y_{R}", Legend(figure));
    }

    /// <summary>Whatever a table holds, it is drawn or refused with a message.</summary>
    [Fact]
    public void OddTablesNeverCrash()
    {
        string[] cells =
        [
            "",
            "0",
            "1",
            "-1",
            "1e-300",
            "1e300",
            "inf",
            "nan",
            "normal",
            "2.5",
            "1e-9",
            "upper",
            "lower",
        ];
        string[] names = ["M", "dM", "ordering", "U2", "label", "Y_B"];
        string[] starts =
        [
            "a,b,c",
            "bound,limited_by,c",
            "share_e,share_mu,share_tau",
            "T,k,phase_averaged",
            "T,b,phase_averaged",
        ];
        var random = new Random(2);
        string? Maybe() => random.Next(3) == 0 ? names[random.Next(names.Length)] : null;
        int drawn = 0;
        for (int trial = 0; trial < 150; trial++)
        {
            string[][] pools = [.. Enumerable.Range(0, 9).Select(_ => random.GetItems(cells, 1 + random.Next(3)))];
            object[] Row(int _) => [.. pools.Select(pool => pool[random.Next(pool.Length)]), "ok"];
            string header = $"{starts[trial % starts.Length]},{string.Join(',', names)},status";
            string path = Table("odd.csv", header, Enumerable.Range(0, 1 + random.Next(12)).Select(Row));
            IReadOnlyList<Band>? searches = random.Next(5) == 0 ? BandFile.BuiltIn : null;
            try
            {
                using Figure figure = Plot(
                    path,
                    new()
                    {
                        X = Maybe(),
                        Y = Maybe(),
                        Colour = Maybe(),
                        Searches = searches,
                    }
                );
                figure.Save(At("odd.svg"));
                drawn++;
            }
            catch (InputException) { }
        }

        Assert.InRange(drawn, 60, 150);
    }
}
