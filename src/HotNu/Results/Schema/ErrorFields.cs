using HotNu.Input;
using HotNu.Plasma;

namespace HotNu.Results;

/// <summary>The errors that only some results have.</summary>
internal static class ErrorFields
{
    public static readonly NumberField[] All =
    [
        // The printed summary has this one beside Y_B.
        new("Y_B_theory", r => r.BaryonYieldTheoryError ?? double.NaN) { AskedBy = SettingKeys.TheoryError },
        new("Y_L_error", r => r.LeptonYieldError ?? double.NaN)
        {
            AskedIf = MayGoLate,
            Summary = r => $"error:     Y_L_error = {r.LeptonYieldError:0.0e+00}, for the three lepton yields together",
        },
    ];

    private static bool MayGoLate(Card card) =>
        card.ValuesOf(SettingKeys.TMin).Any(end => Numbers.Parse(end) < Temperatures.AfterSphalerons);
}
