using System.CommandLine;
using HotNu.Cli.Commands;
using HotNu.Input;
using HotNu.Studies;

namespace HotNu.Cli;

internal static class Program
{
    public const int Success = 0,
        Failure = 1,
        BadInput = 2;

    public static int Run(string[] arguments, Terminal terminal)
    {
        // What follows "--" is for sbatch.
        int split = Array.IndexOf(arguments, "--") is int dashes and >= 0 ? dashes : arguments.Length;
        string[] forSbatch = [.. arguments.Skip(split + 1)];
        var root = new RootCommand(
            "The baryon asymmetry from oscillating GeV-scale sterile neutrinos, with full momentum and helicity dependence."
        );
        Command[] commands =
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
        Array.ForEach(commands, root.Add);
        try
        {
            ParseResult parsed = root.Parse(
                arguments.Length == 0 ? ["--help"] : arguments[..split],
                new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false }
            );
            if (parsed.Errors.Count > 0 || (forSbatch.Length > 0 && parsed.CommandResult.Command is not StudyCommand))
            {
                string help =
                    parsed.CommandResult.Command == root
                        ? "hotnu --help"
                        : $"hotnu {parsed.CommandResult.Command.Name} --help";
                throw new InputException(
                    $"{(parsed.Errors.Count > 0 ? parsed.Errors[^1].Message : "Nothing may follow '--' here.")} See '{help}'."
                );
            }

            return parsed.Invoke(
                new()
                {
                    EnableDefaultExceptionHandler = false,
                    ProcessTerminationTimeout = null,
                    Output = terminal.Results,
                    Error = terminal.Messages,
                }
            );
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
}
