using HotNu.Kinetics;
using HotNu.Plasma;

namespace HotNu.Input;

/// <summary>Turns a card into the equations to solve, and the precision to solve them with.</summary>
internal static class ScenarioReader
{
    public static Scenario ReadScenario(Card card)
    {
        RequireOnePoint(card);
        bool Is(Key key, string value = "true") => card.Text(key) == value;
        bool thermal = Is(SettingKeys.Initial, "thermal"),
            auto = Is(SettingKeys.TMax, NumberKey.Auto);
        double start = !auto ? card.Number(SettingKeys.TMax)
            : thermal ? SettingKeys.ThermalTMax
            : Temperatures.Highest,
            end = card.Number(SettingKeys.TMin);
        if (start <= end)
        {
            throw new InputException(
                $"{SettingKeys.TMin.Name} = {card.Text(SettingKeys.TMin)} is not allowed. It must be below {SettingKeys.TMax.Name} = {Numbers.Exact(start)} GeV."
            );
        }

        return new(
            ModelReader.Read(card),
            Is(SettingKeys.Physics, "massive"),
            thermal,
            Is(SettingKeys.Momentum, "averaged"),
            start,
            auto && !thermal,
            end,
            card.Number(SettingKeys.KMin),
            Is(SettingKeys.HelicityConserving),
            Is(SettingKeys.Hypercharge),
            Is(SettingKeys.Indirect),
            Is(SettingKeys.Nonlinear)
        );
    }

    public static Precision ReadPrecision(Card card) =>
        new(
            card.Number(SettingKeys.Tolerance),
            card.Text(SettingKeys.Method) == "paper" ? card.Number(SettingKeys.HFastSwitch) : null
        );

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
