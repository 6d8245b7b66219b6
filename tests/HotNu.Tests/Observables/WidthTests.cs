using System.Runtime.Intrinsics;
using HotNu.Numerics;
using HotNu.Observables;

namespace HotNu.Tests.Observables;

public class WidthTests
{
    [Fact]
    public void WidthsMatchTheCheckValues()
    {
        foreach (ReferenceRow row in ReferenceFile.Rows("widths"))
        {
            DecayGroups widths = new UnitWidths(row["M"])[Array.IndexOf(Keys.FlavourNames, row.Text("flavour"))];
            void Check(string name, double value) =>
                Expect.Close(row[name], value, 1e-4, what: $"{name} at {row["M"]} GeV, {row.Text("flavour")}:");

            Check("width", widths.Total);
            Check("invisible", widths.Invisible);
            Check("leptonic", widths.Leptonic);
            Check("nu_hadrons", widths.NeutrinoHadrons);
            Check("l_hadrons", widths.LeptonHadrons);
        }
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.06)]
    [InlineData(0.4)]
    [InlineData(0.9)]
    public void OneMassiveProductGivesThePhaseSpaceOfMuonDecay(double x)
    {
        double y = x * x;
        double known = 1 - 8 * y + 8 * y * y * y - y * y * y * y - 12 * y * y * Math.Log(y);
        Expect.Close(known, PhaseSpace.I(x, 0, 0), 2e-5);
        Expect.Close(known, PhaseSpace.I(0, 0, x), 2e-5);
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(0.0999)]
    [InlineData(0.1001)]
    [InlineData(0.98)]
    [InlineData(1.55)]
    public void ThePropagatorIsItsIntegral(double r)
    {
        const double G = 0.026;
        double Integrand(double y) =>
            2 * (1 - y) * (1 - y) * (1 + 2 * y) * (1 + G * G) / (Math.Pow(1 - r * y, 2) + G * G);
        double integral = Quadrature.Integrate(y => Vector512.Create(Integrand(y)), 0, 1, 1e-12, 1 / r)[0];
        Expect.Close(integral, PhaseSpace.Propagator(r, G), 1e-9);
    }

    [Fact]
    public void TwoBodyWidthsJoinTheOthersAndTendToTheSymmetricPhase()
    {
        Assert.InRange(new UnitWidths(100.0001)[0].Total / new UnitWidths(100)[0].Total, 0.96, 0.98);

        const double Mass = 1e5;
        DecayGroups heavy = new UnitWidths(Mass)[1];
        double couplingSq = 2 * Mass * Mass / (246.22 * 246.22);
        Expect.Close(couplingSq * Mass / (8 * Math.PI), heavy.Total, 1e-4);
        Expect.Close(0.5, heavy.W / heavy.Total, 1e-5);
        Expect.Close(0.25, heavy.Higgs / heavy.Total, 1e-5);
    }

    [Theory]
    [InlineData(0, 0.139, 0.142)]
    [InlineData(1, 0.244, 0.248)]
    [InlineData(2, 0.547, 0.549)]
    public void MesonsTightenNucleosynthesisFromTheirThreshold(int flavour, double below, double above)
    {
        double Longest(double mass) => Nucleosynthesis.LongestLifetime(mass, new UnitWidths(mass)[flavour]);
        Assert.Equal((0.06, 0.02), (Longest(below), Longest(above)));
        Expect.Close(Math.Sqrt(2.5 * 0.44), Longest(Math.Sqrt(0.01 * 0.02)), 1e-12);
    }
}
