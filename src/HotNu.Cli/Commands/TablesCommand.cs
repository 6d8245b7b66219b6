using System.CommandLine;
using HotNu.Output;
using HotNu.Rates;

namespace HotNu.Cli.Commands;

internal sealed class TablesCommand : Command
{
    public TablesCommand(Terminal terminal)
        : base("tables", "Compute the embedded rate tables again, for those who change the rates")
    {
        Option<string> output = Cli.Arguments.Valued("--out", "DIR", "Where to write them", required: true);
        var massless = new Option<bool>("--massless") { Description = "Only the table of the paper's rates" };
        Add(output);
        Add(massless);
        SetAction(parsed =>
        {
            OutputFile.CreateFolder(parsed.GetValue(output)!);
            foreach (
                TableGrid grid in parsed.GetValue(massless)
                    ? [TableGrid.Massless]
                    : new[] { TableGrid.Massless, TableGrid.Massive }
            )
            {
                byte[] table = terminal.WithProgress(grid.FileName, progress => TableBuilder.Build(grid, progress));
                OutputFile.Write(Path.Join(parsed.GetValue(output), grid.FileName), stream => stream.Write(table));
            }
        });
    }
}
