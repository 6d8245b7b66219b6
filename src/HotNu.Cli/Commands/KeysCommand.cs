using System.CommandLine;
using HotNu.Input;

namespace HotNu.Cli.Commands;

internal sealed class KeysCommand : Command
{
    public KeysCommand(Terminal terminal)
        : base("keys", "List every key with its meaning, its allowed values and its default") =>
        SetAction(_ => terminal.Print(string.Join('\n', Keys.All.Select(Describe))));

    private static string Describe(Key key)
    {
        string byDefault = key.Default is null ? "" : $" [default: {key.Default}]";
        return $"{key.Name, -20} {key.Meaning}: {key.Allowed}{byDefault}";
    }
}
