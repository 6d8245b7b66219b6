using HotNu.Input;
using HotNu.Model;
using HotNu.Numerics.Optimisation;

namespace HotNu.Studies;

/// <summary>The masses of a search: M is held, and the splittings run on a logarithmic scale.</summary>
internal static class Splittings
{
    /// <summary>The ranges of dM/M and |dM3|/M.</summary>
    public const double Least = 1e-15,
        Largest = 0.02,
        LargestOfThird = 0.1;

    /// <summary>
    /// In GeV². A pair with a larger M × dM oscillates so early that what comes before the highest T_max exceeds the
    /// tolerance at which a model is confirmed.
    /// </summary>
    private const double LargestProduct = 2e4;

    private const double LogStep = 0.8;

    /// <param name="axes">Takes the coordinates.</param>
    /// <param name="example">A model with the held keys.</param>
    public static Reading<Masses> Add(Axes axes, Card example)
    {
        Card held = axes.Held;
        (double mass, double given) = example.MeanAndSplitting();
        Reading<double> Size(Key key, double largest)
        {
            largest = Math.Min(largest, LargestProduct / (mass * mass));
            Reading<double> log = axes.Free(new(key.Name, Math.Log(Least), Math.Log(largest), LogStep));
            return at => mass * Math.Exp(log(at));
        }

        Reading<double> splitting = HoldsFirst(held) ? _ => given : Size(Keys.DM, Largest);
        if (!ModelReader.HasThirdState(example))
        {
            return at => new(mass, splitting(at));
        }

        if (ModelReader.HasThirdState(held))
        {
            double third = ThirdOffset(ModelReader.Parameters(example).Masses);
            return at => new(mass, splitting(at), third);
        }

        Reading<double> offset = Size(Keys.DM3, LargestOfThird);
        Reading<int> side = axes.OneOf("side of state 3", -1, +1);
        return at => new(mass, splitting(at), side(at) * offset(at));
    }

    /// <summary>M₃ − M, or 0 for two states.</summary>
    public static double ThirdOffset(Masses masses) =>
        masses.Count == 3 ? (masses.Difference(2, 0) + masses.Difference(2, 1)) / 2 : 0;

    public static bool HoldsFirst(Card held) => held.Has(Keys.DM) || held.Has(Keys.M1) || held.Has(Keys.M2);

    public static bool IsSplitting(Coordinate axis) => axis.Name == Keys.DM.Name || axis.Name == Keys.DM3.Name;
}
