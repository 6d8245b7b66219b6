using HotNu.Model;
using HotNu.Rates;

namespace HotNu.Input;

/// <summary>The vocabulary of cards, arguments, table columns and Python keywords, with every default.</summary>
internal static class Keys
{
    /// <summary>In GeV.</summary>
    public const double LightestMass = 0.01,
        HeaviestMass = TableGrid.HeaviestMass;

    private const double LargestPhase = 1000,
        LargestImaginaryPart = 30;

    private static readonly List<Key> Listed = [];

    public static readonly NumberKey M = Mass("M", "the mean mass of states 1 and 2"),
        DM = Splitting("dM", "M2 - M1"),
        M1 = Mass("M1", "the mass of state 1"),
        M2 = Mass("M2", "the mass of state 2"),
        DM3 = Splitting("dM3", "M3 - M"),
        M3 = Mass("M3", "the mass of state 3");

    public static readonly ChoiceKey Ordering = Add(
        new ChoiceKey("ordering", "the mass ordering of the active neutrinos", null, "normal|NO|NH", "inverted|IO|IH")
    );

    public static readonly NumberKey ReZ = RealPart("z"),
        ImZ = ImaginaryPart("z"),
        U2 = Add(new NumberKey("U2", "the total mixing", 0, 1, ""));

    public static readonly ChoiceKey ImZSign = Add(
        new ChoiceKey("im_z_sign", "the sign of im_z where U2 fixes its size", "1", "1|+", "-1|-")
    );

    public static readonly NumberKey ReZ12 = RealPart("z12"),
        ImZ12 = ImaginaryPart("z12"),
        ReZ13 = RealPart("z13"),
        ImZ13 = ImaginaryPart("z13"),
        ReZ23 = RealPart("z23"),
        ImZ23 = ImaginaryPart("z23"),
        MLightest = Add(new NumberKey("m_lightest", "the lightest active mass", 0, 10, "eV")),
        Phi1 = Phase("phi1", "the Majorana phase"),
        Phi2 = Phase("phi2", "the second Majorana phase"),
        Delta = Phase("delta", "the Dirac phase");

    public static readonly ChoiceKey Data = Add(
        new ChoiceKey("oscillation_data", "the set of oscillation data", "nufit-6.1", OscillationData.Names)
    );

    public static readonly NumberKey Theta12 = MixingAngle("theta12"),
        Theta13 = MixingAngle("theta13"),
        Theta23 = MixingAngle("theta23"),
        Solar = Add(new NumberKey("dm21_sq", "the solar splitting", 0, 1, "eV^2")),
        Atmospheric = Add(new NumberKey("dm3l_sq", "the atmospheric splitting", -1, 1, "eV^2")),
        Vev = Add(
            new NumberKey(
                "vev",
                "the Higgs expectation value in the Casas-Ibarra formula",
                240,
                250,
                "GeV",
                Numbers.Exact(SterileModel.Vev)
            )
        );

    public static readonly string[] FlavourNames = ["e", "mu", "tau"];

    /// <summary>h_1e to h_3tau, state by state.</summary>
    public static readonly CouplingKey[] Couplings = CouplingKeys();

    public static readonly Key[] TwoStateAngles = [ReZ, ImZ, U2, ImZSign];
    public static readonly Key[] ThreeStateAngles = [ReZ12, ImZ12, ReZ13, ImZ13, ReZ23, ImZ23, MLightest, Phi2];

    /// <summary>All that explicit couplings replace.</summary>
    public static readonly Key[] CasasIbarra = [.. Listed[Ordering.Index..Couplings[0].Index]];

    public static readonly Key[] Settings = [.. SettingKeys.All.Select(Add)];

    /// <summary>Pairs of ways to say the same thing. A card takes keys from one side only.</summary>
    private static readonly (Key[] One, Key[] Other)[] Alternatives =
    [
        ([M, DM], [M1, M2]),
        ([DM3], [M3]),
        ([ImZ], [U2, ImZSign]),
        (TwoStateAngles, ThreeStateAngles),
        (CasasIbarra, Couplings),
    ];

    private static readonly Key[][] Rivals = FindRivals();

    public static IReadOnlyList<Key> All => Listed;

    public static Key[] AlternativesTo(Key key) => Rivals[key.Index];

    /// <summary>Letter case does not matter.</summary>
    public static Key? Find(string name)
    {
        foreach (Key key in Listed)
        {
            if (key.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return key;
            }
        }

        return null;
    }

    public static Key Named(string name) =>
        Find(name.Trim())
        ?? throw new InputException(
            $"unknown key '{InputException.Show(name)}'. Did you mean '{Spelling.Nearest(name).Name}'? 'hotnu keys' lists all keys."
        );

    private static T Add<T>(T key)
        where T : Key
    {
        key.Index = Listed.Count;
        Listed.Add(key);
        return key;
    }

    private static Key[][] FindRivals()
    {
        var rivals = new Key[Listed.Count][];
        Array.Fill(rivals, []);
        foreach ((Key[] one, Key[] other) in Alternatives)
        {
            Array.ForEach(one, key => rivals[key.Index] = [.. rivals[key.Index], .. other]);
            Array.ForEach(other, key => rivals[key.Index] = [.. rivals[key.Index], .. one]);
        }

        return rivals;
    }

    private static CouplingKey[] CouplingKeys()
    {
        var keys = new CouplingKey[3 * SterileModel.Flavours];
        for (int i = 0; i < keys.Length; i++)
        {
            keys[i] = Add(
                new CouplingKey($"h_{(char)('1' + i / SterileModel.Flavours)}{FlavourNames[i % SterileModel.Flavours]}")
            );
        }

        return keys;
    }

    private static NumberKey Mass(string name, string meaning) =>
        Add(new NumberKey(name, meaning, LightestMass, HeaviestMass, "GeV"));

    private static NumberKey Splitting(string name, string meaning) =>
        Add(new NumberKey(name, meaning, -HeaviestMass, HeaviestMass, "GeV"));

    private static NumberKey Phase(string name, string meaning) =>
        Add(new NumberKey(name, meaning, -LargestPhase, LargestPhase, "radians"));

    private static NumberKey RealPart(string angle) =>
        Phase("re_" + angle, "the real part of the Casas-Ibarra angle " + angle);

    private static NumberKey ImaginaryPart(string angle) =>
        Add(
            new NumberKey(
                "im_" + angle,
                "the imaginary part of the Casas-Ibarra angle " + angle,
                -LargestImaginaryPart,
                LargestImaginaryPart,
                "radians"
            )
        );

    private static NumberKey MixingAngle(string name) =>
        Add(new NumberKey(name, "a mixing angle of the active neutrinos", 0, Math.PI / 2, "radians"));
}
