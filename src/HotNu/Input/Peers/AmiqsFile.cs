using System.Numerics;
using HotNu.Model;

namespace HotNu.Input.Peers;

/// <summary>
/// An input file of amiqs 1.0 (arXiv:2207.01651). Its matrix is Y = h†, so its phases are minus ours.
/// docs/other-codes.md has the formulas.
/// </summary>
internal sealed class AmiqsFile
{
    private const double Vev = 246.22;

    private readonly PeerEntries entries = new();
    private readonly List<string> otherSections = [];

    public AmiqsFile(IReadOnlyList<string> lines)
    {
        bool inSection = false;
        foreach ((int index, string line) in lines.Select(Content).Index())
        {
            string[] parts = line.Split('=', 2, StringSplitOptions.TrimEntries);
            if (line.StartsWith('['))
            {
                inSection = IsSection(line);
            }
            else if (line.Length > 0 && inSection)
            {
                entries.Add(parts[0], [parts.ElementAtOrDefault(1) ?? ""], index + 1);
            }
            else if (line.Length > 0)
            {
                otherSections.Add($"{InputException.Show(parts[0])} (outside [Ini])");
            }
        }
    }

    /// <summary>amiqs reads a missing key as 0, which for a logarithm means 1. That is seldom meant.</summary>
    private double this[string name]
    {
        get
        {
            entries.MarkUsed(name);
            return entries.Has(name)
                ? entries[name][0]
                : throw new InputException(
                    $"{name} is missing from [Ini]. amiqs would take it as 0; write {name} = 0 if that is meant."
                );
        }
    }

    public static bool Recognises(IEnumerable<string> lines) => lines.Any(line => IsSection(Content(line)));

    public Card Convert(Action<string> notice)
    {
        double mode = this["param"];
        Card card = mode switch
        {
            0 => NearlyConserved(),
            1 => FreeCouplings(),
            2 => NeutrinoKeys().Add(Keys.ReZ, this["zre"]).Add(Keys.ImZ, -this["zim"]),
            _ => throw new InputException($"param = {Numbers.Exact(mode)} is not allowed. It must be 0, 1 or 2."),
        };
        string basis =
            mode == 1
                ? "whose free couplings need no ordering"
                : $"which has {card.Text(Keys.Ordering)} ordering and the constants of amiqs";
        string[] unused = [.. entries.Unused, .. otherSections];
        string idle = unused.Length > 0 ? $" These settings have no effect here: {string.Join(", ", unused)}." : "";
        notice($"Read as an amiqs file in mode {mode}, {basis}.{idle}");
        return card;
    }

    private static string Content(string line) => line.Split('#', ';')[0].Trim();

    private static bool IsSection(string line) => line.Equals("[Ini]", StringComparison.OrdinalIgnoreCase);

    /// <summary>Rotates the large coupling p and the small one q to the mass basis.</summary>
    private static Complex[,] FromPseudoDirac(Func<int, Complex> p, Func<int, Complex> q)
    {
        Complex First(int a) => Complex.ImaginaryOne * Complex.Conjugate(p(a) - q(a));
        Complex Second(int a) => Complex.Conjugate(p(a) + q(a));
        return SterileModel.Couplings(2, (state, a) => (state == 0 ? First(a) : Second(a)) / Math.Sqrt(2));
    }

    /// <summary>Mode 0: lepton number is nearly conserved, and the light masses fix all but y and θ.</summary>
    private static Complex[,] NearlyConserved(Card card, double y, double θ)
    {
        CasasIbarra parameters = ModelReader.ParametersWithoutZ(card);
        (double mean, double splitting) = card.MeanAndSplitting();
        (int lower, int upper) = parameters.Data.MassiveStates;
        double[] m = parameters.Data.LightMasses(0);
        Complex[,] u = parameters.Data.Pmns(-parameters.Delta, -parameters.Phi1, 0);
        double ρ = (m[upper] - m[lower]) / (m[upper] + m[lower]);
        double small = mean * (m[upper] + m[lower]) / (parameters.Vev * parameters.Vev * y);
        if (small > y / 10)
        {
            throw new InputException(
                $"yukawa = {Numbers.Short(Math.Log10(y))} is too small for mode 0, where amiqs gives no result either. "
                    + $"At this mass it must be at least {Numbers.Short(Math.Log10(10 * small * y) / 2)}; "
                    + "mode 2 has no such limit."
            );
        }

        Complex Direction(int a, int sign) =>
            Complex.FromPolarCoordinates(1 / Math.Sqrt(2), -sign * θ / 2)
            * Complex.Conjugate(Math.Sqrt(1 + ρ) * u[a, upper] + sign * Math.Sqrt(1 - ρ) * u[a, lower]);

        return FromPseudoDirac(
            p: a => y * Direction(a, +1),
            q: a => small * Direction(a, -1) + splitting / (4 * mean) * y * Direction(a, +1)
        );
    }

    private double Power(string name) => Math.Pow(10, this[name]);

    /// <summary>What modes 0 and 2 share.</summary>
    private Card NeutrinoKeys()
    {
        Ordering ordering = this["hierarchy"] switch
        {
            0 => Ordering.Normal,
            1 => Ordering.Inverted,
            double other => throw new InputException(
                $"hierarchy = {Numbers.Exact(other)} is not allowed. It must be 0 (normal) or 1 (inverted)."
            ),
        };
        double splitting = Power("M1") * Power("DM_M");
        Card masses = Card.Empty.Add(Keys.M, Power("M1") + splitting / 2).Add(Keys.DM, splitting);
        return OscillationKeys
            .Write(masses, OscillationData.Named(OscillationData.Amiqs, ordering))
            .Add(Keys.Phi1, -this["phi"])
            .Add(Keys.Delta, -this["delta"])
            .Add(Keys.Vev, Vev);
    }

    private Card FreeCouplings()
    {
        string[] flavours = Keys.FlavourNames;
        Complex[,] h = FromPseudoDirac(
            p: a => Power($"y{flavours[a]}1"),
            q: a => Complex.FromPolarCoordinates(Power($"y{flavours[a]}2"), this[$"phi{flavours[a]}2"])
        );
        return Card.Of(Keys.CouplingsWithValues(h)).Add(Keys.M, Power("Lambda")).Add(Keys.DM, 2 * Power("mu"));
    }

    private Card NearlyConserved()
    {
        (double y, double θ) = (Power("yukawa"), this["theta"]);
        Key[] open = [Keys.Ordering, Keys.Phi1, Keys.Delta, Keys.Data, .. Keys.Oscillations, Keys.Vev];
        return new Derivation(NeutrinoKeys(), card => NearlyConserved(card, y, θ)) { Open = open }.ToCard();
    }
}
