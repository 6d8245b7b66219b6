namespace HotNu.Kinetics.Fast;

/// <summary>A place on the ladder of ever finer grids. Each rung makes its error about five times smaller.</summary>
/// <param name="InSteps">How often the steps have been refined.</param>
/// <param name="InModes">How often the modes have been refined.</param>
internal readonly record struct Rung(int InSteps, int InModes)
{
    private static readonly int[] Levels = [1, 2, 3, (int)K.L4, 6, 9, 14, 21, 32, 48, 72, 108, 162, 243, 365];
    private static readonly int[] ModeCounts = [8, (int)K.C1, 16, 24, 40, 56, 96, 160, 256, 400, 640, 1024, 1600];

    public Resolution Resolution => new(Levels[InSteps], ModeCounts[InModes]);

    public Rung FewerSteps => this with { InSteps = InSteps - 1 };

    public Rung FewerModes => this with { InModes = InModes - 1 };

    public Rung MoreSteps => this with { InSteps = InSteps + 1 };

    public Rung MoreModes => this with { InModes = InModes + 1 };

    public bool HasMoreSteps => InSteps + 1 < Levels.Length;

    public bool HasMoreModes => InModes + 1 < ModeCounts.Length;

    /// <summary>The relative error that is usual here. Two passes that agree better than that do so by chance.</summary>
    public double UsualStepError => K.Ft * Math.Pow(3.0 / Resolution.Level, 2.5);

    /// <inheritdoc cref="UsualStepError"/>
    public double UsualModeError => K.Fm * Math.Pow(24.0 / Resolution.Modes, Resolution.Modes < 24 ? 1 : 2.5);

    /// <summary>The first rung that is likely to meet the tolerance, by the model's own scales.</summary>
    public static Rung First(Scenario scenario, double tolerance)
    {
        // Three states have three times as many scales, which coarse grids may all miss alike.
        bool three = scenario.Model.States > 2;
        var rung = new Rung(three ? (int)K.L3 : !scenario.Start.IsEmpty ? 3 : 2, three ? (int)K.M3 : (int)K.M2);
        var m = scenario.Model;
        if (!three && m.Masses.Pairs.Any(p => Scales.Oscillation(m, p) < K.Hi2 && Scales.Resonance(m, p) > K.R2 * Scales.Oscillation(m, p))) rung = rung.MoreModes;
        if (Scales.OscillatesAtFreezeOut(scenario.Model))
        {
            rung = new(Math.Max(rung.InSteps, (int)K.Ls), Math.Max(5, rung.InModes));
        }

        while (rung.UsualStepError > 0.36 * tolerance && rung.HasMoreSteps)
        {
            rung = rung.MoreSteps;
        }

        while (rung.UsualModeError > 0.36 * tolerance && rung.HasMoreModes)
        {
            rung = rung.MoreModes;
        }

        return rung;
    }
}

internal static class K
{
    static double E(string n, double d) =>
        Environment.GetEnvironmentVariable(n) is string s
            ? double.Parse(s, System.Globalization.CultureInfo.InvariantCulture)
            : d;

    public static readonly double Ft = E("ft", 2.5e-4),
        Fm = E("fm", 2e-4),
        F3 = E("f3", 4),
        S = E("s", .5),
        St = E("st", .6),
        Sm = E("sm", .9),
        Cr = E("cr", .15),
        Sm2 = E("sm2", .02),
        Sl = E("sl", 1),
        Me = E("me", 1),
        Fth = E("fth", 1),
        Fl = E("fl", .1),
        Lo = E("lo", 220),
        Hi = E("hi", 750),
        R = E("r", 150),
        Ls = E("ls", 3),
        Lo2 = E("lo2", 0),
        Hi2 = E("hi2", 2000),
        R2 = E("r2", .5),
        L3 = E("l3", 3),
        M3 = E("m3", 4), C1 = E("c1", 12), L4 = E("l4", 4),
        M2 = E("m2", 2);
}
