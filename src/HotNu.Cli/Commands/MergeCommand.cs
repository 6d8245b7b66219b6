using System.CommandLine;
using HotNu.Studies;

namespace HotNu.Cli.Commands;

internal sealed class MergeCommand : Command
{
    public MergeCommand(Terminal terminal)
        : base("merge", "Join the shards of a scan or a region")
    {
        var parts = new Argument<string[]>("PART.csv")
        {
            Description = "The outputs of all shards, in any order",
            Arity = ArgumentArity.OneOrMore,
        };
        Option<string> output = Cli.Arguments.Valued("--out", "FILE.csv", "The joined output", required: true);
        Add(parts);
        Add(output);
        SetAction(parsed =>
            Summary.Report(
                Shards.Merge(parsed.GetValue(parts)!, parsed.GetValue(output)!),
                parsed.GetValue(output)!,
                terminal
            )
        );
    }
}
