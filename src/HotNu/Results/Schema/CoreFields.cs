using System.Numerics;
using System.Text.Json;
using HotNu.Input;
using HotNu.Model;
using HotNu.Output;
using static HotNu.Results.ResultSummary;

namespace HotNu.Results;

/// <summary>The fields that every result has.</summary>
internal static class CoreFields
{
    public static readonly NumberField[] Yields =
    [
        new(ResultColumns.BaryonYield, r => r.BaryonYield) { Summary = BaryonLines },
        new("Y_B_error", r => r.BaryonYieldError),
        new("eta_B", r => r.BaryonToPhotonRatio) { Summary = r => $"eta_B    = {Scientific(r.BaryonToPhotonRatio)}" },
        new("Y_e", r => r.LeptonYield(0)) { Summary = r => $"leptons:   {ByFlavour("Y", r.LeptonYield)}" },
        new("Y_mu", r => r.LeptonYield(1)),
        new("Y_tau", r => r.LeptonYield(2)),
    ];

    /// <summary>The total, and then by flavour.</summary>
    public static readonly NumberField[] Mixings =
    [
        new(Keys.U2.Name, r => r.Model.TotalMixing) { Summary = MixingLine },
        new("U2_e", r => r.Model.Mixing(0)),
        new("U2_mu", r => r.Model.Mixing(1)),
        new("U2_tau", r => r.Model.Mixing(2)),
    ];

    /// <summary>What follows the numbers in JSON. A table has its own form of the warnings and the status.</summary>
    public static readonly JsonField[] Details =
    [
        new(ResultColumns.Status, (json, r) => json.WriteStringValue(r.Status)) { Summary = StatusLine },
        new("masses", (json, r) => json.WriteArray(null, States(r), i => json.WriteNumberValue(r.Model.Mass(i)))),
        new("h_re", (json, r) => WriteCouplings(json, r, h => h.Real)),
        new("h_im", (json, r) => WriteCouplings(json, r, h => h.Imaginary)),
        new("steps", (json, r) => json.WriteNumberValue(r.Outcome.Steps)),
        new("modes", (json, r) => json.WriteNumberValue(r.Outcome.Modes)),
        new("inputs", (json, r) => json.WriteCard(null, r.Inputs)),
        new(ResultColumns.Warnings, (json, r) =>
            json.WriteArray(null, r.Warnings, w => json.WriteStringValue(w.Message))
        ),
    ];

    private static IEnumerable<int> States(Result result) => Enumerable.Range(0, result.Model.States);

    private static void WriteCouplings(Utf8JsonWriter json, Result result, Func<Complex, double> part)
    {
        void WriteRow(int state) =>
            json.WriteArray(null, Enumerable.Range(0, SterileModel.Flavours), flavour =>
                json.WriteNumberValue(part(result.Model.Coupling(state, flavour)))
            );

        json.WriteArray(null, States(result), WriteRow);
    }

    private static string BaryonLines(Result result)
    {
        string observed = $"{Scientific(Result.ObservedBaryonYield)} +- {Result.ObservedBaryonYieldError:0.0e+00}";
        string theory = result.BaryonYieldTheoryError is double error ? $" +- {error:0.0e+00} (theory)" : "";
        string ratio = Numbers.Short(result.BaryonYield / Result.ObservedBaryonYield, 3);
        return $"Y_B      = {Scientific(result.BaryonYield)} +- {result.BaryonYieldError:0.0e+00} (numerical){theory}\n"
            + $"observed = {observed}, so Y_B is {ratio} times that";
    }

    private static string MixingLine(Result result) =>
        $"mixing:    U2 = {Scientific(result.Model.TotalMixing)}   {ByFlavour("U2", result.Model.Mixing)}";

    private static string StatusLine(Result result) =>
        $"status:    {result.Status} ({result.Outcome.Steps} steps, {result.Outcome.Modes} modes)";

    private static string ByFlavour(string symbol, Func<int, double> value) =>
        string.Join("   ", Keys.FlavourNames.Select((name, a) => $"{symbol}_{name} = {Scientific(value(a))}"));
}
