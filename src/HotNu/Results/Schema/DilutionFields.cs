using HotNu.Input;
using static HotNu.Results.ResultSummary;

namespace HotNu.Results;

/// <summary>What <c>dilution</c> adds.</summary>
internal static class DilutionFields
{
    public static readonly NumberField[] All =
    [
        new("entropy_growth", r => r.EntropyGrowth ?? double.NaN) { AskedBy = ObservableKeys.Dilution },
        new("Y_B_today", r => r.EntropyGrowth is null ? double.NaN : r.BaryonYieldToday)
        {
            AskedBy = ObservableKeys.Dilution,
            Summary = TodayLine,
        },
    ];

    private static string TodayLine(Result result) =>
        $"today:     entropy_growth = {Numbers.Short(result.EntropyGrowth!.Value)}   "
        + $"Y_B_today = {Scientific(result.BaryonYieldToday)}, "
        + $"which is {Numbers.Short(result.BaryonYieldToday / Result.ObservedBaryonYield, 3)} times the observed one";
}
