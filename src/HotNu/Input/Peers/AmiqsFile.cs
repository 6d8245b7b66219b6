using System.Numerics;
using HotNu.Model;

namespace HotNu.Input.Peers;

/// <summary>An input file of amiqs 1.0 (arXiv:2207.01651). Its matrix is Y = h†, so its phases are minus ours.</summary>
internal sealed class AmiqsFile
{
    private const double Vev = 246.22;

    private static readonly string[] ModelNames =
        "param hierarchy M1 DM_M delta phi yukawa theta zre zim Lambda mu ye1 ymu1 ytau1 ye2 ymu2 ytau2 phie2 phimu2 phitau2".Split(
            ' '
        );

    private readonly Dictionary<string, double[]> entries = new(StringComparer.OrdinalIgnoreCase);

    public AmiqsFile(IReadOnlyList<string> lines)
    {
        bool inSection = false;
        for (int i = 0; i < lines.Count; i++)
        {
            string line = Content(lines[i]);
            if (line.StartsWith('['))
            {
                inSection = IsSection(line);
            }
            else if (line.Length > 0 && inSection)
            {
                string[] parts = line.Split('=', 2, StringSplitOptions.TrimEntries);
                PeerEntries.Add(
                    entries,
                    parts[0],
                    [PeerEntries.Number(parts[0], parts.ElementAtOrDefault(1) ?? "", i + 1)],
                    i + 1
                );
            }
        }
    }

    /// <summary>amiqs reads a missing key as 0, which for a logarithm means 1. That is seldom meant, so we ask.</summary>
    private double this[string name] =>
        entries.TryGetValue(name, out double[]? value)
            ? value[0]
            : throw new InputException(
                $"{name} is missing from [Ini]. amiqs would take it as 0; write {name} = 0 if that is meant."
            );

    public static bool Recognises(IEnumerable<string> lines) => lines.Any(line => IsSection(Content(line)));

    public Card Convert(Action<string> notice)
    {
        Card card = this["param"] switch
        {
            0 => NearlyConserved(),
            1 => FreeCouplings(),
            2 => PeerEntries.WithAngles(
                Masses(),
                Oscillations(),
                new(this["zre"], -this["zim"]),
                -this["phi"],
                -this["delta"],
                Vev
            ),
            double other => throw new InputException(
                $"param = {Numbers.Exact(other)} is not allowed. It must be 0, 1 or 2."
            ),
        };
        string[] ignored =
        [
            .. entries.Keys.Except(ModelNames, StringComparer.OrdinalIgnoreCase).Select(InputException.Show),
        ];
        notice(
            $"Read as an amiqs file in mode {this["param"]}, "
                + (
                    this["param"] == 1
                        ? "whose free couplings need no ordering."
                        : $"with {(this["hierarchy"] == 0 ? "normal" : "inverted")} ordering and the constants of amiqs."
                )
                + (ignored.Length > 0 ? $" These settings have no effect here: {string.Join(", ", ignored)}." : "")
        );
        return card;
    }

    private static string Content(string line) => line.Split('#', ';')[0].Trim();

    private static bool IsSection(string line) => line.Equals("[Ini]", StringComparison.OrdinalIgnoreCase);

    /// <summary>Rotates the large and the small coupling of the nearly conserved lepton number to the mass basis.</summary>
    private static Card FromPseudoDirac(Card masses, Func<int, Complex> p, Func<int, Complex> q) =>
        PeerEntries.WithCouplings(masses, (state, a) =>
            (state == 0 ? Complex.ImaginaryOne * Complex.Conjugate(p(a) - q(a)) : Complex.Conjugate(p(a) + q(a)))
            / Math.Sqrt(2)
        );

    private double Power(string name) => Math.Pow(10, this[name]);

    private Card Masses() => PeerEntries.WithMasses(Power("M1"), Power("M1") * Power("DM_M"));

    private OscillationData Oscillations() =>
        this["hierarchy"] switch
        {
            0 => OscillationData.FromDegrees(Ordering.Normal, 33.45, 42.1, 8.62, 7.42e-5, 2.510e-3),
            1 => OscillationData.FromDegrees(Ordering.Inverted, 33.45, 49.0, 8.61, 7.42e-5, 2.490e-3),
            double other => throw new InputException(
                $"hierarchy = {Numbers.Exact(other)} is not allowed. It must be 0 (normal) or 1 (inverted)."
            ),
        };

    private Card FreeCouplings() =>
        FromPseudoDirac(
            Card.Empty.Add(Keys.M, Power("Lambda")).Add(Keys.DM, 2 * Power("mu")),
            a => Power($"y{Keys.FlavourNames[a]}1"),
            a => Complex.FromPolarCoordinates(Power($"y{Keys.FlavourNames[a]}2"), this[$"phi{Keys.FlavourNames[a]}2"])
        );

    private Card NearlyConserved()
    {
        OscillationData data = Oscillations();
        Card masses = Masses();
        double[] m = data.LightMasses(0);
        Complex[,] u = data.Pmns(this["delta"], this["phi"], 0);
        int lower = data.Ordering == Ordering.Normal ? 1 : 0,
            upper = lower + 1;
        double mean = masses.Number(Keys.M),
            ρ = (m[upper] - m[lower]) / (m[upper] + m[lower]);
        double y = Power("yukawa"),
            small = mean * (m[upper] + m[lower]) / (Vev * Vev * y);
        if (small > y / 10)
        {
            throw new InputException(
                $"yukawa = {Numbers.Exact(this["yukawa"])} is too small for mode 0, where amiqs gives no result either. "
                    + $"At this mass it must be at least {Numbers.Short(Math.Log10(10 * small * y) / 2)}; mode 2 has no such limit."
            );
        }

        Complex Combination(int a, int sign) =>
            Complex.FromPolarCoordinates(1 / Math.Sqrt(2), -sign * this["theta"] / 2)
            * Complex.Conjugate(Math.Sqrt(1 + ρ) * u[a, upper] + sign * Math.Sqrt(1 - ρ) * u[a, lower]);
        return FromPseudoDirac(
            masses,
            a => y * Combination(a, +1),
            a => small * Combination(a, -1) + masses.Number(Keys.DM) / (4 * mean) * y * Combination(a, +1)
        );
    }
}
