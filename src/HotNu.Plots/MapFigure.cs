using HotNu.Results;
using ScottPlot;

namespace HotNu.Plots;

/// <summary>Y_B over two keys, in colours that are logarithmic on both sides of zero, with the observed contour.</summary>
internal static class MapFigure
{
    private const int Pixels = 480;

    private static readonly ScottPlot.Colormaps.CustomInterpolated Diverging = new(
        Color.FromHex(["#B35806", "#F1A340", "#F7F7F7", "#67A9CF", "#2166AC"])
    );

    public static Figure Of(StoredTable table, string[][] rows, string xName, string yName)
    {
        Func<string[], double> x = table.Number(xName),
            y = table.Number(yName),
            baryon = table.Number(ResultColumns.BaryonYield);
        double[] Nodes(Func<string[], double> value) =>
            [.. table.Rows.Select(value).Where(double.IsFinite).Distinct().Order()];
        double[] xs = Nodes(x),
            ys = Nodes(y);
        var panel = new Panel(Scale.Suited(Notation.AxisLabel(xName), xs), Scale.Suited(Notation.AxisLabel(yName), ys));
        double largest = Math.Max(rows.Max(row => Math.Abs(baryon(row))), Result.ObservedBaryonYield);
        var colours = Scale.Signed(
            "Y_{B}",
            [-largest, largest],
            (int)Math.Ceiling(Math.Log10(largest / Result.ObservedBaryonYield)) + 2,
            0
        );

        var nodes = new Coordinates3d[ys.Length, xs.Length];
        for (int i = 0; i < nodes.Length; i++)
        {
            nodes[i / xs.Length, i % xs.Length] = new(
                panel.X[xs[i % xs.Length]],
                panel.Y[ys[i / xs.Length]],
                double.NaN
            );
        }

        foreach (string[] row in rows)
        {
            nodes[Array.BinarySearch(ys, y(row)), Array.BinarySearch(xs, x(row))].Z = colours[baryon(row)];
        }

        int[] column = Nearest(panel.X, xs),
            line = Nearest(panel.Y, ys);
        Paint(panel, colours, (i, j) => nodes[line[j], column[i]].Z);
        var contour = new LineStyle { Color = Colors.Black, Width = 2 };
        foreach (CoordinateLine piece in Contour(nodes, colours[Result.ObservedBaryonYield]))
        {
            panel.Plot.Add.Line(piece).LineStyle = contour;
        }

        panel.Note("observed Y_{B}", contour);
        var bar = new Panel(Scale.Linear("", [0, 1], 0), colours) { FullWidth = Panel.Left + Panel.Right + 18 };
        bar.Plot.Axes.Bottom.TickGenerator = new ScottPlot.TickGenerators.NumericManual();
        Paint(bar, colours, (_, j) => Position(colours, j));
        bar.Plot.Add.HorizontalLine(colours[Result.ObservedBaryonYield], 2, Colors.Black);
        return new([panel, bar]);
    }

    /// <summary>Marching triangles, which leaves a gap wherever a point has no result.</summary>
    private static IEnumerable<CoordinateLine> Contour(Coordinates3d[,] nodes, double level) =>
        from j in Enumerable.Range(0, nodes.GetLength(0) - 1)
        from i in Enumerable.Range(0, nodes.GetLength(1) - 1)
        from corner in new[] { nodes[j, i + 1], nodes[j + 1, i] }
        let triangle = new[] { nodes[j, i], corner, nodes[j + 1, i + 1], nodes[j, i] }
        where Array.TrueForAll(triangle, node => double.IsFinite(node.Z))
        let cuts = triangle
            .Zip(triangle.Skip(1))
            .Where(edge => edge.First.Z < level != edge.Second.Z < level)
            .Select(edge => Cut(edge.First, edge.Second, level))
            .ToArray()
        where cuts.Length == 2
        select new CoordinateLine(cuts[0], cuts[1]);

    private static Coordinates Cut(Coordinates3d a, Coordinates3d b, double level) =>
        new(double.Lerp(a.X, b.X, (level - a.Z) / (b.Z - a.Z)), double.Lerp(a.Y, b.Y, (level - a.Z) / (b.Z - a.Z)));

    private static double Position(Scale scale, int pixel) => double.Lerp(scale.From, scale.To, (pixel + 0.5) / Pixels);

    /// <summary>The node that each pixel shows. Lists need not be even, so a node is not simply one cell of an image.</summary>
    private static int[] Nearest(Scale scale, double[] nodes) =>
        [
            .. Enumerable
                .Range(0, Pixels)
                .Select(pixel =>
                    Enumerable
                        .Range(0, nodes.Length)
                        .MinBy(node => Math.Abs(scale[nodes[node]] - Position(scale, pixel)))
                ),
        ];

    private static void Paint(Panel panel, Scale colours, Func<int, int, double> value)
    {
        double[,] image = new double[Pixels, Pixels];
        for (int i = 0; i < image.Length; i++)
        {
            image[Pixels - 1 - i / Pixels, i % Pixels] = value(i % Pixels, i / Pixels);
        }

        ScottPlot.Plottables.Heatmap map = panel.Plot.Add.Heatmap(image);
        (map.Colormap, map.NaNCellColor, map.ManualRange) = (Diverging, Colors.Gray, new(colours.From, colours.To));
        map.Rectangle = new(panel.X.From, panel.X.To, panel.Y.From, panel.Y.To);
        map.Update();
    }
}
