using System.Numerics;

namespace HotNu.Testing;

internal static class Models
{
    public static IEnumerable<Card> Random(ModelKind kind, int count) => new RandomModels(1).Typical(kind, count);

    /// <summary>
    /// The settings of a card with explicit couplings, and with masses given by their offsets from its M.
    /// </summary>
    public static Card Explicit(Card card, double[] offsets, Func<int, int, Complex> h)
    {
        double centre = (offsets[0] + offsets[1]) / 2;
        card = card.With("M", card.Number(Keys.M) + centre).With("dM", offsets[1] - offsets[0]);
        card = offsets.Length > 2 ? card.With("dM3", offsets[2] - centre) : card;
        return card.With(
            Card.Parse(
                Enumerable
                    .Range(0, 3 * offsets.Length)
                    .Select(i => $"{Keys.Couplings[i].Name}={Numbers.Exact(h(i / 3, i % 3))}")
            )
        );
    }

    public static double[] Offsets(Card card) =>
        [
            -card.Number(Keys.DM) / 2,
            card.Number(Keys.DM) / 2,
            .. card.Has(Keys.DM3) ? new[] { card.Number(Keys.DM3) } : [],
        ];
}
