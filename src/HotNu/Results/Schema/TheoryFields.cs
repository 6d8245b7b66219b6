using HotNu.Input;

namespace HotNu.Results;

/// <summary>What <c>theory_error</c> adds. The printed summary has it beside Y_B.</summary>
internal static class TheoryFields
{
    public static readonly NumberField[] All =
    [
        new("Y_B_theory", r => r.BaryonYieldTheoryError ?? double.NaN) { AskedBy = SettingKeys.TheoryError },
    ];
}
