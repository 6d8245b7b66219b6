using HotNu.Kinetics;
using HotNu.Model;
using HotNu.Physics;
using HotNu.Plasma;
using static HotNu.Input.PhysicsReader;
using static HotNu.Input.SettingKeys;

namespace HotNu.Input;

/// <summary>Turns a card into the equations to solve, and the precision to solve them with.</summary>
internal static class ScenarioReader
{
    public static Scenario ReadScenario(Card card)
    {
        RequireOnePoint(card);
        return ReadScenario(card, ModelReader.Read(card));
    }

    /// <summary>The scenario of a given model, for which only the settings come from the card.</summary>
    public static Scenario ReadScenario(Card card, SterileModel model)
    {
        DarkMatterReader.RequireChainHolds(card, model.Masses);
        var scenario = new Scenario(model, PhysicsReader.Read(card), ReadTerms(card), ReadStart(card))
        {
            TMin = AssumptionKeys.End(card, model.Mass(0)),
            KMin = card.Number(KMin),
            Averaged = card.Text(Momentum) == Averaged,
            NegligibleSpread = ReadNegligibleSpread(card),
            Dilutes = DilutionReader.Read(card, model.Masses),
        };
        RequireEndAfterStart(card, scenario);
        RequireEndInDomain(card, scenario.Physics);
        if (AssumptionReader.AreGiven(card))
        {
            AssumptionReader.Validate(card, scenario);
        }

        RequireMassesInDomain(card, scenario);
        return scenario;
    }

    public static Precision ReadPrecision(Card card) =>
        card.Text(SettingKeys.Method) == PaperMethod
            ? new(card.Number(Tolerance), Kinetics.Method.Paper, card.Number(HFastSwitch))
            : new(card.Number(Tolerance));

    public static void RequireOnePoint(Card card)
    {
        if (card.Sweeps is [Sweep sweep, ..])
        {
            throw new InputException(
                $"{sweep.Key.Name} = {InputException.Show(sweep.ToArgument())} is a range, where one value is needed. "
                    + "Use scan for ranges and lists."
            );
        }
    }

    private static double? ReadNegligibleSpread(Card card)
    {
        if (card.Text(SettingKeys.Kinematics) == CommonMass)
        {
            return null;
        }

        return AllowsSeparateMasses(card)
            ? ReadPrecision(card).NegligibleSpread
            : throw new InputException(
                $"{SettingKeys.Kinematics.Name} = \"{SeparateMasses}\" is not allowed with "
                    + $"{SettingKeys.Physics.Name} = \"{card.Text(SettingKeys.Physics)}\" and "
                    + $"{Momentum.Name} = \"{card.Text(Momentum)}\". It must be \"{CommonMass}\", "
                    + $"or use {Assignment(KnownPhysics.Best)} with resolved momenta."
            );
    }

    private static Terms ReadTerms(Card card) =>
        new()
        {
            HelicityConserving = card.IsOn(HelicityConserving),
            Hypercharge = card.IsOn(Hypercharge),
            Indirect = card.IsOn(Indirect),
            Nonlinear = card.IsOn(Nonlinear),
        };

    private static Start ReadStart(Card card)
    {
        double abundance = card.Number(Initial);
        if (card.Text(TMax) != NumberKey.Auto)
        {
            return new(card.Number(TMax), abundance, StandsForInfinity: false);
        }

        return abundance == 0
            ? new(Temperatures.Highest, abundance, StandsForInfinity: true)
            : new(ThermalTMax, abundance, StandsForInfinity: false);
    }

    private static void RequireEndAfterStart(Card card, Scenario scenario)
    {
        if (scenario.TMax <= scenario.TMin)
        {
            throw new InputException(
                $"{TMin.Name} = {card.Text(TMin)} is not allowed. "
                    + $"It must be below {TMax.Name} = {Numbers.Exact(scenario.TMax)} GeV."
            );
        }
    }

    private static void RequireEndInDomain(Card card, PhysicsParts physics)
    {
        if (card.Number(TMin) < physics.Domain.LowestTemperature)
        {
            PhysicsParts best = KnownPhysics.Best;
            throw new InputException(
                $"{TMin.Name} = {card.Text(TMin)} is not allowed with {Assignment(physics)}. "
                    + $"It must be from {Numbers.Exact(physics.Domain.LowestTemperature)} "
                    + $"to {Numbers.Exact(Temperatures.Highest)} GeV. "
                    + $"{Assignment(best)} goes down to {Numbers.Exact(best.Domain.LowestTemperature)} GeV."
            );
        }
    }

    private static void RequireMassesInDomain(Card card, Scenario scenario)
    {
        if (scenario.HasRatesForMasses)
        {
            return;
        }

        Masses masses = scenario.Model.Masses;
        string given = string.Join(
            ", ",
            Keys.Masses.Concat<Key>(Keys.Majorana).Where(card.Has).Select(key => $"{key.Name} = {card[key]}")
        );
        string range =
            $"Each mass must be from {Numbers.Exact(Keys.LightestMass)} "
            + $"to {Numbers.Exact(scenario.HeaviestMass)} GeV";
        PhysicsParts best = KnownPhysics.Best;
        string limit = scenario.GoesLate ? $"{TMin.Name} = {card.Text(TMin)}" : Assignment(scenario.Physics);
        string advice = scenario.GoesLate
            ? $"Heavier states need a {TMin.Name} of at least {Numbers.Exact(Temperatures.AfterSphalerons)} GeV."
            : $"{Assignment(best)} goes up to {Numbers.Exact(best.Domain.HeaviestMass)} GeV.";
        throw new InputException(
            $"{given} is not allowed with {limit}. {range}, but one is {Numbers.Short(masses.Heaviest)} GeV. {advice}"
        );
    }
}
