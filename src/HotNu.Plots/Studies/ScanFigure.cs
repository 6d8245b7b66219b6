using HotNu.Input;

namespace HotNu.Plots;

/// <summary>Draws rows as curves or maps where their keys allow it, and else as dots.</summary>
internal static class ScanFigure
{
    public static Figure Of(Dataset data, PlotOptions options)
    {
        View view = View.Choose(data, options);
        if (Array.Find([view.X, view.Y], column => data.Solved.All(row => column.Text(row) == "")) is { } empty)
        {
            throw new InputException($"the column '{InputException.Show(empty.Name)}' has no values for an axis.");
        }

        if (options.Searches is not null || data.Content == Content.Search)
        {
            return ScatterFigure.Of(data, view, options);
        }

        return MapFigure.TryOf(data, view, options)
            ?? CurveFigure.TryOf(data, view, options)
            ?? ScatterFigure.Of(data, view, options);
    }
}
