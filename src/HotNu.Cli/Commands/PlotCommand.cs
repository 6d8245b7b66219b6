using System.CommandLine;
using HotNu.Plots;

namespace HotNu.Cli.Commands;

internal sealed class PlotCommand : Command
{
    public PlotCommand(Terminal terminal)
        : base("plot", "Draw what suits a file: curves, a map, a scatter, a region, a history or spectra")
    {
        var input = new Argument<string>("FILE.csv") { Description = "The output of scan, region or solve --out" };
        Option<string> output = Cli.Arguments.Valued("--out", "FILE.png|svg|pdf", "The picture", required: true);
        Add(input);
        Add(output);
        SetAction(parsed =>
        {
            Figure.RequireFormat(parsed.GetValue(output)!);
            using Figure figure = StudyFigures.Of(parsed.GetValue(input)!, terminal.Notice);
            figure.Save(parsed.GetValue(output)!);
        });
    }
}
