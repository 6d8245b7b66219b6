using HotNu.Rates;

namespace HotNu.Kinetics;

/// <summary>
/// The coefficients of one set of modes at the stages that models share. They depend on a model only through its
/// kinematic mass, so a scan or a search at one mass interpolates them once.
/// </summary>
internal sealed class SampleMemory
{
    /// <summary>Two megabytes. Beyond it nothing more is kept, as fine grids are rare.</summary>
    private const int MostValues = 1 << 18;

    private readonly Dictionary<(double Temperature, double Dx, int Flavour), int> offsets = [];
    private double[] values = [];
    private int used;
    private Settings settings;

    /// <summary>Nothing is kept until the settings come again, which in a scan over masses they never do.</summary>
    private bool isRepeated;

    /// <summary>Forgets everything, unless the settings are those of the last call.</summary>
    public void Select(Scenario scenario)
    {
        var wanted = new Settings(scenario.KinematicMass, scenario.RateScales, scenario.Terms);
        isRepeated = wanted == settings;
        if (!isRepeated)
        {
            (settings, used) = (wanted, 0);
            offsets.Clear();
        }
    }

    public bool TryRecall((double, double, int) stage, Span<double> sample)
    {
        bool isKnown = offsets.TryGetValue(stage, out int offset);
        if (isKnown)
        {
            values.AsSpan(offset, sample.Length).CopyTo(sample);
        }

        return isKnown;
    }

    public void Keep((double, double, int) stage, ReadOnlySpan<double> sample)
    {
        if (!isRepeated || used + sample.Length > MostValues)
        {
            return;
        }

        if (used + sample.Length > values.Length)
        {
            Array.Resize(ref values, Math.Min(MostValues, 4 * (used + sample.Length)));
        }

        sample.CopyTo(values.AsSpan(used));
        offsets[stage] = used;
        used += sample.Length;
    }

    private readonly record struct Settings(double Mass, RateScales Scales, Terms Terms);
}
