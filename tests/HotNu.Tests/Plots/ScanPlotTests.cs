using HotNu.Plots;
using SkiaSharp;

namespace HotNu.Tests.Plots;

public class ScanPlotTests : PlotScratch
{
    private static readonly string[] Orderings = ["normal", "inverted"];

    [Fact]
    public void EachOrderingGetsItsOwnMap()
    {
        IEnumerable<object[]> rows =
            from ordering in Orderings
            from splitting in Steps(-12, -3, 10)
            from mixing in Steps(-10, -5, 8)
            let sign = (ordering == "normal") == (mixing > -7.5) ? 1 : -1
            select new object[] { 1, Math.Pow(10, splitting), ordering, Math.Pow(10, mixing), sign * 1e-9, "ok" };
        using Figure figure = Plot(Table("map.csv", "M,dM,ordering,U2,Y_B,status", rows));

        Assert.Equal(("ΔM / GeV", "U²"), Axes(figure));
        Assert.Equal(["normal ordering", "inverted ordering"], figure.Panels.Select(panel => panel.Title));
        static bool IsBlue(SKColor colour) => colour.Blue > colour.Red;
        Assert.Equal([true, false], figure.Panels.Select(panel => IsBlue(ColourAt(panel, 1e-7, 1e-6))));
        Assert.Equal([false, true], figure.Panels.Select(panel => IsBlue(ColourAt(panel, 1e-7, 1e-9))));
    }

    [Fact]
    public void ASampleOfPhasesIsDrawnOverThem()
    {
        using Figure figure = Plot(Sample("delta", "phi1"));
        Assert.Equal(("δ", "φ_{1}"), Axes(figure));
        Assert.StartsWith("Y_{B}", figure.ColourBar!.Scale.Title, StringComparison.Ordinal);
    }

    [Fact]
    public void AKeyThatFollowsAnotherGetsNoAxis()
    {
        object[] Row(int i) => [1 + Spread(i, 2), 1.000001 + Spread(i, 2), 6 * Spread(i, 3), 1e-10, "ok"];
        using Figure figure = Plot(Table("pairs.csv", "M1,M2,delta,Y_B,status", Enumerable.Range(0, 50).Select(Row)));
        Assert.Equal(("M_{1} / GeV", "δ"), Axes(figure));
    }

    [Fact]
    public void ASampleWithAFreeMixingIsDrawnOverMassAndMixing()
    {
        using Figure figure = Plot(Sample("im_z", "M"));
        Assert.Equal(("M / GeV", "U²"), Axes(figure));
        Assert.Contains("Y_{B} ≥ observed", Legend(figure));
    }

    [Theory]
    [InlineData("phi1", null, null, "φ_{1}", "δ")]
    [InlineData(null, "Y_B", null, "δ", "Y_{B}")]
    [InlineData(null, null, "delta", "φ_{1}", "Y_{B}")]
    [InlineData("u2", null, null, "U²", "Y_{B}")]
    [InlineData("Y_B", "U2", "phi1", "Y_{B}", "U²")]
    public void OptionsFixSomeColumnsAndTheRestFollow(string? x, string? y, string? colour, string across, string up)
    {
        using Figure figure = Plot(
            Sample("delta", "phi1"),
            new()
            {
                X = x,
                Y = y,
                Colour = colour,
            }
        );
        Assert.StartsWith(across, Axes(figure).X, StringComparison.Ordinal);
        Assert.StartsWith(up, Axes(figure).Y, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(5, 5, null)]
    [InlineData(13, 1, "Each cell shows the largest Y_{B} over Re z.")]
    public void AThirdKeyGivesPanelsWhileTheyFit(int values, int panels, string? footnote)
    {
        IEnumerable<object[]> rows =
            from delta in Steps(0, 6, 14)
            from phi in Steps(0, 6, 14)
            from angle in Steps(0, 3, values)
            select new object[] { angle, phi, delta, 1e-10 * Math.Sin(delta + phi + angle), "ok" };
        using Figure figure = Plot(Table("cube.csv", "re_z,phi1,delta,Y_B,status", rows));
        Assert.Equal((("φ_{1}", "δ"), panels, footnote), (Axes(figure), figure.Panels.Count(), figure.Footnote));
    }

    [Fact]
    public void CurvesOfCloseValuesKeepDistinctLabels()
    {
        IEnumerable<object[]> rows =
            from mass in Steps(1.00001, 1.00002, 2)
            from delta in Steps(0, 6, 20)
            select new object[] { mass, delta, 1e-10 * Math.Sin(delta), "ok" };
        using Figure figure = Plot(Table("close.csv", "M,delta,Y_B,status", rows));
        Assert.Equal(["M = 1.00001 GeV", "M = 1.00002 GeV", "observed Y_{B}"], Legend(figure));
    }

    [Fact]
    public void NeitherTheOrderNorTheCaseOfColumnsMatters()
    {
        IEnumerable<object[]> rows = Steps(0, 6, 9)
            .Select(delta => new object[] { "OK", 1e-8 + 1e-15 * delta, 1e-10, delta, 2 });
        using Figure figure = Plot(Table("saved.csv", "STATUS,u2,y_b,Delta,IM_Z", rows));
        Assert.Equal(("δ", "Y_{B}  [10^{−10}]"), Axes(figure));
        Assert.Equal(["observed Y_{B}"], Legend(figure));
    }

    [Fact]
    public void CategoriesAloneMakeAnAxis()
    {
        using Figure figure = Plot(
            Table(
                "two.csv",
                "M,ordering,Y_B,status",
                [
                    [1, "NO", 1e-10, "ok"],
                    [1, "IH", 2e-10, "ok"],
                ]
            )
        );
        Assert.Superset(new HashSet<string> { "ordering", "normal", "inverted" }, Texts(figure).ToHashSet());
    }

    [Fact]
    public void RowsWithoutAResultAreCountedAndLeaveTheAxisAlone()
    {
        object[][] rows =
        [
            [0, 1e-10, "ok"],
            [1, 2e-10, "ok"],
            [2, 1e-3, "unconverged"],
            [3, "", "invalid: why"],
            [4, 1e-10],
        ];
        using Figure figure = Plot(Table("gaps.csv", "delta,Y_B,status", rows));
        Assert.StartsWith("3 of 5 rows are not drawn", Assert.Single(Notices), StringComparison.Ordinal);
        Assert.True(figure.Panels.Single().Y[1e-9] > 1);
    }

    [Fact]
    public void TheDilutedYieldIsWhatIsComparedWithTheObservedOne()
    {
        IEnumerable<object[]> rows = Steps(0, 6, 9).Select(delta => new object[] { delta, 2e-10, 1e-10, "ok" });
        using Figure figure = Plot(Table("diluted.csv", "delta,Y_B,Y_B_today,status", rows));
        Assert.StartsWith("Y_{B} today", Axes(figure).Y, StringComparison.Ordinal);
    }

    [Fact]
    public void AKeysWordsAreCategoriesUnlessNumbersLieBetweenThem()
    {
        Scale AxisOf(params string[] starts)
        {
            IEnumerable<object[]> rows = starts.Select(start => new object[] { start, 1e-10, "ok" });
            using Figure figure = Plot(Table("initial.csv", "initial,Y_B,status", rows));
            return figure.Panels.Single().X;
        }

        Assert.IsType<CategoryScale>(AxisOf("zero", "thermal"));
        Assert.Equal(0.5, Assert.IsType<LinearScale>(AxisOf("zero", "0.4", "thermal"))[0.5], 9);
    }

    [Fact]
    public void EachListOfSearchesIsColouredByItsCommonestName()
    {
        string[] lists = ["", "T2K;NA62", "NA62", "BBN"];
        IEnumerable<object[]> rows = lists.Select((list, i) => new object[] { i + 1, 1e-10, 1e-8, list, "ok" });
        string path = Table("verdicts.csv", "M,Y_B,U2,excluded_by,status", rows);
        using Figure figure = Plot(path, new() { Y = "U2", Colour = "excluded_by" });
        Assert.Equal(["not excluded by these searches", "excluded by NA62", "excluded by BBN"], Legend(figure));
    }

    [Fact]
    public void TheTheoryErrorIsShadedAboutItsCurve()
    {
        IEnumerable<object[]> rows = Steps(0, 6, 7).Select(delta => new object[] { delta, delta * 1e-10, 5e-11, "ok" });
        using Figure figure = Plot(Table("theory.csv", "delta,Y_B,Y_B_theory,status", rows));
        Assert.NotEqual(SKColors.White, ColourAt(figure.Panels.Single(), 3.5, 3.9e-10));
        Assert.Equal(SKColors.White, ColourAt(figure.Panels.Single(), 3.5, 4.1e-10));
    }

    [Fact]
    public void UsersTextStaysText()
    {
        string[] labels = ["a_{b}^{c}", "</desc><script>", "007"];
        IEnumerable<object[]> rows = labels.Select((label, i) => new object[] { label, i, 1e-10, "ok" });
        using Figure figure = Plot(Table("text.csv", "x_{1},delta,Y_B,status", rows), new() { Colour = "x_{1}" });
        Assert.Superset(labels.Select(label => $"x_{{1}} = {label}").ToHashSet(), Texts(figure).ToHashSet());
        Lettering.Run run = Assert.Single(new Lettering(Legend(figure)[0]).Runs());
        Assert.Equal("x_{1} = a_{b}^{c}", run.Text);
    }

    [Fact]
    public void ColumnsKeepTheirNumbersWhenTheyStopRepeating()
    {
        var column = new Column("dM");
        Array.ForEach(Steps(0, 9999, 10_000), value => column.Add(Numbers.Exact(Math.Round(value))));
        Assert.Equal(
            Enumerable.Range(0, 10_000).Select(row => (double)row),
            Enumerable.Range(0, 10_000).Select(row => column[row])
        );
    }

    [Fact]
    public void AContourFollowsALinearFunctionAndAvoidsAMissingNode()
    {
        double[,] values =
        {
            { 0, 1, 2 },
            { 1, 2, 3 },
            { double.NaN, 3, 4 },
        };
        ScottPlot.CoordinateLine[] pieces = [.. new NodeGrid([0, 1, 2], [0, 1, 2], values).Contour(2.5)];
        ScottPlot.Coordinates[] ends = [.. pieces.SelectMany(piece => new[] { piece.Start, piece.End })];
        Assert.NotEmpty(ends);
        Assert.All(ends, end => Assert.Equal(2.5, end.X + end.Y, 12));
        Assert.DoesNotContain(ends, end => end is { X: > 1, Y: < 1 });
    }

    private string Sample(string first, string second)
    {
        object[] Row(int i) =>
            [
                1 + 5 * Spread(i, 2),
                1 + 5 * Spread(i, 3),
                4e-10 * (Spread(i, 5) - 0.5),
                Math.Pow(10, -9 * Spread(i, 7)),
                "ok",
            ];
        return Table("sample.csv", $"{first},{second},Y_B,U2,status", Enumerable.Range(0, 100).Select(Row));
    }
}
