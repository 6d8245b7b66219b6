using System.Numerics;
using HotNu.Model;
using HotNu.Numerics.Simd;
using HotNu.Plasma;
using MathNet.Numerics;

namespace HotNu.Kinetics.Paper;

/// <summary>The choices of one run of the paper's method.</summary>
/// <param name="Switch">The |H_fast| from which on a mode is decoherent.</param>
/// <param name="StepScale">The most radians of any coherent phase in one step.</param>
/// <param name="Sudden">
/// Whether the switch is sudden, as in the paper. All modes reach it at about the same phase, which
/// leaves a remnant that does not cancel between them. Otherwise the two sets of equations blend from half of Switch on.
/// </param>
internal sealed record PaperSettings(double Switch, double StepScale, bool Sudden = false);

/// <summary>The method of section 4, with classical Runge-Kutta steps that follow every coherent oscillation.</summary>
internal sealed unsafe class PaperRun : IEvolution
{
    private static readonly double[] Nodes = [0, 0.5, 0.5, 1],
        Weights = [1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6];

    private readonly SterileModel model;
    private readonly double sphaleronShift;
    private readonly PaperSettings settings;
    private readonly PaperEquations equations;
    private readonly IModes<Lane> modes;
    private readonly Coefficients<Lane>[] samples;
    private readonly PaperRates[] rates;
    private readonly ModeState[] slopes;
    private ModeState[] states,
        next;
    private Expansion expansion;

    public PaperRun(Scenario scenario, ModeGrid grid, PaperSettings settings)
    {
        model = scenario.Model;
        sphaleronShift = scenario.Variation.SphaleronShift;
        this.settings = settings;
        equations = new(model);
        var resolved = new ResolvedModes<Lane>(scenario, new(grid, scenario.Physics.CreateRates()));
        modes = scenario.Averaged ? new AveragedModes<Lane>(resolved) : resolved;
        samples = new Coefficients<Lane>[modes.Vectors];
        rates = new PaperRates[modes.Vectors];
        (slopes, next) = (new ModeState[modes.Vectors], new ModeState[modes.Vectors]);
        MoveBackground(scenario.TMax);
        double abundance = scenario.Start.Abundance;
        states = Array.ConvertAll(rates, c => new ModeState(abundance * Matrix2.Hermitian(c.NF, c.NF), default, 0));
    }

    public Yields Yields { get; private set; }

    public int Steps { get; private set; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>γ of eq. (4.2).</summary>
    public static double SphaleronRate(in Expansion expansion, double shift = 0) =>
        79 * 9 / 216.0 * Sphalerons.Diffusion(expansion.T, shift) * 3 * expansion.HatT;

    public double Equilibrium(int mode) => rates[mode].NF;

    /// <summary>In the interaction picture, as the paper plots it.</summary>
    public Complex[,] Density(int sign, int first, params ReadOnlySpan<double> weights)
    {
        Matrix2 sum = default;
        for (int i = 0; i < weights.Length; i++)
        {
            sum += weights[i] * (sign > 0 ? states[first + i].Plus : states[first + i].Minus);
        }

        return sum.ToArray();
    }

    public bool IsCoherent(int mode) => Coherence(rates[mode]) == 1;

    public void AdvanceTo(double temperature)
    {
        while (expansion.T > temperature)
        {
            Cancellation.ThrowIfCancellationRequested();
            Step(Math.Max(temperature, expansion.T * Math.Exp(-StepLength())));
        }
    }

    /// <summary>Looks at a temperature without evolving to it, for <see cref="PaperMethod"/> to judge the model.</summary>
    /// <returns>The step in x, and the largest ratio of a slow rate to the fast one among the decoherent modes from a given one on.</returns>
    public (double Step, double SlowOverFast) Survey(double temperature, int firstMode)
    {
        MoveBackground(temperature);
        return (
            StepLength(),
            rates
                .Skip(Math.Min(firstMode, rates.Length - 1))
                .Max(c =>
                    Coherence(c) < 1
                        ? (equations.Damping(c).First + equations.Damping(c).Second + equations.SlowFrequency(c))
                            / Math.Abs(2 * c.HVacuum)
                        : 0
                )
        );
    }

    private double Coherence(in PaperRates c)
    {
        double rest = Math.Clamp(2 - 2 * Math.Abs(c.HFast) / settings.Switch, 0, 1);
        return settings.Sudden ? Math.Ceiling(rest) : rest * rest * (3 - 2 * rest);
    }

    private double StepLength()
    {
        // The sphaleron rate falls by a factor e in 0.01 of x, and eq. (4.3) takes it as constant.
        double fastest = expansion.T < 170 ? 3000 : 50;
        foreach (ref readonly PaperRates c in rates.AsSpan())
        {
            // A decoherent mode only needs a stable step.
            (double Γ1, double Γ2) = equations.Damping(c);
            fastest = Math.Max(
                fastest,
                Coherence(c) > 0
                    ? 2 * Math.Abs(c.HFast) + 4 * equations.SlowFrequency(c) + Γ1 + Γ2
                    : Math.Max(Γ1, Γ2) * settings.StepScale / 2
            );
        }

        return settings.StepScale / fastest;
    }

    private void MoveBackground(double temperature)
    {
        expansion = Expansion.At(temperature);
        fixed (Coefficients<Lane>* pinned = samples)
        {
            modes.Sample(new(expansion, Dx: 1), flavour: 0, pinned);
        }

        for (int m = 0; m < rates.Length; m++)
        {
            rates[m] = new(samples[m], model);
        }
    }

    private void Step(double end)
    {
        double start = expansion.T,
            h = Math.Log(start / end);

        Expansion middle = Expansion.At(Math.Sqrt(start * end));
        double γ = SphaleronRate(middle, sphaleronShift);
        Yields force = default,
            change = default;
        states.CopyTo(next, 0);
        for (int stage = 0; stage < Nodes.Length; stage++)
        {
            if (stage % 2 == 1)
            {
                MoveBackground(stage == 1 ? middle.T : end);
            }

            double dx = Nodes[stage] * h;
            Potentials μ = Susceptibilities.OfPaper.For(expansion.Entropy * WithSphalerons(dx * force, γ * dx));
            force = Derive(dx, μ, Weights[stage] * h);
            change += Weights[stage] * h * force;
        }

        (states, next) = (next, states);
        Yields = WithSphalerons(change, γ * h);
        Steps++;
    }

    /// <summary>One stage: finds the slopes a distance along the previous ones, and adds their share to the next state.</summary>
    private Yields Derive(double distance, in Potentials μ, double share)
    {
        Span<double> forces = stackalloc double[SterileModel.Flavours];
        for (int m = 0; m < states.Length; m++)
        {
            ModeState ρ = states[m].Moved(distance, slopes[m]);
            double coherence = Coherence(rates[m]),
                weight = Lane.Sum(modes.Weight(m));
            ModeState slope = coherence > 0 ? equations.Coherent(ρ, rates[m], μ, coherence * weight, forces) : default;
            if (coherence < 1)
            {
                // Only the diagonal is blended. What oscillates must stay whole for as long as it counts at all.
                ModeState averaged = equations.Decoherent(ρ, rates[m], μ, (1 - coherence) * weight, forces);
                slope =
                    coherence == 0
                        ? averaged
                        : slope.Moved(
                            1 - coherence,
                            new((averaged.Plus - slope.Plus).Diagonal, (averaged.Minus - slope.Minus).Diagonal, 0)
                        );
            }

            slopes[m] = slope;
            next[m] = next[m].Moved(share, slope);
        }

        return new(forces[0], forces[1], forces[2], 0);
    }

    /// <summary>
    /// Adds a change of the Y_a − Y_B/3, and takes Y_{B+L} along by eqs. (4.1) and (4.3). The paper holds the equilibrium
    /// value fixed over a step. Here its drift is taken off the force, which makes the step exact to second order.
    /// </summary>
    private Yields WithSphalerons(Yields change, double γdx)
    {
        const double Equilibrium = 23.0 / 79;
        Yields moved = Yields + change;
        double excess = Yields.BPlusL - Equilibrium * Yields.LMinusB,
            relaxed = -SpecialFunctions.Expm1(-γdx);
        double bPlusL =
            Equilibrium * moved.LMinusB
            + (1 - relaxed) * excess
            + (1 - Equilibrium) * change.LMinusB * (γdx > 0 ? relaxed / γdx : 1);
        return moved with { Baryon = (bPlusL - moved.LMinusB) / 2 };
    }
}
