using HotNu.Input;
using HotNu.Results;
using HotNu.Studies;

namespace HotNu.Cli;

/// <summary>Results as people read them.</summary>
internal static class Summary
{
    public static string Of(Result result)
    {
        string Flavours(string symbol, Func<int, double> value) =>
            string.Join("   ", Keys.FlavourNames.Select((name, a) => $"{symbol}_{name} = {Scientific(value(a))}"));
        return $"""
            Y_B      = {Scientific(result.BaryonYield)} +- {result.BaryonYieldError:0.0e+00} (numerical)
            observed = {Scientific(
                Result.ObservedBaryonYield
            )} +- {Result.ObservedBaryonYieldError:0.0e+00}, so Y_B is {Numbers.Short(
                result.BaryonYield / Result.ObservedBaryonYield,
                3
            )} times that
            eta_B    = {Scientific(result.BaryonToPhotonRatio)}
            leptons:   {Flavours("Y", result.LeptonYield)}
            mixing:    U2 = {Scientific(result.Model.TotalMixing)}   {Flavours("U2", result.Model.Mixing)}
            status:    {result.Status} ({result.Outcome.Steps} steps, {result.Outcome.Modes} modes)
            """;
    }

    public static string Scientific(double value) => $"{value:0.0000e+00}";

    /// <summary>Counts the rows, and returns the exit code.</summary>
    public static int Report(Tally tally, string path, Terminal terminal)
    {
        terminal.Say(
            $"{tally.Rows} rows in {path}: {tally.Ok} ok, {tally.Unconverged} unconverged, {tally.Invalid} invalid."
                + (tally.Resumed > 0 ? $" {tally.Resumed} were kept from an earlier run." : "")
        );
        string[] warnings =
        [
            .. tally
                .Warnings.Where(warning => warning.Key != ResultColumns.Unconverged)
                .Select(warning => $"{warning.Key} ({warning.Value})"),
        ];
        if (warnings.Length > 0)
        {
            terminal.Say(
                $"warning: rows carry {string.Join(", ", warnings)} in the column '{ResultColumns.Warnings}'. 'hotnu solve' on such a model says why."
            );
        }

        return tally.Ok == tally.Rows ? Program.Success : Program.Failure;
    }
}
