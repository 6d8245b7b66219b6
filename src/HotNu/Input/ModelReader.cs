using System.Numerics;
using HotNu.Model;

namespace HotNu.Input;

/// <summary>Turns the model keys of a card into masses and couplings.</summary>
internal static class ModelReader
{
    /// <summary>The keys that make up the model of this card, whether they are set or not.</summary>
    public static List<Key> InUse(Card card)
    {
        List<Key> keys = card.Has(Keys.M1) || card.Has(Keys.M2) ? [Keys.M1, Keys.M2] : [Keys.M, Keys.DM];
        bool third = HasThirdState(card);
        if (third)
        {
            keys.Add(card.Has(Keys.M3) ? Keys.M3 : Keys.DM3);
        }

        Key[] ofTwoStates = Keys.TwoStateAngles,
            ofThreeStates = [.. Keys.ThreeStateAngles, .. Keys.Couplings[(2 * SterileModel.Flavours)..]];
        if (Array.Find(third ? ofTwoStates : ofThreeStates, card.Has) is { } stray)
        {
            throw new InputException(
                $"{stray.Name} = {card[stray] ?? "..."} "
                    + (
                        third
                            ? $"is for two states, but {keys[^1].Name} adds a third. Give {string.Join(", ", Keys.ThreeStateAngles.Select(key => key.Name))} in its place."
                            : $"is for three states. Add {Keys.DM3.Name} or {Keys.M3.Name} (GeV), or remove it."
                    )
            );
        }

        if (IsExplicit(card))
        {
            keys.AddRange(Keys.Couplings[..((third ? 3 : 2) * SterileModel.Flavours)]);
            return keys;
        }

        keys.Add(Keys.Ordering);
        keys.AddRange(
            third ? Keys.ThreeStateAngles
            : card.Has(Keys.U2) ? [Keys.ReZ, Keys.U2, Keys.ImZSign]
            : [Keys.ReZ, Keys.ImZ]
        );
        keys.AddRange(Keys.Phi1, Keys.Delta, Keys.Data, Keys.Vev);
        return keys;
    }

    /// <summary>Throws unless the keys, whatever their values, make up a model.</summary>
    public static void RequireComplete(Card card)
    {
        if (Array.Find(Keys.Conditions, card.Has) is { } condition)
        {
            throw new InputException($"{condition.Name} is a condition of 'search', and no key of a model.");
        }

        List<Key> missing = InUse(card).FindAll(key => key.Default is null && !card.Has(key));
        if (missing.Count > 0)
        {
            string also =
                missing.Count > 1
                    ? $" Also missing: {string.Join(", ", missing.Skip(1).Select(key => key.Name))}."
                    : "";
            throw new InputException(Card.Missing(missing[0]).Message + also);
        }
    }

    public static SterileModel Read(Card card)
    {
        RequireComplete(card);
        Masses masses = ReadMasses(card);
        if (!IsExplicit(card))
        {
            return Perturbative(card, Parameters(card, masses).ToModel());
        }

        var h = new Complex[masses.Count, SterileModel.Flavours];
        for (int i = 0; i < h.Length; i++)
        {
            h[i / SterileModel.Flavours, i % SterileModel.Flavours] = card.Coupling(Keys.Couplings[i]);
        }

        return new(masses, h);
    }

    /// <summary>The card with every key that applies to it, the defaults filled in.</summary>
    public static Card WithDefaults(Card card)
    {
        card = card.Set(
            InUse(card)
                .Concat(Keys.Settings.Where(FirstRelease.StoresDefaultOf))
                .Select(key => (key, (string?)card.Text(key)))
        );
        return IsExplicit(card) ? card : WithOscillations(card, Oscillations(card));
    }

    public static Card WithOscillations(Card card, OscillationData data) =>
        card.Set([
            (Keys.Ordering, data.Ordering == Ordering.Normal ? "normal" : "inverted"),
            (Keys.Theta12, Numbers.Exact(data.Theta12)),
            (Keys.Theta13, Numbers.Exact(data.Theta13)),
            (Keys.Theta23, Numbers.Exact(data.Theta23)),
            (Keys.Solar, Numbers.Exact(data.Solar)),
            (Keys.Atmospheric, Numbers.Exact(data.Ordering == Ordering.Normal ? data.Atmospheric : -data.Atmospheric)),
        ]);

    public static bool HasThirdState(Card card) => card.Has(Keys.DM3) || card.Has(Keys.M3);

    /// <summary>Of a complete card without explicit couplings.</summary>
    public static CasasIbarra Parameters(Card card) => Parameters(card, ReadMasses(card));

    public static Ordering OrderingOf(Card card) =>
        card.Text(Keys.Ordering) == "normal" ? Ordering.Normal : Ordering.Inverted;

    public static OscillationData Oscillations(Card card)
    {
        var named = OscillationData.Named(card.Text(Keys.Data), OrderingOf(card));
        double Value(Key key, double fallback) => card.Has(key) ? card.Number(key) : fallback;
        double solar = Value(Keys.Solar, named.Solar),
            atmospheric = Value(Keys.Atmospheric, named.Atmospheric);
        if ((named.Ordering == Ordering.Normal ? atmospheric : Math.Abs(atmospheric)) <= solar)
        {
            throw new InputException(
                $"{Keys.Atmospheric.Name} = {Numbers.Exact(atmospheric)} is not allowed. Its size must exceed "
                    + $"{Keys.Solar.Name} = {Numbers.Exact(solar)} eV^2, and it must be positive for normal ordering."
            );
        }

        return new(
            named.Ordering,
            Value(Keys.Theta12, named.Theta12),
            Value(Keys.Theta23, named.Theta23),
            Value(Keys.Theta13, named.Theta13),
            solar,
            Math.Abs(atmospheric)
        );
    }

    public static bool IsExplicit(Card card) => Array.Exists(Keys.Couplings, card.Has);

    private static Masses ReadMasses(Card card)
    {
        (double mean, double splitting) = card.MeanAndSplitting();
        var masses = new Masses(
            mean,
            splitting,
            card.Has(Keys.M3) ? Numbers.DecimalSum((1, card.Number(Keys.M3)), (-1, mean))
                : card.Has(Keys.DM3) ? card.Number(Keys.DM3)
                : null
        );

        // M itself may lie on a limit, so a small splitting may carry a state slightly beyond it, but not beyond the tables.
        const double Slack = 1.01;
        for (int i = 0; i < masses.Count; i++)
        {
            if (
                masses[i] < Keys.LightestMass / Slack
                || masses[i] > Keys.HeaviestMass * (masses.Kinematic > Keys.HeaviestMass ? 1 : Slack)
            )
            {
                Key cause = i == 2 ? Keys.DM3 : Keys.DM;
                throw new InputException(
                    $"{cause.Name} = {card[cause]} with M = {Numbers.Exact(mean)} gives M{i + 1} = {Numbers.Short(masses[i])} GeV. "
                        + $"Each mass must be positive, from {Numbers.Exact(Keys.LightestMass)} to {Numbers.Exact(Keys.HeaviestMass)} GeV."
                );
            }
        }

        return masses;
    }

    private static CasasIbarra Parameters(Card card, Masses masses)
    {
        Complex Angle(Key real, Key imaginary) => new(card.Number(real), card.Number(imaginary));
        var shared = new CasasIbarra(masses, Oscillations(card))
        {
            Phi1 = card.Number(Keys.Phi1),
            Delta = card.Number(Keys.Delta),
            Vev = card.Number(Keys.Vev),
        };
        if (masses.Count == 3)
        {
            return shared with
            {
                Z12 = Angle(Keys.ReZ12, Keys.ImZ12),
                Z13 = Angle(Keys.ReZ13, Keys.ImZ13),
                Z23 = Angle(Keys.ReZ23, Keys.ImZ23),
                LightestMass = card.Number(Keys.MLightest),
                Phi2 = card.Number(Keys.Phi2),
            };
        }

        double reZ = card.Number(Keys.ReZ);
        double imZ = card.Has(Keys.U2) ? ImZOfMixing(card, shared with { Z = reZ }) : card.Number(Keys.ImZ);
        return shared with { Z = new(reZ, imZ) };
    }

    private static double ImZOfMixing(Card card, CasasIbarra parameters)
    {
        const double Rounding = 1e-12;
        MixingLaw law = parameters.MixingLaw();
        return card.Number(Keys.U2) >= law.SeesawLimit * (1 - Rounding)
            ? law.ImZ(card.Number(Keys.U2), card.Number(Keys.ImZSign))
            : throw new InputException(
                $"{Keys.U2.Name} = {card[Keys.U2]} is below the seesaw limit. "
                    + $"At these masses it must be at least {Numbers.Short(law.SeesawLimit, 6)}."
            );
    }

    private static SterileModel Perturbative(Card card, SterileModel model)
    {
        double largest = model.LargestCoupling();
        if (largest <= CouplingKey.Perturbative)
        {
            return model;
        }

        Key cause = card.Has(Keys.U2)
            ? Keys.U2
            : new[] { Keys.ImZ, Keys.ImZ12, Keys.ImZ13, Keys.ImZ23 }
                .Where(card.Has)
                .MaxBy(key => Math.Abs(card.Number(key)))!;
        throw new InputException(
            $"{cause.Name} = {card[cause]} gives a Yukawa coupling |h| = {Numbers.Short(largest, 3)}. "
                + $"It must be small enough that |h| <= {CouplingKey.Perturbative}, or the couplings are not perturbative."
        );
    }
}
