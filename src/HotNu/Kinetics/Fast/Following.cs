namespace HotNu.Kinetics.Fast;

/// <summary>Steps that follow the oscillation of a mode, which Y_B does not need but a plot does.</summary>
internal static class Following
{
    /// <summary>Radau loses 1e-7 of an amplitude in such a step.</summary>
    private const double RadiansPerStep = 0.3;

    /// <summary>Oscillations from the thermal masses are damped away within this phase.</summary>
    private const double ThermalPhase = 150;

    /// <summary>The largest vacuum phase that a mode has at a temperature.</summary>
    public static double Phase(Scenario scenario, double k, double temperature) =>
        Math.Pow(Scales.FirstOscillation(scenario.Model) / temperature, 3) / k;

    /// <summary>Temperatures that are even in each phase of a mode up to a limit, and thin out gently beyond it.</summary>
    public static IEnumerable<double> Phases(Scenario scenario, double k, double limit) =>
        scenario
            .Model.Masses.Pairs.SelectMany(pair =>
                Even(limit).Select(phase => Scales.Oscillation(scenario.Model, pair) / Math.Cbrt(k * phase))
            )
            .Concat(Even(ThermalPhase).Select(phase => Scales.Refraction(scenario.Model) / (Math.Max(k, 1) * phase)))
            .Where(t => t > scenario.TMin && t < scenario.TMax);

    private static IEnumerable<double> Even(double limit)
    {
        for (double phase = RadiansPerStep, step = RadiansPerStep; step < phase / 10 || phase < limit; phase += step)
        {
            yield return phase;
            step *= phase < limit ? 1 : 1.05;
        }
    }
}
