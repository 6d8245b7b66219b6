using System.Numerics;
using HotNu.Model;

namespace HotNu.Input.Peers;

/// <summary>What the readers of other codes' files share.</summary>
internal static class PeerEntries
{
    public static double Number(string name, string text, int line) =>
        Numbers.TryParse(text, out double value)
            ? value
            : throw new InputException(
                $"line {line}: {InputException.Show(name)} = {InputException.Show(text)} is not allowed. It must be a finite number with a decimal point."
            );

    /// <summary>The peers keep the last of two values. That hides a mistake, unless they agree.</summary>
    public static void Add(Dictionary<string, double[]> entries, string name, double[] values, int line)
    {
        if (!entries.TryAdd(name, values) && !entries[name].SequenceEqual(values))
        {
            throw new InputException(
                $"line {line}: {InputException.Show(name)} is given twice, as {Numbers.Exact(entries[name][0])} and as {Numbers.Exact(values[0])}. Each key may appear once."
            );
        }
    }

    public static Card WithMasses(double lighter, double splitting) =>
        Card.Empty.Add(Keys.M, lighter + splitting / 2).Add(Keys.DM, splitting);

    public static Card WithCouplings(Card card, Func<int, int, Complex> h)
    {
        for (int i = 0; i < 2 * SterileModel.Flavours; i++)
        {
            card = card.Add(Keys.Couplings[i], Numbers.Exact(h(i / SterileModel.Flavours, i % SterileModel.Flavours)));
        }

        return card;
    }

    public static Card WithAngles(Card card, OscillationData data, Complex z, double φ1, double δ, double vev) =>
        ModelReader
            .WithOscillations(card, data)
            .Add(Keys.ReZ, z.Real)
            .Add(Keys.ImZ, z.Imaginary)
            .Add(Keys.Phi1, φ1)
            .Add(Keys.Delta, δ)
            .Add(Keys.Vev, vev);
}
