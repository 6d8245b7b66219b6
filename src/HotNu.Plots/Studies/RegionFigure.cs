using HotNu.Input;
using HotNu.Studies;

namespace HotNu.Plots;

/// <summary>The band between the smallest and the largest viable value of a measure, against the ranged key.</summary>
internal static class RegionFigure
{
    public static Figure Of(Dataset data, PlotOptions options)
    {
        Column along = data.Chosen(options.X) ?? LongestKey(data);
        Column bounded = Bounded(data, options);
        Column? colour = data.Chosen(options.Colour);
        Column[] others = OtherRanges(data, along);
        bool isBand =
            data.IsNumeric(along)
            && (along.IsMass() || data.Varied.Contains(along))
            && data.IsNumeric(bounded)
            && bounded != along
            && (bounded.IsMixing() || !data.Varied.Contains(bounded))
            && data.Files.All(file => (BoundedName(file) ?? bounded.Name) == bounded.Name)
            && (colour is null || others.Contains(colour));
        if (!isBand)
        {
            options.Notice(
                "These columns do not show the region itself, so the dots are the models at its bounds. "
                    + "'hotnu region --bound' chooses the measure that a region bounds."
            );
            return ScatterFigure.Of(data, new(along, bounded, colour ?? data[Region.BoundColumn]), options);
        }

        Column[] bandKeys = BandKeys(data, colour, others);
        RowGroup[] bands = RowGroup.WithResults(data, bandKeys),
            tiles = RowGroup.WithResults(data, [.. others.Except(bandKeys)]);
        if (bands.Length > Styles.Count || tiles.Length > Tiling.MostPanels)
        {
            options.Notice("There are too many regions to tell apart, so the dots are the models at their bounds.");
            return ScatterFigure.Of(data, new(along, bounded, colour), options);
        }

        SearchUnderlay? searches = SearchUnderlay.Of(data, along, bounded, options);
        ColumnAxis x = searches?.X ?? ColumnAxis.Of(data, along, margin: 0).Within(options.XRange),
            y = searches?.Y ?? ColumnAxis.Of(data, bounded, margin: 0.06).Within(options.YRange);
        Panel Tile(RowGroup tile)
        {
            string title = Tiling.Title(data, tile, Keys.Ordering);
            var panel = new Panel(x.Scale, y.Scale)
            {
                Title = title,
                Size = Tiling.PanelSize(tiles.Length, isDetailed: searches is not null),
            };
            ViableBand Band(RowGroup band, int style) => new(data, band with { Rows = band.Within(tile) }, x, y, style);
            Draw(panel, [.. bands.Select(Band)], searches);
            return panel;
        }

        return new(Tiling.Rows(Array.ConvertAll(tiles, Tile))) { SharesLegend = true, Footnote = searches?.Footnote };
    }

    /// <summary>Mixed tints would look like the grey of a limit. So they are opaque, the widest lowest.</summary>
    private static void Draw(Panel panel, List<ViableBand> bands, SearchUnderlay? searches)
    {
        foreach (ViableBand band in bands.OrderByDescending(band => band.MeanHeight))
        {
            band.Fill(panel);
        }

        searches?.Draw(panel);
        bands.ForEach(band => band.Outline(panel));
    }

    private static string? BoundedName(StoredFile file) => file.Record?.Text("mixing");

    /// <summary>One point of a user's matrices has neither a ranged key nor a mass.</summary>
    private static Column LongestKey(Dataset data) =>
        data.Varied.Contains(data.MassIfAny)
            ? data.Mass
            : data.Varied.Where(data.IsNumeric).MaxBy(data.CountValues) ?? data.MassIfAny ?? data[Region.BoundColumn];

    /// <summary>The other ranged columns, without the keys that a user's function sets from one of them.</summary>
    private static Column[] OtherRanges(Dataset data, Column along)
    {
        bool Follows(Column column, Column leader) =>
            column != data.FileColumn
            && leader != data.FileColumn
            && data.Rows.Where(row => column.Text(row).Length > 0 || data.IsSolved(row))
                .GroupBy(leader.Text, column.Text)
                .All(values => values.Distinct().Count() == 1);

        List<Column> ranged = [along];
        foreach (Column column in data.Varied.Where(column => !ranged.Exists(leader => Follows(column, leader))))
        {
            ranged.Add(column);
        }

        return [.. ranged.Except([along])];
    }

    private static Column Bounded(Dataset data, PlotOptions options)
    {
        if (data.Chosen(options.Y) is { } chosen)
        {
            return chosen;
        }

        string[] names = [.. data.Files.Select(BoundedName).OfType<string>().Distinct()];
        if (names.Length > 1)
        {
            throw new InputException($"the regions bound different measures: {string.Join(", ", names)}.");
        }

        if (names.Length == 0)
        {
            options.Notice("No record says which measure the region bounds. U2 is drawn; --y names another.");
        }

        return data[names.FirstOrDefault(Keys.U2.Name)];
    }

    /// <summary>The keys that tell bands apart within a panel. Files are to be compared, so they share one.</summary>
    private static Column[] BandKeys(Dataset data, Column? colour, Column[] others)
    {
        const int MostLegibleBands = 3;
        if ((colour ?? data.FileColumn) is { } key)
        {
            return [key];
        }

        return data.CountSettings(others) <= MostLegibleBands ? others : [others.MaxBy(data.CountValues)!];
    }
}
