namespace HotNu.Observables;

/// <summary>
/// A number for each group of final states, a channel and its charge conjugate together. A state of up to 100 GeV has
/// the first four, which hold on-shell W and Z too. A heavier one has the last three.
/// </summary>
public readonly record struct DecayGroups
{
    /// <summary><c>invisible</c>: three neutrinos.</summary>
    public double Invisible { get; internal init; }

    /// <summary><c>leptonic</c>: a neutrino and two charged leptons.</summary>
    public double Leptonic { get; internal init; }

    /// <summary><c>nu_hadrons</c>: a neutrino and hadrons.</summary>
    public double NeutrinoHadrons { get; internal init; }

    /// <summary><c>l_hadrons</c>: a charged lepton and hadrons.</summary>
    public double LeptonHadrons { get; internal init; }

    /// <summary><c>W</c>: a charged lepton and a W boson.</summary>
    public double W { get; internal init; }

    /// <summary><c>Z</c>: a neutrino and a Z boson.</summary>
    public double Z { get; internal init; }

    /// <summary><c>H</c>: a neutrino and a Higgs boson.</summary>
    public double Higgs { get; internal init; }

    internal double Total => Invisible + Leptonic + NeutrinoHadrons + LeptonHadrons + W + Z + Higgs;

    internal DecayGroups Times(double factor) => default(DecayGroups).Plus(factor, this);

    internal DecayGroups Plus(double factor, in DecayGroups other) =>
        new()
        {
            Invisible = Invisible + factor * other.Invisible,
            Leptonic = Leptonic + factor * other.Leptonic,
            NeutrinoHadrons = NeutrinoHadrons + factor * other.NeutrinoHadrons,
            LeptonHadrons = LeptonHadrons + factor * other.LeptonHadrons,
            W = W + factor * other.W,
            Z = Z + factor * other.Z,
            Higgs = Higgs + factor * other.Higgs,
        };
}
