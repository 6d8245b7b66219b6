using System.CommandLine;
using HotNu.Cli.Commands;
using HotNu.Input;
using HotNu.Studies;

namespace HotNu.Cli;

internal static class Program
{
    public const int Success = 0;
    public const int Failure = 1;
    public const int BadInput = 2;

    private const string Description =
        "The baryon asymmetry from oscillating GeV-scale sterile neutrinos, resolved in momentum and helicity.";

    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            var invocation = new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
                Output = terminal.Results,
                Error = terminal.Messages,
            };
            return Parse(arguments.Length == 0 ? ["--help"] : arguments, terminal).Invoke(invocation);
        }
        catch (Exception e) when (e is InputException or IOException or UnauthorizedAccessException)
        {
            terminal.Say($"error: {e.Message}");
            return e is InputException ? BadInput : Failure;
        }
        catch (OperationCanceledException)
        {
            terminal.Say("Stopped. The rows so far are kept, and the same command goes on from there.");
            return Failure;
        }
    }

    private static int Main(string[] arguments) =>
        Run(arguments, new(Console.Out, Console.Error, !Console.IsErrorRedirected));

    private static IEnumerable<Command> Commands(Terminal terminal, string[] forSbatch) =>
        [
            new SolveCommand(terminal),
            .. StudyKind.All.Select(kind => new StudyCommand(kind, terminal, forSbatch)),
            new MergeCommand(terminal),
            new RatesCommand(terminal),
            new PaperCommand(terminal),
            new PlotCommand(terminal),
            new ConvertCommand(terminal),
            new KeysCommand(terminal),
            new TablesCommand(terminal),
        ];

    private static ParseResult Parse(string[] arguments, Terminal terminal)
    {
        string[] ours = [.. arguments.TakeWhile(word => word != "--")];
        string[] forSbatch = [.. arguments.Skip(ours.Length + 1)];
        var root = new RootCommand(Description);
        foreach (Command command in Commands(terminal, forSbatch))
        {
            root.Add(command);
        }

        ParseResult parsed = root.Parse(ours, new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        Command chosen = parsed.CommandResult.Command;
        string help = chosen == root ? "See 'hotnu --help'." : $"See 'hotnu {chosen.Name} --help'.";
        if (parsed.Errors.Count > 0)
        {
            throw new InputException($"{parsed.Errors[^1].Message} {help}");
        }

        return forSbatch.Length == 0 || chosen is StudyCommand
            ? parsed
            : throw new InputException($"Nothing may follow '--' here. {help}");
    }
}
