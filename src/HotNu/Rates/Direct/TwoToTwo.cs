using HotNu.Numerics;
using HotNu.Plasma;

namespace HotNu.Rates;

/// <summary>2 ↔ 2 scatterings, hard and soft. They all flip helicity. Units: T = 1.</summary>
internal static class TwoToTwo
{
    public static RateCoefficients At(ThermalMasses masses, double k, HardScatterings hard)
    {
        double leptonSq = masses.LeptonSq;
        Dual occupation = HardScatterings.SoftLeptons(k) * (1 / (k * Math.PI * Math.PI));
        Dual soft = leptonSq / (8 * Math.PI * k) * Math.Log(1 + 4 * k * k / leptonSq) * occupation;
        Dual total = masses.Couplings.TopSq * hard.Top + masses.Couplings.GSq * hard.Gauge + soft;
        return new(total.Value, total.ByFirst, total.BySecond + SoftHiggs(masses, k), 0, 0, 0);
    }

    /// <summary>ΔS of eq. (A.13).</summary>
    private static double SoftHiggs(ThermalMasses masses, double k)
    {
        if (k * k <= masses.HiggsSq)
        {
            return 0;
        }

        double root = Math.Sqrt(k * k - masses.HiggsSq);
        return masses.Couplings.GSq
            / (4 * Math.Pow(4 * Math.PI, 3) * k)
            * (Math.PI * Math.PI / (k * k) - 1)
            * (Math.Log((root + k) / Math.Sqrt(masses.HiggsSq)) - root / k);
    }
}
