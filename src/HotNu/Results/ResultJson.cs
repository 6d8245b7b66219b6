using System.Numerics;
using System.Text.Json;
using HotNu.Model;
using HotNu.Output;

namespace HotNu.Results;

internal static class ResultJson
{
    public static void WriteMembers(Utf8JsonWriter json, Result result)
    {
        foreach ((string name, Func<Result, double> value) in ResultColumns.Numeric)
        {
            json.WriteNumber(name, value(result));
        }

        json.WriteString(ResultColumns.Status, result.Status);
        SterileModel model = result.Model;
        IEnumerable<int> states = Enumerable.Range(0, model.States);
        void WriteCouplings(string name, Func<Complex, double> part) =>
            json.WriteArray(name, states, state =>
                json.WriteArray(null, Enumerable.Range(0, SterileModel.Flavours), flavour =>
                    json.WriteNumberValue(part(model.Coupling(state, flavour)))
                )
            );
        json.WriteArray("masses", states, state => json.WriteNumberValue(model.Mass(state)));
        WriteCouplings("h_re", h => h.Real);
        WriteCouplings("h_im", h => h.Imaginary);
        json.WriteNumber("steps", result.Outcome.Steps);
        json.WriteNumber("modes", result.Outcome.Modes);
        json.WriteCard("inputs", result.Inputs);
        json.WriteArray(ResultColumns.Warnings, result.Warnings, warning => json.WriteStringValue(warning.Message));
        Release.Write(json);
    }

    public static void WriteList(Utf8JsonWriter json, string name, IEnumerable<Result> results) =>
        json.WriteArray(name, results, result =>
        {
            json.WriteStartObject();
            WriteMembers(json, result);
            json.WriteEndObject();
        });
}
