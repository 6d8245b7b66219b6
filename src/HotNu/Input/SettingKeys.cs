using HotNu.Kinetics;
using HotNu.Plasma;

namespace HotNu.Input;

/// <summary>Turns a card into the equations to solve, and the precision to solve them with.</summary>
internal static class SettingKeys
{
    /// <summary>What "auto" means for a thermal start, where T_max is physical: the paper's value, in GeV.</summary>
    private const double ThermalTMax = 1e7;

    public static Scenario ReadScenario(Card card)
    {
        RequireOnePoint(card);
        bool Is(Key key, string value = "true") => card.Text(key) == value;
        bool thermal = Is(Keys.Initial, "thermal"),
            auto = Is(Keys.TMax, Keys.Auto);
        double start = !auto ? card.Number(Keys.TMax)
            : thermal ? ThermalTMax
            : Temperatures.Highest,
            end = card.Number(Keys.TMin);
        if (start <= end)
        {
            throw new InputException(
                $"{Keys.TMin.Name} = {card.Text(Keys.TMin)} is not allowed. It must be below {Keys.TMax.Name} = {Numbers.Exact(start)} GeV."
            );
        }

        return new(
            ModelKeys.Read(card),
            Is(Keys.Physics, "massive"),
            thermal,
            Is(Keys.Momentum, "averaged"),
            start,
            auto && !thermal,
            end,
            card.Number(Keys.KMin),
            Is(Keys.HelicityConserving),
            Is(Keys.Hypercharge),
            Is(Keys.Indirect),
            Is(Keys.Nonlinear)
        );
    }

    public static Precision ReadPrecision(Card card) =>
        new(card.Number(Keys.Tolerance), card.Text(Keys.Method) == "paper" ? card.Number(Keys.HFastSwitch) : null);

    public static void RequireOnePoint(Card card)
    {
        if (card.Sweeps is [Sweep sweep, ..])
        {
            throw new InputException(
                $"{sweep.Key.Name} = {InputException.Show(sweep.ToArgument())} is a range, where one value is needed. Use scan for ranges and lists."
            );
        }
    }
}
