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
        Coordinates Place(int row) => data.IsSolved(row) ? new(x.Position(row), y.Position(row)) : Coordinates.NaN;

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
                Coordinates[] points = [.. family.Within(tile).OrderBy(x.Value).Select(Place)];
                if (x.Scale is CategoryScale)
                {
                    // A line would suggest that something lies between two categories.
                    panel.Dots(points, Styles.Dot(index) with { Colour = pen.Colour, Size = 9 }, family.Label);
                }
                else
                {
                    panel.Curve(family.Label, points, pen);
                }
            }

            return panel;
        }

        return Array.ConvertAll(tiles, Tile);
    }

    private sealed record Curve(Family Family, Pen Pen);
}
