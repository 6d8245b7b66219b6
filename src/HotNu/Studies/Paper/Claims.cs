using System.Numerics;
using HotNu.Input;
using HotNu.Kinetics;
using HotNu.Kinetics.Paper;
using HotNu.Plasma;
using HotNu.Rates;
using HotNu.Results;

namespace HotNu.Studies.Paper;

/// <summary>Each quantitative statement of the paper beside the value computed now. The verdicts are computed too.</summary>
internal sealed class Claims(Benchmark benchmark)
{
    private readonly double full = benchmark.Result.BaryonYield;
    private readonly DataTable history = benchmark.History;

    public static string Report(Benchmark benchmark, Action<long, long> progress)
    {
        var gap = new Gap(benchmark, progress);
        return $"""
            # The claims of arXiv:1711.08469, recomputed

            By HotNu {Release.Version}, at the paper's benchmark (`figure1.toml`). A statement agrees if the computed value lies
            in the range under "Read as", which is our reading of its precision.

            | Where | The paper says | Read as | Computed | Verdict |
            |---|---|---|---|---|
            {string.Join('\n', new Claims(benchmark).All(gap))}

            {gap.Report()}
            """;
    }

    private static string Row(
        string where,
        string says,
        double from,
        double to,
        double value,
        string unit = "",
        string note = ""
    ) =>
        $"| {where} | {says} | {Numbers.Short(from)} to {Numbers.Short(to)}{unit} | {Numbers.Short(value)}{unit}{note} | {(value >= from && value <= to ? "agrees" : "**differs**")} |";

    private IEnumerable<string> All(Gap gap)
    {
        yield return Row("5.3", "Y_B ≈ 1.3e-10", 1.25e-10, 1.35e-10, full, note: "; see below");
        yield return Row(
            "5.3",
            "That is about 50 % above the 0.86e-10 of a momentum-averaged study",
            45,
            55,
            100 * (full / 0.86e-10 - 1),
            " %"
        );
        double averaged = Benchmark.YieldWith("momentum=averaged");
        yield return Row(
            "6",
            "Momentum dependence accounts for that",
            45,
            55,
            100 * (full / averaged - 1),
            " %",
            $" above the same equations averaged, {Numbers.Short(averaged)}"
        );
        yield return Row("6", "Modes with 0.01 < k/T < 0.1 add about 5 %", 4, 6, Effect("k_min=0.1"), " %");
        yield return Row(
            "6",
            "Helicity-conserving rates matter at the 1 % level",
            0.3,
            3,
            Math.Abs(Effect("helicity_conserving=false")),
            " %"
        );
        yield return Row(
            "6",
            "Terms with μ_Y matter at the 1 % level",
            0.3,
            3,
            Math.Abs(Effect("hypercharge=false")),
            " %"
        );

        Complex[] printed =
        [
            new(3.522, 5.341),
            new(0.675, 1.090),
            new(0.682, -1.210),
            new(-5.367, 3.543),
            new(-1.104, 0.670),
            new(1.227, 0.696),
        ];
        yield return Row(
            "eq. (5.4)",
            "The six couplings, in units of 1e-7",
            0,
            0.002,
            printed
                .Select((h, i) => 1e7 * benchmark.Result.Model.Coupling(i / 3, i % 3) - h)
                .Max(off => Math.Max(Math.Abs(off.Real), Math.Abs(off.Imaginary))),
            " off at most"
        );
        RateCoefficients rates = RateReport.At(Benchmark.SpectraTemperature, 3).Direct;
        foreach ((int i, double value) in new[] { 5.29, -1.76, 0.87, 1.16, -0.37, 0.04 }.Index())
        {
            yield return Row(
                "eqs. (5.5)-(5.7)",
                $"1000 {RateCoefficients.Names[i]} = {Numbers.Exact(value)} at 4e4 GeV and k = 3T",
                value - 0.01,
                value + 0.01,
                1000 * rates.Packed[i]
            );
        }

        foreach (double temperature in new[] { 200.0, 130, 120 })
        {
            double lMinusB =
                Keys.FlavourNames.Sum(name => At("Y_" + name, temperature))
                - At(ResultColumns.BaryonYield, temperature);
            yield return Row(
                "5.3",
                $"Y_L−B and 2 Σ Y⁻_II cancel above 120 GeV: at {Numbers.Exact(temperature)} GeV",
                0,
                10,
                100 * Math.Abs(1 + 2 * (At("Yminus_11", temperature) + At("Yminus_22", temperature)) / lMinusB),
                " % left"
            );
        }

        IReadOnlyList<double> t = history[Evolution.Temperature];
        double[] electron = [.. history["Y_e"].Zip(history[ResultColumns.BaryonYield], (y, b) => y - b / 3)];
        int steepest = Enumerable
            .Range(1, t.Count - 1)
            .MaxBy(i => Math.Abs(electron[i] - electron[i - 1]) / Math.Log(t[i - 1] / t[i]));
        yield return Row(
            "5.3",
            "Lepton asymmetries grow fastest near 4e4 GeV",
            3e4,
            5e4,
            t[steepest],
            " GeV",
            ", for Y_e − Y_B/3 per unit of x"
        );
        yield return Row(
            "eq. (5.1)",
            "T_osc ~ 7e4 GeV (M ΔM/(GeV MeV))^⅓, which is 1.3e5 GeV for k = T",
            0.9e5,
            1.9e5,
            Scales.FirstOscillation(benchmark.Result.Model),
            " GeV",
            ", where the phase is 1"
        );
        yield return Row(
            "fig. 3",
            "Modes with k ≲ 0.1 T have equilibrated at 4e4 GeV",
            0.95,
            1.05,
            benchmark
                .Spectra["plus_11"]
                .Zip(benchmark.Spectra[Evolution.Momentum])
                .Single(mode => mode.Second == 0.1)
                .First,
            "",
            ", ρ⁺₁₁/n_F at k = 0.1 T"
        );
        yield return Row(
            "4.3",
            "H_fast ~ 1e8 for k = 3T at 130 GeV",
            3e7,
            3e8,
            Math.Abs(benchmark.Result.Model.Masses.SquareDifference(0, 1))
                * Expansion.At(130).HatT
                / (4 * 3 * 130 * 130)
        );
        yield return Row(
            "4.1",
            "Sphalerons stop at about 130 GeV",
            125,
            135,
            t.First(temperature => PaperRun.SphaleronRate(Expansion.At(temperature)) < 1),
            " GeV",
            ", where γ of eq. (4.2) falls below 1"
        );
        yield return Row(
            "4.3",
            "The result does not depend on the switch, for H_fast ≳ 1e3",
            0,
            1,
            gap.SpreadOverSwitch,
            " %",
            " from 1e3 to 3e3, with a sudden switch"
        );
    }

    /// <summary>The per cent of Y_B that a change takes away.</summary>
    private double Effect(string change) => 100 * (1 - Benchmark.YieldWith(change) / full);

    private double At(string column, double temperature) =>
        history[column].Zip(history[Evolution.Temperature]).Single(row => row.Second == temperature).First;
}
