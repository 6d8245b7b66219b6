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
        SetAction(parsed => new Reproduction(parsed.GetValue(output)!, terminal).Write());
    }

    /// <summary>Each figure comes with its data, and with a card that says how to make them again.</summary>
    private sealed class Reproduction(string folder, Terminal terminal)
    {
        public void Write()
        {
            OutputFile.CreateFolder(folder);
            var benchmark = new Benchmark();
            WriteEvolution(benchmark);
            WriteScan();

            terminal.Say("Claims");
            string claims = Path.Join(folder, "claims.md");
            OutputFile.Write(claims, terminal.WithProgress("claims", progress => Claims.Report(benchmark, progress)));
            terminal.Print(
                $"Y_B = {Summary.Scientific(benchmark.Result.BaryonYield)} at the benchmark, "
                    + $"where the paper has about 1.3e-10. See {claims}."
            );
        }

        private void WriteEvolution(Benchmark benchmark)
        {
            WriteCard(1, Benchmark.Card, "solve figure1.toml --out figure1");
            WriteFigure(1, benchmark.History, history => new(EvolutionFigures.Yields(history)));

            // Figures 2 and 3 show the interaction picture, which only the paper's method has.
            Result byPaperMethod = benchmark.ByPaperMethod;
            WriteCard(2, Benchmark.WithPaperMethod, "solve figure2.toml --out figure2");
            WriteFigure(2, Evolution.History(byPaperMethod), history => new(EvolutionFigures.Densities(history)));

            const double Temperature = Benchmark.SpectraTemperature;
            WriteCard(3, Benchmark.WithPaperMethod, $"solve figure3.toml --out figure3 --spectra-at {Temperature}");
            WriteFigure(3, Evolution.Spectra(byPaperMethod, Temperature), EvolutionFigures.Spectra);
        }

        private void WriteScan()
        {
            WriteCard(4, Benchmark.Figure4, "scan figure4.toml --out figure4.csv");
            string table = PathOf(4, ".csv");

            // The scan of an earlier release gives way. A table without our record is not ours, and is refused.
            if (StudyRecord.Beside(table) is not null)
            {
                File.Delete(table);
            }

            using var scan = new Scan(Benchmark.Figure4);
            scan.WriteCsv(table);
            using Figure figure = Figures.Of([table], new() { Notice = terminal.Notice });
            figure.SaveAll(PathOf(4, ""));
        }

        private void WriteCard(int number, Card card, string command)
        {
            terminal.Say($"Figure {number}");
            string heading = $"# Figure {number} of arXiv:1711.08469: hotnu {command}\n";
            OutputFile.Write(PathOf(number, ".toml"), heading + card.ToToml());
        }

        private void WriteFigure(int number, DataTable data, Func<DataTable, Figure> draw)
        {
            OutputFile.Write(PathOf(number, ".csv"), data.ToCsv());
            using Figure figure = draw(data);
            figure.SaveAll(PathOf(number, ""));
        }

        private string PathOf(int number, string extension) => Path.Join(folder, $"figure{number}{extension}");
    }
}
