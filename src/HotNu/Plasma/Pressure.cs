using MathNet.Numerics.LinearAlgebra;

namespace HotNu.Plasma;

/// <summary>
/// One number for each charge of the plasma: the charges of a particle, their densities, or their potentials.
/// Right-handed electrons count in L_e, and in R as well. Lepton doublets have the hypercharge −½.
/// </summary>
internal readonly record struct Charges(
    double LeptonE = 0,
    double LeptonMu = 0,
    double LeptonTau = 0,
    double Baryon = 0,
    double RightElectron = 0,
    double Hypercharge = 0,
    double Isospin = 0
)
{
    public const int Count = 7;

    public static Charges OfLepton(int flavour) =>
        new(LeptonE: flavour == 0 ? 1 : 0, LeptonMu: flavour == 1 ? 1 : 0, LeptonTau: flavour == 2 ? 1 : 0);

    public static Charges From(Vector<double> v) => new(v[0], v[1], v[2], v[3], v[4], v[5], v[6]);

    public double[] ToArray() => [LeptonE, LeptonMu, LeptonTau, Baryon, RightElectron, Hypercharge, Isospin];
}

/// <summary>
/// The pressure to second order in the chemical potentials, with T = 1. A particle has μ = Σ charge · μ_charge, and
/// <code>
/// 2p = Σ q χ_F μ²/6 + ⅔ χ_B(m_W) μ_3² + χ_B(m_W) μ_Q²/3 + [χ_B(m_Z)/6 + χ_B(m_H)/6 + v²] μ_Z²
/// </code>
/// with a sum over Weyl fermions and colours, μ_Z = (μ_Y − μ_3)/2 and μ_Q = (μ_Y + μ_3)/2. See docs/physics.md.
/// </summary>
internal sealed class Pressure
{
    private static readonly Charges OfW = new(Isospin: 1);
    private static readonly Charges OfChargedScalar = new(Hypercharge: 0.5, Isospin: 0.5);
    private static readonly Charges OfNeutralScalar = new(Hypercharge: 0.5, Isospin: -0.5);

    /// <summary>∂²p/∂μ_i ∂μ_j.</summary>
    private readonly double[,] hessian = new double[Charges.Count, Charges.Count];
    private readonly Matrix<double> inverse;

    /// <param name="masses">The plasma. In the symmetric phase all four scalars have the mass m₀.</param>
    /// <param name="quarkFactor">q, the correction from QCD.</param>
    /// <param name="vevSq">The v² of the last term.</param>
    public Pressure(ThermalMasses masses, double quarkFactor, double vevSq)
    {
        for (int flavour = 0; flavour < Generation.All.Count; flavour++)
        {
            (Fermion lepton, Fermion up, Fermion down) = Generation.All[flavour];
            Charges leptonNumber = Charges.OfLepton(flavour);
            Add(leptonNumber with { Hypercharge = -0.5, Isospin = 0.5 }, 1.0 / 6);
            AddDirac(lepton, leptonNumber, rightElectron: flavour == 0, masses, 1);
            AddDirac(up, new(Baryon: 1.0 / 3), rightElectron: false, masses, quarkFactor);
            AddDirac(down, new(Baryon: 1.0 / 3), rightElectron: false, masses, quarkFactor);
        }

        static double ChiB(double massSq) => Statistics.ChiB(Math.Sqrt(massSq));
        bool broken = masses.VevSq > 0;
        double higgs = ChiB(masses.BareHiggsSq);
        double chargedGoldstone = broken ? ChiB(masses.WSq) : higgs;
        double neutralGoldstone = broken ? ChiB(masses.ZSq) : higgs;
        Add(OfW, 2.0 / 3 * ChiB(masses.WSq));
        Add(OfChargedScalar, chargedGoldstone / 3);
        Add(OfNeutralScalar, neutralGoldstone / 6 + higgs / 6 + vevSq);
        inverse = CreateMatrix.DenseOfArray(hessian).Inverse();
    }

    /// <summary>At a temperature in GeV.</summary>
    public static Pressure At(double temperature)
    {
        var masses = ThermalMasses.At(temperature);
        return new(masses, 1 - masses.Couplings.G3Sq / (2 * Math.PI * Math.PI), masses.VevSq);
    }

    /// <summary>Solves ∂p/∂μ = n, where the plasma has no hypercharge and no isospin, for s/T³ = 1.</summary>
    public Charges ChemicalPotentials(in Yields y)
    {
        var densities = new Charges(y.Lepton(0), y.Lepton(1), y.Lepton(2), y.Baryon, y.RightElectron);
        return Charges.From(inverse * CreateVector.Dense(densities.ToArray()));
    }

    public Susceptibilities Susceptibilities() =>
        Plasma.Susceptibilities.Of(yields =>
        {
            Charges μ = ChemicalPotentials(yields);
            double bPlusL = (μ.Baryon + (μ.LeptonE + μ.LeptonMu + μ.LeptonTau) / 3) / 2;
            return new(μ.LeptonE, μ.LeptonMu, μ.LeptonTau, μ.Hypercharge, bPlusL, μ.RightElectron);
        });

    /// <summary>Both chiralities, with the electric charge T₃ + Y.</summary>
    private void AddDirac(Fermion fermion, Charges number, bool rightElectron, ThermalMasses masses, double factor)
    {
        double weight = factor * fermion.Colours * Statistics.ChiF(masses.FermionMass(fermion.Mass)) / 6;
        double isospin = Math.CopySign(0.5, fermion.Charge);
        Add(number with { Hypercharge = fermion.Charge - isospin, Isospin = isospin }, weight);
        Add(number with { Hypercharge = fermion.Charge, RightElectron = rightElectron ? 1 : 0 }, weight);
    }

    /// <summary>Adds weight · μ² to 2p, for a particle with these charges.</summary>
    private void Add(Charges particle, double weight)
    {
        double[] charges = particle.ToArray();
        for (int i = 0; i < Charges.Count; i++)
        {
            for (int j = 0; j < Charges.Count; j++)
            {
                hessian[i, j] += weight * charges[i] * charges[j];
            }
        }
    }
}
