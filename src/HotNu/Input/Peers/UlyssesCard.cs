using System.Numerics;
using HotNu.Model;
using MathNet.Numerics;

namespace HotNu.Input.Peers;

/// <summary>
/// A parameter card for the ARS models of ULYSSES 2.0 (arXiv:2301.05722). Masses are logarithms, angles are in
/// degrees, its states 2 and 3 are our 1 and 2, and its matrix is Y = h†.
/// </summary>
internal sealed class UlyssesCard
{
    /// <summary>The number of points that ULYSSES puts on each range by default.</summary>
    private const int ScanPoints = 30;

    private static readonly double Vev = 174 * Math.Sqrt(2);

    private readonly Dictionary<string, double[]> entries = new(StringComparer.OrdinalIgnoreCase);

    public UlyssesCard(IReadOnlyList<string> lines)
    {
        for (int i = 0; i < lines.Count; i++)
        {
            int line = i + 1;
            switch (Fields(lines[i]))
            {
                case [string name, .. { Length: 1 or 2 } values]:
                    PeerEntries.Add(
                        entries,
                        name,
                        Array.ConvertAll(values, text => PeerEntries.Number(name, text, line)),
                        line
                    );
                    break;
                case [_, ..]:
                    throw new InputException(
                        $"line {line}: cannot read '{InputException.Show(lines[i])}'. A ULYSSES line is 'name value' or 'name low high'."
                    );
            }
        }
    }

    private bool IsExplicit => entries.ContainsKey("Y11_mag");

    public static bool Recognises(IEnumerable<string> lines) =>
        lines.Count(line =>
            Fields(line) is [string name, string value, ..]
            && name.ToUpperInvariant() is "M1" or "M2" or "M3" or "X1" or "Y11_MAG"
            && Numbers.TryParse(value, out double _)
        ) >= 2;

    public CardFile Convert(Card overrides, Action<string> notice)
    {
        string[] scanned = [.. entries.Where(entry => entry.Value.Length == 2).Select(entry => entry.Key)];
        if (scanned.Length > 2)
        {
            throw new InputException(
                $"it has ranges in {InputException.Show(string.Join(", ", scanned))}. A ULYSSES scan may have one or two; for more, convert one point and use --samples."
            );
        }

        if (overrides.SweepOf(Keys.Ordering) is not null)
        {
            throw new InputException(
                $"{Keys.Ordering.Name} is a list. With a ULYSSES card it must be {Keys.Ordering.Allowed}."
            );
        }

        Ordering ordering = overrides.Has(Keys.Ordering) ? ModelReader.OrderingOf(overrides) : Ordering.Normal;
        IEnumerable<double[]> grid =
        [
            [],
        ];
        foreach (double[] range in scanned.Select(name => entries[name]))
        {
            grid = grid.SelectMany(outer =>
                Generate.LinearSpaced(ScanPoints, range[0], range[1]).Select(value => (double[])[.. outer, value])
            );
        }

        double[][] points = [.. grid];
        Card rest = overrides.Set(Keys.Ordering, null);
        Card[] cards = Array.ConvertAll(points, point =>
            Point(name => Value(name, scanned, point), ordering, scanned.Length == 0).With(rest)
        );
        notice(
            "Read as a ULYSSES card of an ARS model. "
                + (
                    IsExplicit
                        ? "Its explicit couplings need no ordering. M1 and Y11, Y21, Y31 have no effect."
                        : $"Its m and M1 have no effect. It names no ordering, so {(ordering == Ordering.Normal ? "normal" : "inverted")} ordering is "
                            + (
                                overrides.Has(Keys.Ordering)
                                    ? "taken as given."
                                    : "assumed; add ordering=inverted where ULYSSES has --inv."
                            )
                )
                + (scanned.Length > 0 ? $" Each range has {ScanPoints} points, as in ULYSSES." : "")
        );
        return new(cards, Array.ConvertAll(scanned, name => "ulysses_" + name), points);
    }

    private static string[] Fields(string line) =>
        line.Split('#')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    private static Card Masses(Func<string, double> value)
    {
        double lightest = Math.Log10(Keys.LightestMass),
            heaviest = Math.Log10(Keys.HeaviestMass);
        if (Array.Find(["M2", "M3"], name => value(name) < lightest || value(name) > heaviest) is { } outside)
        {
            throw new InputException(
                $"{outside} = {Numbers.Exact(value(outside))} is a mass of {Numbers.Short(Math.Pow(10, value(outside)))} GeV, so this card is for other physics, "
                    + $"such as high-scale leptogenesis. HotNu covers oscillating sterile neutrinos of {Numbers.Exact(Keys.LightestMass)} to {Numbers.Exact(Keys.HeaviestMass)} GeV."
            );
        }

        double lighter = Math.Pow(10, value("M2"));
        return PeerEntries.WithMasses(
            lighter,
            lighter * SpecialFunctions.Expm1(Math.Log(10) * (value("M3") - value("M2")))
        );
    }

    private double Value(string name, string[] scanned, double[] point) =>
        Array.FindIndex(scanned, other => other.Equals(name, StringComparison.OrdinalIgnoreCase)) is int index and >= 0
            ? point[index]
        : entries.TryGetValue(name, out double[]? values) ? values[0]
        : throw new InputException($"{name} is missing. A ULYSSES card has no defaults.");

    private Card Point(Func<string, double> value, Ordering ordering, bool preferAngles)
    {
        Card masses = Masses(value);
        if (IsExplicit)
        {
            return PeerEntries.WithCouplings(masses, (state, a) =>
                Complex.FromPolarCoordinates(value($"Y{a + 1}{state + 2}_mag"), -value($"Y{a + 1}{state + 2}_phs"))
            );
        }

        string[] known = "m M1 M2 M3 x1 x2 x3 y1 y2 y3 delta a21 a31 t12 t13 t23".Split(' ');
        if (entries.Keys.Except(known, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
        {
            throw new InputException(
                $"{InputException.Show(unknown)} is no key of an ARS card, so this card is for other physics. The keys are {string.Join(", ", known)}."
            );
        }

        double Radians(string name) => double.DegreesToRadians(value(name));
        double Acute(string name) => Math.Asin(Math.Sin(Radians(name)));
        Complex Conjugate(int k) => new(Radians($"x{k}"), -Radians($"y{k}"));
        bool normal = ordering == Ordering.Normal;
        var data = new OscillationData(
            ordering,
            Acute("t12"),
            Acute("t23"),
            Acute("t13"),
            7.42e-5,
            normal ? 2.515e-3 : 2.498e-3
        );
        double φ1 = Radians("a21") / 2,
            φ2 = Radians("a31") / 2;

        // Two patterns of angles have a z of ours. That keeps the card open to further changes of its keys.
        bool hasZ =
            value("y2") == 0
            && (
                normal
                    ? (value("x2"), value("x3"), value("y3")) == (0, 0, 0)
                    : (value("x1"), value("y1"), value("x2")) == (-90, 0, 90)
            );
        if (preferAngles && hasZ && data is { Theta12: >= 0, Theta13: >= 0, Theta23: >= 0 })
        {
            return PeerEntries.WithAngles(
                masses,
                data,
                Conjugate(normal ? 1 : 3),
                normal ? φ1 - φ2 : φ1,
                Radians("delta"),
                Vev
            );
        }

        Complex[,] r = CasasIbarra.ThreeStates(Conjugate(3), Conjugate(2), Conjugate(1));
        Complex[,] h = CasasIbarra.Couplings(
            new(masses.Number(Keys.M), masses.Number(Keys.DM)),
            new[,]
            {
                { r[1, 0], r[1, 1], r[1, 2] },
                { r[2, 0], r[2, 1], r[2, 2] },
            },
            data.LightMasses(0),
            data.Pmns(Radians("delta"), φ1, φ2),
            Vev
        );
        return PeerEntries.WithCouplings(masses, (state, a) => Complex.ImaginaryOne * h[state, a]);
    }
}
