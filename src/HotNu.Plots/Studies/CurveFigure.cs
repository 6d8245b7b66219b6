using HotNu.Results;
using ScottPlot;

namespace HotNu.Plots;

/// <summary>A result along one varied key, with a curve for each setting of the others.</summary>
internal static class CurveFigure
{
    /// <summary>Of those that a colour bar explains.</summary>
    private const int MostCurves = 100;

    /// <summary>Null if the rows do not lie on a few curves.</summary>
    public static Figure? TryOf(Dataset data, View view)
    {
        Column[] others = [.. data.Varied.Except([view.X])];
        bool isFunction = data.Varied.Contains(view.X) && !data.Varied.Contains(view.Y) && data.IsNumeric(view.Y);
        bool hasLongCurves = data.IsGrid || 2 * data.CountSettings(others) <= data.Solved.Length;
        if (!isFunction || !hasLongCurves || (view.Colour is not null && !others.Contains(view.Colour)))
        {
            return null;
        }

        Column[] curveKeys = CurveKeys(data, view, others);
        Column[] panelKeys = [.. others.Except(curveKeys)];
        double curves = data.CountSettings(curveKeys);
        bool needsBar = curves > Styles.Count;
        bool canExplain = !needsBar || (curves <= MostCurves && data.IsNumeric(curveKeys[0]));
        if (!canExplain || data.CountSettings(panelKeys) > Tiling.MostPanels)
        {
            return null;
        }

        ColourBar? bar = needsBar ? ColumnAxis.ColoursOf(data, curveKeys[0], data.Values(curveKeys[0])) : null;
        Pen PenOf(Family curve, int index) =>
            bar is null ? Styles.Pen(index) : new(bar.ColourOf(curveKeys[0][curve.Rows[0]]), 1.3f);
        Curve[] styled =
        [
            .. Family
                .WithResults(data, curveKeys)
                .Select(
                    (curve, index) => new Curve(needsBar ? curve with { Label = null } : curve, PenOf(curve, index))
                ),
        ];
        Panel[] panels = Draw(data, view, Family.WithResults(data, panelKeys), styled);
        return new(Tiling.Rows(panels)) { SharesLegend = true, ColourBar = bar };
    }

    /// <summary>The keys that tell curves apart within a panel.</summary>
    private static Column[] CurveKeys(Dataset data, View view, Column[] others)
    {
        if (view.Colour is not null)
        {
            return [view.Colour];
        }

        return data.CountSettings(others) < Styles.Count ? others : [others.MaxBy(data.CountValues)!];
    }

    private static Panel[] Draw(Dataset data, View view, Family[] tiles, Curve[] curves)
    {
        var x = ColumnAxis.Of(data, view.X, margin: 0.02);
        var y = ColumnAxis.Of(data, view.Y, margin: 0.05);
        Column? error = view.Y.Name == ResultColumns.BaryonYield ? data.Find(Names.TheoryError) : null;
        Coordinates Place(int row) => data.IsSolved(row) ? new(x.Position(row), y.Position(row)) : Coordinates.NaN;

        void ShadeError(Panel panel, int[] rows, Color colour)
        {
            if (error is null)
            {
                return;
            }

            int[] known = Array.FindAll(rows, row => Place(row).AreReal && double.IsFinite(error[row]));

            // An edge of the other sign has no place on a logarithmic axis, and lies beyond its end.
            Coordinates Edge(int row, int side)
            {
                double position = y.Scale[view.Y[row] + side * error[row]];
                return new(x.Position(row), double.IsNaN(position) ? 2 * side : position);
            }

            Coordinates[] outline =
            [
                .. known.Select(row => Edge(row, +1)),
                .. Enumerable.Reverse(known).Select(row => Edge(row, -1)),
            ];
            panel.Area(outline, colour.WithAlpha(0.18));
            panel.ExplainLast(new("theory error", Fill: Styles.Grey.WithAlpha(0.25)));
        }

        Panel Tile(Family tile)
        {
            var panel = new Panel(x.Scale, y.Scale) { Title = tile.Label, Size = Tiling.PanelSize(tiles.Length) };
            panel.ZeroLine();
            if (view.Y.IsAsymmetry())
            {
                panel.ObservedBand();
            }

            foreach ((int index, (Family family, Pen pen)) in curves.Index())
            {
                int[] rows = [.. family.Within(tile).OrderBy(x.Value)];
                Coordinates[] points = Array.ConvertAll(rows, Place);
                if (x.Scale is CategoryScale)
                {
                    // A line would suggest that something lies between two categories. Dots stand side by side.
                    double shift = ((index + 0.5) / curves.Length - 0.5) * (x.Scale[0.6] - x.Scale[0]);
                    Coordinates[] beside = Array.ConvertAll(points, point => point with { X = point.X + shift });
                    panel.Dots(beside, Styles.Dot(index) with { Colour = pen.Colour, Size = 9 }, family.Label);
                }
                else
                {
                    ShadeError(panel, rows, pen.Colour);
                    panel.Curve(family.Label, points, pen);
                }
            }

            return panel;
        }

        return Array.ConvertAll(tiles, Tile);
    }

    private sealed record Curve(Family Family, Pen Pen);
}
