using System.Numerics;
using HotNu.Kinetics;
using HotNu.Kinetics.Fast;
using HotNu.Numerics;
using HotNu.Plasma;
using MathNet.Numerics.LinearAlgebra;

namespace HotNu.Relics;

/// <summary>
/// Follows the heavy pair and the lepton yields below 1 GeV, where the pair can still erase half of the asymmetry and
/// its decays make a new one. The equations and their integrator are those of baryogenesis, without the terms μ·δ. The
/// rates are the <see cref="FermiModeRates"/>, and the potentials those of the <see cref="HadronicPlasma"/>.
/// </summary>
internal sealed class ColdPair
{
    private const double Start = Temperatures.LowestEvolved;

    /// <summary>The first and the largest number of steps.</summary>
    private const int FewestSteps = 12,
        MostSteps = 3072;

    private readonly Scenario scenario;
    private readonly Handover handover;
    private readonly ModeSet modes;
    private readonly IStepper stepper;

    /// <param name="scenario">That of the solve down to 1 GeV.</param>
    /// <param name="handover">What that solve left.</param>
    /// <param name="workspace">Of this thread.</param>
    public ColdPair(Scenario scenario, Handover handover, Workspace workspace)
    {
        this.scenario = scenario with
        {
            Physics = scenario.Physics with { Susceptibilities = new HadronicSusceptibilities() },
            Terms = scenario.Terms with { Nonlinear = false },
        };
        this.handover = handover;
        modes = new(handover.Grid, labels => new FermiModeRates(scenario.Physics.Higgs, labels));
        stepper = workspace.Stepper(this.scenario);
    }

    /// <summary>The modes, with the rates below 1 GeV.</summary>
    public ModeSet Modes => modes;

    /// <summary>(ρ₊ + ρ₋)/2 of each mode at 1 GeV.</summary>
    public Complex[][,] InitialDensities()
    {
        stepper.Start(scenario, modes, scenario.Physics.Background.At(Start), handover.State);
        return [.. Enumerable.Range(0, modes.Grid.Count).Select(Density)];

        Complex[,] Density(int mode)
        {
            Matrix<Complex> Deviation(int τ) => CreateMatrix.DenseOfArray(stepper.Deviation(τ, mode, 1));
            int states = scenario.Model.States;
            Matrix<Complex> nF = CreateMatrix.DenseDiagonal<Complex>(states, states, i => stepper.Equilibrium(mode, i));
            return ((Deviation(+1) + Deviation(-1)) / 2 + nF).ToArray();
        }
    }

    /// <summary>
    /// Doubles the steps until the yields meet the tolerance at the end of each of the first, longest steps. The rates
    /// change their form at 1 GeV, so a comparison after ever shorter steps would never get past that transient.
    /// </summary>
    public LeptonHistory Solve(ColdEra era, Precision precision)
    {
        LeptonHistory coarse = Run(era, FewestSteps);
        for (int steps = 2 * FewestSteps; ; steps *= 2)
        {
            LeptonHistory fine = Run(era, steps);
            bool Agree(int checkpoint)
            {
                int step = checkpoint * steps / FewestSteps;
                double size = fine.Rows.Skip(step).Max(row => row.Yields.LeptonSize);
                return (fine.Rows[step].Yields - coarse.Rows[step / 2].Yields).LeptonSize
                    <= precision.AllowedError(size);
            }

            bool converged = Enumerable.Range(1, FewestSteps).All(Agree);
            if (converged || steps >= MostSteps)
            {
                return fine with { Converged = converged };
            }

            coarse = fine;
        }
    }

    /// <summary>Follows the pair in this many steps, which are even in ln a.</summary>
    public LeptonHistory Run(ColdEra era, int steps = FewestSteps)
    {
        double start = era.TimeAt(Start);
        double last = WidthTables.LastTemperature(scenario.Model.Masses.Lightest);
        double length = (era.TimeAt(last) - start) / steps;

        // Time is ln a, so a rate is hatted by 1/H, and the entropy is that without heating.
        Expansion At(double x)
        {
            ColdEra.Instant now = era.At(x);
            double stretch = Math.Cbrt(now.Entropy / scenario.Physics.Background.EntropyAtLabel);
            return new(now.T, CrossoverCoordinate.Of(now.T), now.Entropy, now.T / now.Hubble, stretch, Cooling: 1);
        }

        stepper.Start(scenario, modes, At(start), handover.State);
        List<(double T, Yields Yields)> rows = [(Start, handover.Yields)];
        Span<Stage> stages = stackalloc Stage[Radau.Stages];
        for (int step = 0; step < steps; step++)
        {
            Interruption.Check();
            for (int i = 0; i < Radau.Stages; i++)
            {
                stages[i] = new(At(start + (step + Radau.Nodes[i]) * length), length);
            }

            stepper.Step(stages);
            rows.Add((stages[^1].Expansion.T, stepper.Yields));
        }

        return new(rows, stepper.LargestPotential, Converged: true);
    }

    private sealed record HadronicSusceptibilities : SusceptibilityModel
    {
        public override void At(double temperature, HiggsField higgs, out Susceptibilities result)
        {
            var plasma = new HadronicPlasma(temperature);
            result = Susceptibilities.Of(densities => plasma.ChemicalPotentials(densities));
        }
    }
}

/// <summary>The lepton yields below 1 GeV, over the entropy without heating.</summary>
/// <param name="Rows">The temperature in GeV and the yields, at the start and after each step.</param>
/// <param name="LargestPotential">The largest |μ_a|/T.</param>
/// <param name="Converged">Whether the steps meet the tolerance.</param>
internal sealed record LeptonHistory(
    IReadOnlyList<(double T, Yields Yields)> Rows,
    double LargestPotential,
    bool Converged
);
