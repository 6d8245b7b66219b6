using HotNu.Input;
using HotNu.Results;
using HotNu.Studies;
using ScottPlot;

namespace HotNu.Plots;

/// <summary>Draws what suits a file: curves, a map, a scatter, a region, a history or spectra.</summary>
internal static class StudyFigures
{
    private const int MostCurves = 6;

    public static Figure Of(string path, Action<string> notice)
    {
        try
        {
            var table = new StoredTable(path);
            if (table.Rows.Count > 0 && table.Has(Evolution.PhaseAveraged, Evolution.Temperature))
            {
                return table.Has(Evolution.Momentum)
                    ? EvolutionFigures.Spectra(table.ToNumbers())
                    : EvolutionFigures.History(table.ToNumbers());
            }

            Func<string[], string> status = table.Text(ResultColumns.Status);
            string[][] rows = [.. table.Rows.Where(row => status(row) == ResultColumns.Ok)];
            if (rows.Length == 0)
            {
                throw new InputException("it has no row with the status ok.");
            }

            long all = Math.Max(table.Rows.Count, table.Record?.Rows ?? 0);
            if (rows.Length < all)
            {
                notice(
                    $"{all - rows.Length} of {all} rows are not drawn, as they are unconverged, invalid or not yet computed."
                );
            }

            return Choose(table, rows);
        }
        catch (Exception e) when (e is InputException or KeyNotFoundException)
        {
            throw new InputException(
                $"cannot plot '{path}': {e.Message} It must be the output of scan, region or solve --out."
            );
        }
    }

    private static Figure Choose(StoredTable table, string[][] rows)
    {
        int Distinct(string name) => table.Rows.Select(table.Text(name)).Distinct().Count();
        bool IsNumeric(string name) =>
            Keys.Find(name) is null or NumberKey && rows.Select(table.Number(name)).All(double.IsFinite);
        string[] varied =
        [
            .. (
                table.Record is { } record && record.Text("study") != "table"
                    ? record.Texts("varied")
                    : table
                        .Names.TakeWhile(name => name != ResultColumns.BaryonYield)
                        .Where(name => Keys.Find(name) is not null)
            ).Where(name => Distinct(name) > 1),
        ];
        if (table.Has(Region.BoundColumn, Region.LimitColumn))
        {
            return Band(table, rows, [.. varied.Except([Keys.M.Name, .. MixingSearch.Varied.Select(key => key.Name)])]);
        }

        string[] axes = [.. varied.Where(IsNumeric)];
        bool grid = table.Record?.Text("study") is { } study and not "table"
            ? study == "grid"
            : varied.Aggregate(1.0, (size, name) => size * Distinct(name)) <= 1.5 * table.Rows.Count;
        if (grid && axes.MaxBy(Distinct) is { } x)
        {
            string[] others = [.. varied.Except([x])];
            double curves = others.Aggregate(1.0, (count, name) => count * Distinct(name));
            bool mappable = axes.Length == 2 && varied.Length == 2;
            if (curves <= MostCurves && !(mappable && Distinct(x) < 4 * curves))
            {
                return Curves(table, rows, x, others);
            }

            if (mappable)
            {
                return MapFigure.Of(table, rows, axes[0], axes[1]);
            }
        }

        return Scatter(table, rows, axes);
    }

    private static IEnumerable<IGrouping<string, string[]>> Families(
        StoredTable table,
        string[][] rows,
        string[] names
    ) =>
        rows.GroupBy(row =>
            string.Join(
                ", ",
                names.Select(name =>
                    $"{Notation.Symbol(name)} = "
                    + (
                        table.Number(name)(row) is double value and not double.NaN
                            ? Notation.Number(value) + (Keys.Find(name) is NumberKey { Unit: "GeV" } ? " GeV" : "")
                            : Notation.Symbol(table.Text(name)(row))
                    )
                )
            )
        );

    private static Figure Curves(StoredTable table, string[][] rows, string axis, string[] others)
    {
        Func<string[], double> x = table.Number(axis),
            y = table.Number(ResultColumns.BaryonYield);
        var panel = new Panel(
            Scale.Suited(Notation.AxisLabel(axis), [.. rows.Select(x)]),
            Scale.ForSigned("Y_{B}", rows.Select(y).Append(Result.ObservedBaryonYield))
        )
        {
            FullWidth = 680,
        };
        panel.Plot.Add.HorizontalLine(0, 1, Colors.LightGray);
        panel.ObservedBand();
        foreach (IGrouping<string, string[]> family in Families(table, rows, others))
        {
            panel.Curve(
                others.Length == 0 ? null : family.Key,
                family.OrderBy(x).Select(x),
                family.OrderBy(x).Select(y)
            );
        }

        return new([panel]);
    }

    private static Figure Scatter(StoredTable table, string[][] rows, string[] axes)
    {
        string mass = table.Has(Keys.M.Name) ? Keys.M.Name : Keys.M1.Name,
            axis = axes.Contains(mass) ? mass : axes.FirstOrDefault(name => name != Keys.U2.Name, mass);
        Func<string[], double> x = table.Number(axis),
            mixing = table.Number(Keys.U2.Name),
            y = table.Number(ResultColumns.BaryonYield);
        var panel = new Panel(
            Scale.Suited(Notation.AxisLabel(axis), [.. rows.Select(x)], 0.03),
            Scale.Log(Notation.Symbol(Keys.U2.Name), rows.Select(mixing), 0.03)
        )
        {
            FullWidth = 680,
        };
        void Dots(string label, Func<double, bool> holds, Color colour) =>
            panel.Dots(
                label,
                rows.Where(row => holds(y(row) / Result.ObservedBaryonYield)).Select(row => (x(row), mixing(row))),
                colour,
                rows.Length > 1000 ? 3 : 7
            );
        Dots("|Y_{B}| below observed", ratio => Math.Abs(ratio) < 1, Colors.LightGray);
        Dots("enough, wrong sign", ratio => ratio <= -1, Panel.Palette[4]);
        Dots("Y_{B} ≥ observed", ratio => ratio >= 1, Panel.Palette[0]);
        return new([panel]);
    }

    private static Figure Band(StoredTable table, string[][] rows, string[] others)
    {
        string name = table.Record?.Text("mixing") ?? Keys.U2.Name;
        Func<string[], double> mass = table.Number(Keys.M.Name),
            mixing = table.Number(name);
        Func<string[], string> bound = table.Text(Region.BoundColumn),
            limit = table.Text(Region.LimitColumn);
        var panel = new Panel(
            Scale.Log(Notation.AxisLabel(Keys.M.Name), rows.Select(mass), 0.02),
            Scale.Log(Notation.Symbol(name), rows.Select(mixing), 0.05)
        )
        {
            FullWidth = 680,
        };
        foreach ((int style, IGrouping<string, string[]> family) in Families(table, rows, others).Index())
        {
            string[][] upper = [.. family.Where(row => bound(row) == "upper").OrderBy(mass)],
                lower = [.. family.Except(upper).OrderByDescending(mass)];
            Coordinates[] outline =
            [
                .. upper.Concat(lower).Select(row => new Coordinates(panel.X[mass(row)], panel.Y[mixing(row)])),
            ];
            ScottPlot.Plottables.Polygon area = panel.Plot.Add.Polygon(outline);
            (area.FillColor, area.LineWidth) = (Panel.Palette[style % Panel.Palette.Length].WithAlpha(0.15), 0);
            panel.Curve(
                others.Length == 0 ? "Y_{B} reaches the observed value" : family.Key,
                upper.Select(mass),
                upper.Select(mixing),
                style
            );
            panel.Curve(null, lower.Select(mass), lower.Select(mixing), style);
        }

        panel.Dots(
            "at the seesaw limit",
            rows.Where(row => limit(row) == "seesaw").Select(row => (mass(row), mixing(row))),
            Colors.Black,
            4
        );
        return new([panel]);
    }
}
