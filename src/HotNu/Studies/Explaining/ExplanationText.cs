using HotNu.Input;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>An explanation as people read it.</summary>
internal sealed class ExplanationText(Explanation explanation)
{
    private Regime Regime => explanation.Findings;

    private double BaryonYield => explanation.Result.BaryonYield;

    private bool Vanishes => Regime.FreezeOutShare is null;

    public static string Of(Explanation explanation)
    {
        var text = new ExplanationText(explanation);
        IEnumerable<string>[] paragraphs =
        [
            [ResultSummary.Of(explanation.Result)],
            text.RegimeLines(),
            text.DerivativeLines(),
            text.TheoryLines(),
        ];
        return string.Join("\n\n", paragraphs.Select(lines => string.Join('\n', lines)));
    }

    private static string Rough(double value) =>
        Math.Abs(value) is >= 100 and < 1e4 ? $"{Math.Round(value)}" : Numbers.Short(value, digits: 3);

    /// <summary>The first column is aligned left, and the others right.</summary>
    private static IEnumerable<string> Table(string[][] rows)
    {
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        string Padded(string cell, int column) => column == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[column]);
        return rows.Select(row => ("  " + string.Join("   ", row.Select(Padded))).TrimEnd());
    }

    private IEnumerable<string> RegimeLines()
    {
        yield return $"Regime: {Regime}.";
        foreach (PairRegime pair in Regime.Pairs)
        {
            string states = $"States {pair.States.I + 1} and {pair.States.J + 1}";
            string damping = $"a damping of {Rough(pair.Damping)} e-folds";
            yield return pair.Onset >= Regime.Rates.FreezeOut
                ? $"  {states} start to oscillate at T_osc = {Rough(pair.Onset)} GeV, after {damping}: {pair.Name}."
                : $"  {states} turn by only {Rough(pair.Phase)} radians until sphalerons stop, with {damping}: "
                    + $"{pair.Name}.";
        }

        foreach ((int state, double? temperature) in Regime.Equilibration.Index())
        {
            yield return temperature is double at
                ? $"  The rate of state {state + 1} reaches the Hubble rate H at {Rough(at)} GeV."
                : $"  The rate of state {state + 1} stays below the Hubble rate H down to T_min.";
        }

        string ByFlavour(Func<int, string> text) =>
            string.Join(", ", Keys.FlavourNames.Select((name, a) => $"{name} {text(a)}"));
        yield return $"  Sphalerons stop at {Numbers.Short(Regime.Rates.FreezeOut)} GeV, where the washout rates "
            + $"over H are {ByFlavour(a => Rough(explanation.Washout[a]))}.";
        yield return "  Their largest values until then are "
            + $"{ByFlavour(a => $"{Rough(Regime.WashoutPeaks[a])} ({Regime.WashoutOf(a)})")}.";
        yield return Vanishes
            ? "  Y_B is zero within its numerical error."
            : "  Freeze-out, which is what a thermal start would leave, gives "
                + $"Y_B = {Numbers.Short(Regime.FromFreezeOut, 2)}. "
                + $"Freeze-in adds {Numbers.Short(Regime.FromFreezeIn, 2)}.";
    }

    private List<string> DerivativeLines()
    {
        string[] Row(Derivative derivative)
        {
            string slope =
                double.IsNaN(derivative.Slope) ? "none"
                : derivative.Error <= 0.01 * Math.Abs(derivative.Slope) ? $"{derivative.Slope:0.00e+00}"
                : $"{derivative.Slope:0.00e+00} +- {derivative.Error:0e+00}";
            double step = Digits.Share * BaryonYield / derivative.Slope;
            string change = double.IsFinite(step) && !Vanishes ? $"{step:+0.0e+00;-0.0e+00}" : "";
            return [derivative.Direction.Name, Numbers.Short(derivative.Direction.Value, 5), slope, change];
        }

        string[] header = ["key", "value", "dY_B/dkey", "step for 1 % more Y_B"];
        List<string> lines =
        [
            "Derivatives, with the other keys held:",
            .. Table([header, .. explanation.Slopes.Select(Row)]),
        ];
        if (explanation.Digits is int digits)
        {
            Derivative? worst = explanation.Rounded.MaxBy(derivative => Digits.WorstChange(derivative, digits));
            string why = worst is null ? "" : $", above all {worst.Direction.Key.Name}";
            lines.Add($"To keep Y_B within 1 %, the keys need {digits} significant digits{why}.");
        }

        return lines;
    }

    private IEnumerable<string> TheoryLines()
    {
        string Share(double change) => Vanishes ? "" : $"{100 * change / Math.Abs(BaryonYield):0.0} %";
        double total = explanation.TheoryErrorOfYield;
        string[][] rows =
        [
            .. explanation
                .TheoryParts.OrderByDescending(part => part.Value)
                .Select(part => (string[])[part.Key, $"{part.Value:0.0e+00}", Share(part.Value)]),
            ["in quadrature", $"{total:0.0e+00}", Share(total)],
        ];
        return ["Theory error of Y_B, from varying each of these up and down:", .. Table(rows)];
    }
}
