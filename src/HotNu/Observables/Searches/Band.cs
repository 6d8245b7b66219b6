namespace HotNu.Observables;

/// <summary>How a search sees a heavy state.</summary>
internal enum SearchKind
{
    /// <summary>As missing mass, whatever becomes of it.</summary>
    Peak,

    /// <summary>By its decay far behind a target.</summary>
    Dump,

    /// <summary>By its decay within a collider's detector.</summary>
    Displaced,

    /// <summary>By its decay where it was made.</summary>
    Prompt,
}

/// <summary>A band at one mass in GeV. An open band has an infinite upper edge.</summary>
internal readonly record struct BandEdges(double Mass, double Lower, double Upper);

/// <summary>Where one search excludes, or would see, a single state that mixes with one flavour.</summary>
/// <param name="IsLimit">Whether it is a result, and not the reach that is expected.</param>
/// <param name="Experiment">Its name.</param>
/// <param name="Flavour">0, 1 or 2 for e, μ or τ, and null for production in Z decays, which takes any.</param>
/// <param name="Kind">How it sees the state.</param>
/// <param name="IsDirac">Whether it was drawn for a Dirac state.</param>
/// <param name="Nodes">At least two, in the order of their masses.</param>
internal sealed record Band(
    bool IsLimit,
    string Experiment,
    int? Flavour,
    SearchKind Kind,
    bool IsDirac,
    BandEdges[] Nodes
)
{
    /// <summary>The mean mass of a pair may miss the end of a band by rounding.</summary>
    private const double Rounding = 1e-12;

    private readonly double lightest = Nodes[0].Mass * (1 - Rounding);
    private readonly double heaviest = Nodes[^1].Mass * (1 + Rounding);

    /// <summary>Interpolates log-log. Beyond its ends a band says nothing, and this is null.</summary>
    public BandEdges? At(double mass)
    {
        if (mass < lightest || mass > heaviest)
        {
            return null;
        }

        int next = 1;
        while (next < Nodes.Length - 1 && Nodes[next].Mass < mass)
        {
            next++;
        }

        (BandEdges left, BandEdges right) = (Nodes[next - 1], Nodes[next]);
        double share = Math.Log(mass / left.Mass) / Math.Log(right.Mass / left.Mass);
        if (share is < Rounding or > 1 - Rounding)
        {
            return (share < 0.5 ? left : right) with { Mass = mass };
        }

        double Between(double from, double to) =>
            double.IsFinite(from + to) ? from * Math.Pow(to / from, share) : double.PositiveInfinity;
        return new(mass, Between(left.Lower, right.Lower), Between(left.Upper, right.Upper));
    }
}
