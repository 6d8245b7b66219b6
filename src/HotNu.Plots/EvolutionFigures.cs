using HotNu.Input;
using HotNu.Results;

namespace HotNu.Plots;

/// <summary>Histories and spectra, laid out as in the paper's figures 1 to 3.</summary>
internal static class EvolutionFigures
{
    private const string Averaged = "phase average";

    public static Figure History(DataTable history) => new(Yields(history), Densities(history));

    /// <summary>Figure 1.</summary>
    public static Panel[] Yields(DataTable history)
    {
        double[] baryon = [.. history[ResultColumns.BaryonYield]];
        double[][] flavours = Array.ConvertAll(Keys.FlavourNames, name => history["Y_" + name].ToArray());
        double[] lepton = [.. baryon.Select((_, i) => flavours.Sum(flavour => flavour[i]))];
        return
        [
            Against(
                history,
                "Y_{a} − Y_{B}/3",
                flavours.Zip("eμτ", (flavour, name) => ($"a = {name}", flavour.Zip(baryon, (y, b) => y - b / 3)))
            ),
            Against(
                history,
                "Y",
                [
                    ("Y_{B}", baryon),
                    ("Y_{L}", lepton),
                    ("Y_{B−L}", baryon.Zip(lepton, (b, l) => b - l)),
                    ("Y_{B+L}", baryon.Zip(lepton, (b, l) => b + l)),
                ],
                observed: true
            ),
        ];
    }

    /// <summary>Figure 2.</summary>
    public static Panel[] Densities(DataTable history) =>
        [
            .. history
                .Names.Where(name =>
                    name.Contains("plus_", StringComparison.Ordinal)
                    || name.Contains("minus_", StringComparison.Ordinal)
                )
                .GroupBy(Group)
                .OrderBy(group => group.Key)
                .Select(group =>
                    Against(
                        history,
                        "Y_{IJ} = ∫ρ_{IJ} / s" + Picture(history),
                        group.Select(name => (Component(name, "Y"), history[name].AsEnumerable()))
                    )
                ),
        ];

    /// <summary>Figure 3, with a row for each temperature.</summary>
    public static Figure Spectra(DataTable spectra) =>
        new([
            .. spectra[Evolution.Temperature]
                .Distinct()
                .Select(temperature =>
                {
                    bool[] inRow = [.. spectra[Evolution.Temperature].Select(t => t == temperature)];
                    double[] Column(string name) => [.. spectra[name].Where((_, i) => inRow[i])];
                    double[] k = Column(Evolution.Momentum),
                        averaged = Column(Evolution.PhaseAveraged);
                    return spectra
                        .Names.Where(name =>
                            name.Contains('_', StringComparison.Ordinal)
                            && name != Evolution.PhaseAveraged
                            && !name.StartsWith("abs", StringComparison.Ordinal)
                        )
                        .GroupBy(Group)
                        .OrderBy(group => group.Key)
                        .Select(group =>
                        {
                            var panel = new Panel(
                                Scale.Log($"k / T  at  T = {Notation.Number(temperature)} GeV", k),
                                Scale.Linear("ρ / n_{F}" + Picture(spectra), group.SelectMany(Column))
                            );
                            panel.Shaded(Averaged, [.. k.Where((_, i) => averaged[i] > 0)]);
                            group.ToList().ForEach(name => panel.Curve(Component(name, "ρ"), k, Column(name)));
                            return panel;
                        })
                        .ToArray();
                }),
        ]);

    /// <summary>The three panels: the large diagonal of ρ⁺, the off-diagonal of ρ⁻, and the rest.</summary>
    private static int Group(string name) =>
        (name.Contains("plus", StringComparison.Ordinal), name[^1] == name[^2]) switch
        {
            (true, true) => 0,
            (false, false) => 1,
            _ => 2,
        };

    private static string Picture(DataTable table) =>
        table.Names.Any(name => name.Contains("tilde", StringComparison.Ordinal)) ? ", interaction picture" : "";

    private static string Component(string name, string symbol) =>
        (
            name.StartsWith("re_", StringComparison.Ordinal) ? "Re "
            : name.StartsWith("im_", StringComparison.Ordinal) ? "Im "
            : ""
        ) + $"{symbol}{(name.Contains("plus", StringComparison.Ordinal) ? '⁺' : '⁻')}_{{{name[^2..]}}}";

    private static Panel Against(
        DataTable history,
        string label,
        IEnumerable<(string Label, IEnumerable<double> Values)> curves,
        bool observed = false
    )
    {
        IReadOnlyList<double> t = history[Evolution.Temperature],
            averaged = history[Evolution.PhaseAveraged];
        (string Label, IEnumerable<double> Values)[] all = [.. curves];
        double[] sizes = [.. all.Select(curve => curve.Values.Max(Math.Abs))];
        IEnumerable<double> values = all.SelectMany(curve => curve.Values);
        observed &= sizes.Max() > Result.ObservedBaryonYield / 30;
        values = observed ? values.Append(Result.ObservedBaryonYield) : values;

        // Nothing happens in the decades before any flavour has an asymmetry.
        IReadOnlyList<double> electron = history["Y_e"];
        double visible = 1e-4 * electron.Max(Math.Abs),
            start = 5 * t.Where((_, i) => Math.Abs(electron[i]) >= visible).Max();
        var panel = new Panel(
            Scale.Log("T / GeV", [t.Min(), Math.Min(t.Max(), start)]),
            sizes.Min() > 0 && sizes.Max() > 30 * sizes.Min()
                ? Scale.Signed(label, values, (int)Math.Min(7, 2.5 + Math.Log10(sizes.Max() / sizes.Min())))
                : Scale.Linear(label, values)
        );
        panel.Shaded(Averaged, [.. t.Where((_, i) => averaged[i] > 0)]);
        if (observed)
        {
            panel.ObservedBand();
        }

        Array.ForEach(all, curve => panel.Curve(curve.Label, t, curve.Values));
        return panel;
    }
}
