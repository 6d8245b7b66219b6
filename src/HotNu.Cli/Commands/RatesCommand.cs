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
        Option<string> temperature = Valued("--T", "GEV", "The temperature", required: true),
            momentum = Valued("--k", "K_OVER_T", "The momentum", required: true),
            mass = Valued(
                "--mass",
                "GEV",
                "The sterile mass, for physics = massive [default: the paper's massless rates]"
            );
        Option<bool> json = Cli.Arguments.Json();
        Array.ForEach<Option>([temperature, momentum, mass, json], Add);
        SetAction(parsed =>
        {
            var report = RateReport.At(
                parsed.Number(temperature, RateReport.Temperature)!.Value,
                parsed.Number(momentum, RateReport.Momentum)!.Value,
                parsed.Number(mass, RateReport.Mass) ?? 0
            );
            IEnumerable<string> rows = RateCoefficients.Names.Select(
                (name, i) =>
                    $"{name}  {Summary.Scientific(report.Direct.Packed[i]), 12}  {Summary.Scientific(report.Table.Packed[i]), 12}  {(i < RateCoefficients.Count / 2 ? "T" : "M_I M_J / T")}"
            );
            terminal.Print(
                parsed.GetValue(json)
                    ? report.ToJson()
                    : string.Join('\n', [$"{"computed", 20}  {"table", 12}  unit", .. rows])
            );
        });
    }
}
