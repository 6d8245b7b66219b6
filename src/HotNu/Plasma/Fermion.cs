namespace HotNu.Plasma;

/// <summary>A charged fermion of the Standard Model.</summary>
/// <param name="Mass">In the vacuum, in GeV. <see cref="ThermalMasses.FermionMass"/> gives it in the plasma.</param>
/// <param name="Charge">The electric charge.</param>
/// <param name="Colours">3 for a quark, and else 1.</param>
internal readonly record struct Fermion(double Mass, double Charge, int Colours);

/// <summary>The charged fermions of one generation.</summary>
internal readonly record struct Generation(Fermion Lepton, Fermion Up, Fermion Down)
{
    /// <summary>In the order of the flavours e, μ and τ.</summary>
    public static IReadOnlyList<Generation> All { get; } =
    [Of(lepton: 0.000511, up: 0, down: 0), Of(0.10566, up: 1.27, down: 0.093), Of(1.777, up: 172, down: 4.18)];

    private static Generation Of(double lepton, double up, double down) =>
        new(new(lepton, -1, 1), new(up, 2.0 / 3, 3), new(down, -1.0 / 3, 3));
}
