using System.CommandLine;
using HotNu.Rates;
using HotNu.Results;
using static HotNu.Cli.Arguments;

namespace HotNu.Cli.Commands;

internal sealed class RatesCommand : Command
{
    public RatesCommand(Terminal terminal)
        : base("rates", "Print the rate coefficients, from first principles and from the table")
    {
        Option<string> temperature = Valued("--T", "GEV", "The temperature", required: true);
        Option<string> momentum = Valued("--k", "K_OVER_T", "The momentum", required: true);
        Option<string> mass = Valued("--mass", "GEV", "The sterile mass [default: the paper's massless rates]");
        Option<string> physics = Valued(RateReport.Physics, string.Join('|', RateReport.Physics.Choices));
        Option<string> flavour = Valued(RateReport.Flavour, string.Join('|', RateReport.Flavour.Choices));
        Option<bool> json = Cli.Arguments.Json();
        Array.ForEach<Option>([temperature, momentum, mass, physics, flavour, json], Add);
        SetAction(parsed =>
        {
            var report = RateReport.Of(
                parsed.Number(temperature, RateReport.Temperature)!.Value,
                parsed.Number(momentum, RateReport.Momentum)!.Value,
                parsed.Number(mass, RateReport.Mass) ?? 0,
                parsed.Canonical(physics, RateReport.Physics),
                parsed.Canonical(flavour, RateReport.Flavour)
            );
            terminal.Print(parsed.GetValue(json) ? report.ToJson() : string.Join('\n', Lines(report)));
        });
    }

    private static IEnumerable<string> Lines(RateReport report)
    {
        static string Line(string name, double computed, double table, string unit) =>
            $"{name, -7} {Summary.Scientific(computed), 12}  {Summary.Scientific(table), 12}  {unit}";

        yield return $"{"computed", 20}  {"table", 12}  unit";
        foreach ((int i, string name) in RateCoefficients.Names.Index())
        {
            string unit = i < RateCoefficients.Count / 2 ? "T" : "M_I M_J / T";
            yield return Line(name, report.Direct.Packed[i], report.Table.Packed[i], unit);
        }

        yield return Line("Pi_flip", report.PiFlip, report.TablePiFlip, "T^2");
        yield return Line("Pi_keep", report.PiKeep, report.TablePiKeep, "M_I M_J");
    }
}
