using HotNu.Rates;
using static HotNu.Plasma.Statistics;

namespace HotNu.Tests.Rates;

public class WideOccupationTests
{
    private static readonly double[] Energies = [.. Enumerable.Range(0, 1000).Select(i => 1e-3 * Math.Pow(1.0119, i))];

    [Fact]
    public void TheExponentialHasDoublePrecision() =>
        Assert.All(Energies, x => Expect.Close(Math.Exp(-x), WideMath.Exp(new(-x))[0], 1e-15));

    [Fact]
    public void TheLogarithmHasDoublePrecision()
    {
        foreach (double y in Energies.SelectMany(x => new[] { Math.Exp(-x), -Math.Exp(-x), x }))
        {
            // The second term restores what rounding takes from a small y.
            double sum = 1 + y;
            Expect.Close(Math.Log(sum) + (y - (sum - 1)) / sum, WideMath.LogOfOnePlus(new(y))[0], 1e-15);
        }
    }

    [Fact]
    public void LanesEqualTheScalarFunctions()
    {
        // The scalar functions have no more digits, as Math.NET cuts its series for e^x − 1 short.
        const double Share = 1e-6;
        foreach (double x in Energies)
        {
            (WideOccupation fermi, WideOccupation bose) = (WideOccupation.Fermi(new(x)), WideOccupation.Bose(new(x)));
            Expect.Close(NF(x), fermi.N[0], Share);
            Expect.Close(L1F(x), fermi.L1[0], Share);
            Expect.Close(L2F(x), fermi.L2[0], Share);
            Expect.Close(1 / (Math.Exp(x) - 1), bose.N[0], 1e-12);
            Expect.Close(L1B(x), bose.L1[0], Share);
            Expect.Close(L2B(x), bose.L2[0], Share);
        }
    }
}
