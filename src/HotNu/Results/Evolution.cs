using System.Numerics;
using HotNu.Input;
using HotNu.Kinetics;
using HotNu.Kinetics.Fast;
using HotNu.Kinetics.Paper;
using HotNu.Model;
using HotNu.Plasma;

namespace HotNu.Results;

/// <summary>How a solved model got to its result: the yields against T, and the density matrices against k.</summary>
public static class Evolution
{
    internal const string Temperature = "T",
        Momentum = "k",
        PhaseAveraged = "phase_averaged";

    /// <summary>The radians that the steps follow: of the mode k = T in a history, and of any mode in a spectrum.</summary>
    private const double HistoryPhase = 150,
        SpectrumPhase = 1500;

    /// <summary>With too few modes, the phases of neighbours come back into step, and the integrals of a history show false wiggles.</summary>
    private const int LeastModes = 384,
        HistoryModes = 1536;

    /// <summary>
    /// The yields, and Y^±_IJ = (1/s) ∫ρ^±_IJ, against T. Where <c>phase_averaged</c> is 1, the typical mode
    /// oscillates faster than the steps follow. The paper's method gives its interaction picture, as <c>Ytilde</c>.
    /// </summary>
    public static DataTable History(Result result)
    {
        ArgumentNullException.ThrowIfNull(result);
        Scenario scenario = result.Scenario;
        ModeGrid grid = Quadrature(result, result.Precision.HFastSwitch is null ? HistoryModes : LeastModes);
        double[] temperatures =
        [
            .. Ticks(scenario).Concat(Following.Phases(scenario, 1, HistoryPhase)).Distinct().OrderDescending(),
        ];
        IEvolution run = Start(result, grid, temperatures);
        double[] weights = scenario.Averaged ? [1] : grid.Weights[..grid.Count];
        int typical = scenario.Averaged ? 0 : Array.FindIndex(grid.Momenta, k => k >= 3);
        return new(
            temperatures.Select(t =>
            {
                run.AdvanceTo(t);
                Yields y = run.Yields;
                List<(string, double)> row =
                [
                    (Temperature, t),
                    .. Keys.FlavourNames.Select((name, a) => ("Y_" + name, y.Lepton(a))),
                    (ResultColumns.BaryonYield, y.Baryon),
                ];
                (string Name, Complex[,] Y)[] integrals =
                [
                    ("plus", run.Density(+1, 0, weights)),
                    ("minus", run.Density(-1, 0, weights)),
                ];
                row.AddRange(
                    integrals.SelectMany(part =>
                        Enumerable
                            .Range(0, scenario.Model.States)
                            .Select(i => ($"Y{part.Name}_{i + 1}{i + 1}", part.Y[i, i].Real))
                    )
                );
                row.AddRange(
                    integrals.SelectMany(part =>
                        OffDiagonal(
                            scenario.Model,
                            (run is PaperRun ? "Ytilde" : "Y") + part.Name,
                            part.Y,
                            withModulus: false
                        )
                    )
                );
                row.Add(
                    (
                        PhaseAveraged,
                        (
                            run is PaperRun paper
                                ? paper.IsCoherent(typical)
                                : Following.Phase(scenario, 1, t) <= HistoryPhase
                        )
                            ? 0
                            : 1
                    )
                );
                return row;
            })
        );
    }

    /// <summary>
    /// ρ^±_IJ/n_F against k/T at each temperature in GeV. Where <c>phase_averaged</c> is 1, the mode has oscillated
    /// too often to follow, and the row holds its average.
    /// </summary>
    /// <exception cref="InputException">A temperature is outside the run.</exception>
    public static DataTable Spectra(Result result, params IEnumerable<double> temperatures)
    {
        ArgumentNullException.ThrowIfNull(result);
        double[] all = [.. temperatures.Distinct()];
        Array.ForEach(all, t => RequireWithinRun(result.Scenario, t));
        return new(all.SelectMany(t => Spectrum(result, t)));
    }

    /// <summary>A round temperature in GeV near that at which the mode k = T has oscillated a few times.</summary>
    public static double OscillationTemperature(Result result)
    {
        ArgumentNullException.ThrowIfNull(result);
        double round = Numbers.Parse(Numbers.Short(Scales.FirstOscillation(result.Model) / 3, 1));
        return Math.Clamp(
            round,
            Math.Min(Math.Max(result.Scenario.TMin, 130), result.Scenario.TMax),
            result.Scenario.TMax
        );
    }

    private static void RequireWithinRun(Scenario scenario, double temperature) =>
        new NumberKey("the temperature of a spectrum", "", scenario.TMin, scenario.TMax, "GeV").Canonical(
            Numbers.Exact(temperature)
        );

    private static IEnumerable<IEnumerable<(string, double)>> Spectrum(Result result, double t)
    {
        Scenario scenario = result.Scenario;
        ModeGrid quadrature = Quadrature(result, LeastModes);
        double stretch = Expansion.At(t).Stretch;
        double[] momenta = [.. Probes(scenario, t).Where(k => k >= scenario.KMin)];
        ModeGrid grid = quadrature.WithProbes(momenta.Select(k => k / stretch));
        bool Followed(double k) => Following.Phase(scenario, k, t) <= SpectrumPhase;
        IEvolution Run(IEnumerable<double> stops)
        {
            IEvolution run = Start(result, grid, stops);
            run.AdvanceTo(t);
            return run;
        }

        // Steps that follow one mode's phase half-damp that of softer ones, so those come from a run that averages.
        double softestFollowed = momenta.FirstOrDefault(Followed);
        IEvolution averaging = Run([]);
        IEvolution following =
            averaging is PaperRun || softestFollowed == 0
                ? averaging
                : Run(Following.Phases(scenario, softestFollowed, SpectrumPhase));
        return momenta.Select(
            (k, probe) =>
            {
                int mode = scenario.Averaged ? 0 : quadrature.Count + probe;
                bool coherent = averaging is PaperRun paper
                    ? paper.IsCoherent(mode)
                    : Followed(scenario.Averaged ? momenta[^1] : k);
                IEvolution run = coherent ? following : averaging;
                List<(string, double)> row = [(Temperature, t), (Momentum, k)];
                foreach ((string name, int sign) in new[] { ("plus", +1), ("minus", -1) })
                {
                    Complex[,] ratio = run.Density(sign, mode, 1 / run.Equilibrium(mode));
                    row.AddRange(
                        Enumerable
                            .Range(0, scenario.Model.States)
                            .Select(i => ($"{name}_{i + 1}{i + 1}", ratio[i, i].Real))
                    );
                    row.AddRange(
                        OffDiagonal(scenario.Model, name, ratio, withModulus: true)
                            .Select(cell =>
                                run is PaperRun && !cell.Name.StartsWith("abs", StringComparison.Ordinal)
                                    ? (cell.Name.Replace(name, "tilde" + name, StringComparison.Ordinal), cell.Value)
                                    : cell
                            )
                    );
                }

                row.Add((PhaseAveraged, coherent ? 0 : 1));
                return row;
            }
        );
    }

    /// <summary>Round values of k/T, and more of them where the phase changes quickly with k.</summary>
    private static IEnumerable<double> Probes(Scenario scenario, double t)
    {
        double phaseAtUnitK = Following.Phase(scenario, 1, t);
        IEnumerable<double> evenInPhase = Enumerable.Range(1, 400).Select(i => phaseAtUnitK / (0.5 * i));
        return RoundNumbers(0.01, 20).Concat(evenInPhase.Where(k => k is > 0.01 and < 20)).Distinct().Order();
    }

    private static IEnumerable<double> Ticks(Scenario scenario) =>
        RoundNumbers(scenario.TMin, scenario.TMax)
            .Concat(Enumerable.Range(100, 80).Select(t => (double)t))
            .Where(t => t > scenario.TMin && t < scenario.TMax)
            .Append(scenario.TMax)
            .Append(scenario.TMin);

    /// <summary>About forty in each decade, with two digits each.</summary>
    private static IEnumerable<double> RoundNumbers(double from, double to) =>
        from exponent in Enumerable.Range(-3, 16)
        from digits in Enumerable.Range(10, 90)
        where
            digits
                % (
                    digits < 30 ? 1
                    : digits < 50 ? 2
                    : 5
                )
            == 0
        let value = exponent < 0 ? digits / Math.Pow(10, -exponent) : digits * Math.Pow(10, exponent)
        where value >= @from && value <= to
        select value;

    private static ModeGrid Quadrature(Result result, int leastModes) =>
        ModeGrid.Quadrature(Math.Max(leastModes, result.Outcome.Modes), ModeRange.Of(result.Scenario));

    private static IEvolution Start(Result result, ModeGrid grid, IEnumerable<double> stops) =>
        result.Precision.HFastSwitch is double hFastSwitch
            ? new PaperRun(result.Scenario, grid, new(hFastSwitch, PaperMethod.StepScale))
            : new FastRun(
                result.Scenario,
                new(grid, result.Scenario.Physics.CreateRates()),
                Math.Max(200, result.Outcome.Steps),
                stops,
                new(Numerics.Simd.Cpu.Widest)
            );

    private static IEnumerable<(string Name, double Value)> OffDiagonal(
        SterileModel model,
        string name,
        Complex[,] matrix,
        bool withModulus
    ) =>
        model.Masses.Pairs.SelectMany(pair =>
        {
            (string label, Complex value) = ($"{name}_{pair.I + 1}{pair.J + 1}", matrix[pair.I, pair.J]);
            return new[]
            {
                ("abs_" + label, value.Magnitude),
                ("re_" + label, value.Real),
                ("im_" + label, value.Imaginary),
            }.Skip(withModulus ? 0 : 1);
        });
}
