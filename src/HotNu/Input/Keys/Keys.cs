using HotNu.Model;
using HotNu.Rates;

namespace HotNu.Input;

/// <summary>The keys of a model, and the list of all keys of cards, arguments, table columns and Python.</summary>
internal static class Keys
{
    /// <summary>In GeV.</summary>
    public const double LightestMass = 0.01,
        HeaviestMass = TableGrid.HeaviestMass;

    private const double LargestPhase = 1000,
        LargestImaginaryPart = 30;

    public static readonly string[] FlavourNames = ["e", "mu", "tau"];

    public static readonly NumberKey M = Mass("M", "the mean mass of states 1 and 2"),
        DM = Splitting("dM", "M2 - M1"),
        M1 = Mass("M1", "the mass of state 1"),
        M2 = Mass("M2", "the mass of state 2"),
        DM3 = Splitting("dM3", "M3 - M"),
        M3 = Mass("M3", "the mass of state 3");

    public static readonly ChoiceKey Ordering =
            new("ordering", "the mass ordering of the active neutrinos", null, "normal|NO|NH", "inverted|IO|IH"),
        ImZSign = new("im_z_sign", "the sign of im_z where U2 fixes its size", "1", "1|+", "-1|-"),
        Data = new("oscillation_data", "the set of oscillation data", "nufit-6.1", OscillationData.Names);

    public static readonly NumberKey ReZ = RealPart("z"),
        ImZ = ImaginaryPart("z"),
        U2 = new("U2", "the total mixing", 0, 1, ""),
        ReZ12 = RealPart("z12"),
        ImZ12 = ImaginaryPart("z12"),
        ReZ13 = RealPart("z13"),
        ImZ13 = ImaginaryPart("z13"),
        ReZ23 = RealPart("z23"),
        ImZ23 = ImaginaryPart("z23"),
        MLightest = new("m_lightest", "the lightest active mass", 0, 10, "eV"),
        Phi1 = Phase("phi1", "the Majorana phase"),
        Phi2 = Phase("phi2", "the second Majorana phase"),
        Delta = Phase("delta", "the Dirac phase"),
        Theta12 = MixingAngle("theta12"),
        Theta13 = MixingAngle("theta13"),
        Theta23 = MixingAngle("theta23"),
        Solar = new("dm21_sq", "the solar splitting", 0, 1, "eV^2"),
        Atmospheric = new("dm3l_sq", "the atmospheric splitting", -1, 1, "eV^2"),
        Vev =
            new(
                "vev",
                "the Higgs expectation value in the Casas-Ibarra formula",
                240,
                250,
                "GeV",
                Numbers.Exact(SterileModel.Vev)
            );

    /// <summary>h_1e to h_3tau, state by state.</summary>
    public static readonly CouplingKey[] Couplings =
    [
        .. "123".SelectMany(state => FlavourNames.Select(flavour => new CouplingKey($"h_{state}{flavour}"))),
    ];

    /// <summary>The mixings that a search is to meet. There they also go by the names of the mixings.</summary>
    public static readonly NumberKey TargetU2 = Condition("U2");

    public static readonly NumberKey[] TargetFlavours = [.. FlavourNames.Select(name => Condition("U2_" + name))];
    public static readonly NumberKey[] Conditions = [TargetU2, .. TargetFlavours];

    public static readonly NumberKey[] Masses = [M, DM, M1, M2, DM3, M3];
    public static readonly Key[] TwoStateAngles = [ReZ, ImZ, U2, ImZSign];
    public static readonly Key[] ThreeStateAngles = [ReZ12, ImZ12, ReZ13, ImZ13, ReZ23, ImZ23, MLightest, Phi2];

    /// <summary>The single values that a set of oscillation data holds.</summary>
    public static readonly Key[] Oscillations = [Theta12, Theta13, Theta23, Solar, Atmospheric];

    /// <summary>All that explicit couplings replace.</summary>
    public static readonly Key[] CasasIbarra =
    [
        Ordering,
        .. TwoStateAngles,
        .. ThreeStateAngles.Except([Phi2]),
        Phi1,
        Phi2,
        Delta,
        Data,
        .. Oscillations,
        Vev,
    ];

    /// <summary>The keys that are no part of the model. Each class that declares some is listed here.</summary>
    public static readonly Key[] Settings = [.. SettingKeys.All, .. ObservableKeys.All];

    /// <summary>In the order of the output.</summary>
    public static readonly IReadOnlyList<Key> All =
    [
        .. Conditions,
        .. Masses,
        .. CasasIbarra,
        .. Couplings,
        .. Settings,
    ];

    /// <summary>Pairs of ways to say the same thing. A card takes keys from one side only.</summary>
    private static readonly (Key[] One, Key[] Other)[] Alternatives =
    [
        ([M, DM], [M1, M2]),
        ([DM3], [M3]),
        ([ImZ], [U2, ImZSign]),
        (TwoStateAngles, ThreeStateAngles),
        (CasasIbarra, Couplings),
    ];

    private static readonly Dictionary<Key, Key[]> Rivals = All.ToDictionary(key => key, FindRivals);

    private static readonly Dictionary<string, Key> ByName = All.ToDictionary(
        key => key.Name,
        StringComparer.OrdinalIgnoreCase
    );

    public static Key[] AlternativesTo(Key key) => Rivals[key];

    /// <summary>h_Ia, with states and flavours counted from 0.</summary>
    public static CouplingKey Coupling(int state, int flavour) => Couplings[SterileModel.Flavours * state + flavour];

    public static IEnumerable<CouplingKey> CouplingsOf(int state) =>
        FlavourNames.Select((_, flavour) => Coupling(state, flavour));

    /// <summary>Letter case does not matter.</summary>
    public static Key? Find(string name) => ByName.GetValueOrDefault(name);

    private static Key[] FindRivals(Key key) =>
        [
            .. Alternatives.Where(pair => pair.One.Contains(key)).SelectMany(pair => pair.Other),
            .. Alternatives.Where(pair => pair.Other.Contains(key)).SelectMany(pair => pair.One),
        ];

    private static NumberKey Mass(string name, string meaning) => new(name, meaning, LightestMass, HeaviestMass, "GeV");

    private static NumberKey Splitting(string name, string meaning) =>
        new(name, meaning, -HeaviestMass, HeaviestMass, "GeV");

    private static NumberKey Phase(string name, string meaning) =>
        new(name, meaning, -LargestPhase, LargestPhase, "radians");

    private static NumberKey RealPart(string angle) =>
        Phase("re_" + angle, "the real part of the Casas-Ibarra angle " + angle);

    private static NumberKey ImaginaryPart(string angle)
    {
        string meaning = "the imaginary part of the Casas-Ibarra angle " + angle;
        return new("im_" + angle, meaning, -LargestImaginaryPart, LargestImaginaryPart, "radians");
    }

    private static NumberKey MixingAngle(string name) =>
        new(name, "a mixing angle of the active neutrinos", 0, Math.PI / 2, "radians");

    private static NumberKey Condition(string mixing) =>
        new("target_" + mixing, $"the {mixing} that 'search' is to meet, where it may be written {mixing}", 0, 1, "");
}
