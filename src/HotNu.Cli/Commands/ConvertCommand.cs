using System.CommandLine;
using HotNu.Input;
using HotNu.Output;

namespace HotNu.Cli.Commands;

internal sealed class ConvertCommand : Command
{
    public ConvertCommand(Terminal terminal)
        : base("convert", "Print an amiqs or ULYSSES file as a HotNu card, or a ULYSSES scan as a table")
    {
        Argument<string[]> words = Cli.Arguments.CardAndKeys("PEER_FILE");
        Add(words);
        SetAction(parsed =>
        {
            Source source = Cli.Arguments.SourceOf(parsed.GetValue(words)!, terminal);
            CardFile file = source.Path is null
                ? throw new InputException("convert needs a file. See 'hotnu convert --help'.")
                : CardFile.Read(source);
            if (file.Labels.Length == 0)
            {
                // A model that solve would refuse is refused here too.
                _ = file.Single().Sweeps.Count == 0 ? ScenarioReader.ReadScenario(file.Single()) : null;
                terminal.Results.Write(file.Single().ToToml());
                return;
            }

            ScenarioReader.RequireOnePoint(source.Overrides);
            terminal.Notice(
                "The ranges are even in variables that are none of our keys, so this is a table for 'hotnu scan'. Save it as a .csv file."
            );
            terminal.Results.Write(
                Csv.Line(file.Names) + string.Concat(file.Rows().Select(row => Csv.Line(row([]).Cells)))
            );
        });
    }
}
