using System.Numerics;
using HotNu.Numerics.Simd;
using HotNu.Plasma;
using HotNu.Rates;

namespace HotNu.Kinetics.Fast;

/// <summary>The fast method on a fixed grid, for histories and spectra.</summary>
internal sealed class FastRun : IEvolution
{
    private readonly IStepper stepper;
    private readonly Clock clock;
    private readonly Queue<double> times;
    private double time;

    /// <param name="scenario">The equations.</param>
    /// <param name="grid">The modes.</param>
    /// <param name="steps">About how many steps the model's own grid is to have.</param>
    /// <param name="stops">Further temperatures at which steps end.</param>
    public FastRun(Scenario scenario, ModeGrid grid, int steps, IEnumerable<double> stops)
    {
        var timeGrid = new TimeGrid(scenario);
        clock = timeGrid.Clock;
        time = clock.Time(scenario.TMax);
        times = new(timeGrid.Times(timeGrid.LevelWith(steps)).Concat(stops.Select(clock.Time)).Order());
        stepper = new Workspace(Cpu.Widest).Stepper(scenario);
        stepper.Start(
            scenario,
            grid,
            new TabulatedModeRates(grid.Momenta, new()).AtMass(scenario.KinematicMass),
            Expansion.At(scenario.TMax)
        );
    }

    public Yields Yields => stepper.Yields;

    public void AdvanceTo(double temperature)
    {
        double end = clock.Time(temperature);
        while (time < end)
        {
            double next = times.TryPeek(out double stop) && stop < end ? times.Dequeue() : end;
            if (next > time)
            {
                clock.Step(stepper, time, next);
                time = next;
            }
        }
    }

    public double Equilibrium(int mode) => stepper.Equilibrium(mode);

    public Complex[,] Density(int sign, int first, params ReadOnlySpan<double> weights)
    {
        Complex[,] ρ = stepper.Deviation(+1, first, weights),
            other = stepper.Deviation(-1, first, weights);
        double equilibrium = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            equilibrium += weights[i] * Equilibrium(first + i);
        }

        for (int i = 0; i < ρ.GetLength(0); i++)
        {
            for (int j = 0; j < ρ.GetLength(1); j++)
            {
                ρ[i, j] = (ρ[i, j] + sign * other[i, j]) / 2 + (i == j && sign > 0 ? equilibrium : 0);
            }
        }

        return ρ;
    }
}
