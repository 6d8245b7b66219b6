using System.CommandLine;
using HotNu.Input;
using HotNu.Output;
using HotNu.Plots;
using HotNu.Results;
using HotNu.Studies;
using HotNu.Studies.Paper;

namespace HotNu.Cli.Commands;

internal sealed class PaperCommand : Command
{
    public PaperCommand(Terminal terminal)
        : base("paper", "Reproduce the figures and the claims of arXiv:1711.08469")
    {
        Option<string> output = Cli.Arguments.Valued("--out", "DIR", "Where to write them", required: true);
        Add(output);
        SetAction(parsed =>
        {
            string folder = parsed.GetValue(output)!;
            OutputFile.CreateFolder(folder);
            string In(string name) => Path.Join(folder, name);
            void Write(int number, Card card, string command, DataTable? data, Func<Figure> draw)
            {
                terminal.Say($"Figure {number}");
                OutputFile.Write(
                    In($"figure{number}.toml"),
                    $"# Figure {number} of arXiv:1711.08469: hotnu {command.Replace("CARD", $"figure{number}.toml", StringComparison.Ordinal)}\n{card.ToToml()}"
                );
                if (data is not null)
                {
                    OutputFile.Write(In($"figure{number}.csv"), data.ToCsv());
                }

                using Figure figure = draw();
                figure.SaveAll(In($"figure{number}"));
            }

            var benchmark = new Benchmark();
            Write(1, Benchmark.Card, "solve CARD --out figure1", benchmark.History, () =>
                new(EvolutionFigures.Yields(benchmark.History))
            );

            // Figures 2 and 3 show the interaction picture, which only the paper's method has.
            DataTable interactionPicture = Evolution.History(benchmark.ByPaperMethod);
            Write(2, Benchmark.WithPaperMethod, "solve CARD --out figure2", interactionPicture, () =>
                new(EvolutionFigures.Densities(interactionPicture))
            );
            DataTable spectra = Evolution.Spectra(benchmark.ByPaperMethod, Benchmark.SpectraTemperature);
            Write(
                3,
                Benchmark.WithPaperMethod,
                $"solve CARD --out figure3 --spectra-at {Benchmark.SpectraTemperature}",
                spectra,
                () => EvolutionFigures.Spectra(spectra)
            );
            Write(4, Benchmark.Figure4, "scan CARD --out figure4.csv", null, () =>
            {
                // The folder is this command's own, so the scan of an earlier release gives way.
                File.Delete(In("figure4.csv"));
                using var scan = new Scan(Benchmark.Figure4);
                scan.WriteCsv(In("figure4.csv"));
                return StudyFigures.Of(In("figure4.csv"), terminal.Notice);
            });
            terminal.Say("Claims");
            OutputFile.Write(
                In("claims.md"),
                terminal.WithProgress("claims", progress => Claims.Report(benchmark, progress))
            );
            terminal.Print(
                $"Y_B = {Summary.Scientific(benchmark.Result.BaryonYield)} at the benchmark, where the paper has about 1.3e-10. See {In("claims.md")}."
            );
        });
    }
}
