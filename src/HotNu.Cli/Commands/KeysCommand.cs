using System.CommandLine;
using HotNu.Input;

namespace HotNu.Cli.Commands;

internal sealed class KeysCommand : Command
{
    public KeysCommand(Terminal terminal)
        : base("keys", "List every key with its meaning, its allowed values and its default") =>
        SetAction(_ =>
            terminal.Print(
                string.Join(
                    '\n',
                    Keys.All.Select(key =>
                        $"{key.Name, -20} {key.Meaning}: {key.Allowed}{(key.Default is null ? "" : $" [default: {key.Default}]")}"
                    )
                )
            )
        );
}
