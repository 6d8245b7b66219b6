using System.CommandLine;
using HotNu.Input;
using HotNu.Output;
using HotNu.Plots;
using HotNu.Results;

namespace HotNu.Cli.Commands;

internal sealed class SolveCommand : Command
{
    private const string SpectraAt = "--spectra-at";

    public SolveCommand(Terminal terminal)
        : base("solve", "Compute Y_B of one model")
    {
        Argument<string[]> words = Cli.Arguments.CardAndKeys();
        Option<bool> json = Cli.Arguments.Json();
        Option<string> output = Cli.Arguments.Valued(
            "--out",
            "DIR",
            "Write the result, the history, the spectra and their plots here"
        );
        Option<string[]> spectra = new(SpectraAt)
        {
            HelpName = "GEV ...",
            Description = "The temperatures of the spectra",
            AllowMultipleArgumentsPerToken = true,
        };
        Add(words);
        Array.ForEach<Option>([json, output, spectra], Add);
        SetAction(parsed =>
        {
            // The list of temperatures also swallows a card or keys that follow it.
            ILookup<bool, string> isWord = parsed
                .GetValue(spectra)!
                .ToLookup(text => text.Contains('=', StringComparison.Ordinal) || File.Exists(text));
            double[] temperatures =
            [
                .. isWord[false].Select(text => Cli.Arguments.Number(text, RateReport.Temperature)),
            ];
            string? folder = parsed.GetValue(output);
            if (folder is null && temperatures.Length > 0)
            {
                throw new InputException($"{SpectraAt} needs --out DIR, where the spectra are written.");
            }

            Result result = Solver.Solve(
                Cli.Arguments.ReadCard([.. parsed.GetValue(words)!, .. isWord[true]], terminal)
            );
            if (folder is not null)
            {
                WriteFolder(
                    folder,
                    result,
                    temperatures.Length > 0 ? temperatures : [Evolution.OscillationTemperature(result)]
                );
            }

            terminal.Print(parsed.GetValue(json) ? result.ToJson() : ResultSummary.Of(result));
            terminal.Warn(result.Warnings);
            return result.Converged ? Program.Success : Program.Failure;
        });
    }

    private static void WriteFolder(string folder, Result result, double[] temperatures)
    {
        DataTable spectra = Evolution.Spectra(result, temperatures),
            history = Evolution.History(result);
        OutputFile.CreateFolder(folder);
        OutputFile.Write(Path.Join(folder, "history.csv"), history.ToCsv());
        OutputFile.Write(Path.Join(folder, "spectra.csv"), spectra.ToCsv());
        OutputFile.Write(Path.Join(folder, "result.json"), result.ToJson() + "\n");
        using Figure ofHistory = EvolutionFigures.History(history),
            ofSpectra = EvolutionFigures.Spectra(spectra);
        ofHistory.SaveAll(Path.Join(folder, "history"));
        ofSpectra.SaveAll(Path.Join(folder, "spectra"));
    }
}
