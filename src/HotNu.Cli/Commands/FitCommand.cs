using System.CommandLine;
using HotNu.Input;
using HotNu.Results;
using HotNu.Studies;
using static HotNu.Cli.Arguments;

namespace HotNu.Cli.Commands;

internal sealed class FitCommand : Command
{
    public FitCommand(Terminal terminal)
        : base("fit", "Find every value of one key at which Y_B equals a target")
    {
        Argument<string[]> words = CardAndKeys();
        Option<string> vary = Valued("--vary", "KEY=FROM:TO", "The key and its range", required: true),
            target = Valued("--target", "Y_B", "The target [default: the observed Y_B]");
        Option<bool> json = Cli.Arguments.Json();
        Add(words);
        Array.ForEach<Option>([vary, target, json], Add);
        SetAction(parsed =>
        {
            var fit = Fit.Find(
                ReadCard(parsed.GetValue(words)!, terminal),
                parsed.GetValue(vary)!,
                parsed.Number(target, Fit.TargetKey) ?? Result.ObservedBaryonYield
            );
            string Line(Result result) =>
                $"{fit.Key} = {Numbers.Short(fit.ValueOf(result), 8)}   Y_B = {Summary.Scientific(result.BaryonYield)}   U2 = {Summary.Scientific(result.Model.TotalMixing)}   {result.Status}";
            string none =
                $"No value in the range gives Y_B = {Numbers.Short(fit.Target)}. The closest is\n{Line(fit.Closest)}";
            terminal.Print(
                parsed.GetValue(json) ? fit.ToJson()
                : fit.Solutions.Count == 0 ? none
                : string.Join('\n', fit.Solutions.Select(Line))
            );
            if (fit.Solutions.Count == 0 && parsed.GetValue(json))
            {
                terminal.Say(none);
            }

            if (fit.Invalid > 0)
            {
                terminal.Notice(
                    $"{fit.Invalid} of the values tried are no allowed model, so part of the range was left out."
                );
            }

            terminal.Warn(
                fit.Solutions.DefaultIfEmpty(fit.Closest)
                    .SelectMany(result => result.Warnings)
                    .DistinctBy(warning => warning.Code)
            );
            return fit.Solutions.Count > 0 && fit.Solutions.All(result => result.Converged)
                ? Program.Success
                : Program.Failure;
        });
    }
}
