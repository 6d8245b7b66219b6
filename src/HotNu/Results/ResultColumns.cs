using HotNu.Input;

namespace HotNu.Results;

/// <summary>The names of the results, in JSON, CSV and Python alike.</summary>
internal static class ResultColumns
{
    public const string BaryonYield = "Y_B",
        Status = "status",
        Warnings = "warnings";
    public const string Ok = "ok",
        Unconverged = "unconverged",
        Invalid = "invalid";

    public static readonly (string Name, Func<Result, double> Value)[] Mixings =
    [
        (Keys.U2.Name, r => r.Model.TotalMixing),
        ("U2_e", r => r.Model.Mixing(0)),
        ("U2_mu", r => r.Model.Mixing(1)),
        ("U2_tau", r => r.Model.Mixing(2)),
    ];

    public static readonly (string Name, Func<Result, double> Value)[] Numeric =
    [
        (BaryonYield, r => r.BaryonYield),
        ("Y_B_error", r => r.BaryonYieldError),
        ("eta_B", r => r.BaryonToPhotonRatio),
        ("Y_e", r => r.LeptonYield(0)),
        ("Y_mu", r => r.LeptonYield(1)),
        ("Y_tau", r => r.LeptonYield(2)),
        .. Mixings,
    ];

    public static IEnumerable<string> Names => [.. Numeric.Select(column => column.Name), Warnings, Status];

    public static bool Contains(string name) => Names.Contains(name, StringComparer.OrdinalIgnoreCase);

    public static string InvalidBecause(string reason) => $"{Invalid}: {reason}";

    public static string WarningCodes(Result result) =>
        string.Join(' ', result.Warnings.Select(warning => warning.Code));
}
