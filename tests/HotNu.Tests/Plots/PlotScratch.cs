using System.Xml.Linq;
using HotNu.Cli;
using HotNu.Plots;
using SkiaSharp;

namespace HotNu.Tests.Plots;

/// <summary>Writes tables in our columns with made-up results, which is all that a plot needs.</summary>
public abstract class PlotScratch : Scratch
{
    protected const double Observed = Result.ObservedBaryonYield;

    protected List<string> Notices { get; } = [];

    protected static double[] Steps(double from, double to, int count) =>
        [.. Enumerable.Range(0, count).Select(i => double.Lerp(from, to, i / (count - 1.0)))];

    /// <summary>An even spread over [0, 1) that repeats no value, with another one for each prime.</summary>
    protected static double Spread(int index, int prime) => (index + 1) * Math.Sqrt(prime) % 1;

    protected string Table(string name, string header, IEnumerable<object[]> rows)
    {
        static string Cell(object value) => value is double number ? Numbers.Exact(number) : $"{value}";
        return Write(name, header + "\n" + string.Concat(rows.Select(row => Output.Csv.Line(row.Select(Cell)))));
    }

    protected static (int Code, string Messages) Command(params string[] arguments)
    {
        using StringWriter output = new(),
            messages = new();
        return (Program.Run(arguments, new(output, messages, interactive: false)), messages.ToString());
    }

    private protected Figure Plot(string path, PlotOptions? options = null) => Plot([path], options);

    private protected Figure Plot(string[] paths, PlotOptions? options = null) =>
        Figures.Of(paths, (options ?? new()) with { Notice = Notices.Add });

    private protected static string[] Legend(Figure figure) =>
        [.. figure.Panels.SelectMany(panel => panel.LegendEntries()).Select(item => item.Entry.Label).Distinct()];

    private protected static (string X, string Y) Axes(Figure figure) =>
        (figure.Panels.First().X.Title, figure.Panels.First().Y.Title);

    /// <summary>Every piece of text in the picture.</summary>
    private protected string[] Texts(Figure figure)
    {
        figure.Save(At("texts.svg"));
        XElement description = XDocument.Load(At("texts.svg")).Root!.Elements().First();
        return description.Value.Split('\n');
    }

    /// <summary>The colour that a panel shows at a pair of values.</summary>
    private protected static SKColor ColourAt(Panel panel, double x, double y) =>
        ColourAtPosition(panel, new(panel.X[x], panel.Y[y]));

    private protected static SKColor ColourAtPosition(Panel panel, ScottPlot.Coordinates position)
    {
        using var bitmap = new SKBitmap((int)panel.Size.Width, (int)panel.Size.Height);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.White);
        panel.Draw(
            new(canvas, outlines: false),
            SKRect.Create(panel.Size),
            new(panel.X, Side.Bottom, panel.Size.Width),
            new(panel.Y, Side.Left, panel.Size.Height)
        );
        return bitmap.GetPixel((int)(position.X * bitmap.Width), (int)((1 - position.Y) * bitmap.Height));
    }
}
