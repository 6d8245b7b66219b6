using HotNu.Numerics;
using HotNu.Plasma;
using static HotNu.Rates.SoftScattering;

namespace HotNu.Rates;

/// <summary>
/// The matrix Γ(y) between the pairs ν h, ν G⁰ and e G⁺, at one transverse distance y. See docs/rates.md,
/// "Three channels". The symmetric phase has only Γ₁₁. Units: T = 1.
/// </summary>
/// <param name="YSq">y².</param>
/// <param name="Neutral">Γ₁₁ = Γ₂₂.</param>
/// <param name="Charged">Γ₃₃.</param>
/// <param name="ByZ">Γ₁₂.</param>
/// <param name="ByW">Γ₁₃ = Γ₂₃.</param>
internal readonly record struct ChannelWidths(double YSq, double Neutral, double Charged, double ByZ, double ByW)
{
    /// <summary>The nodes in ln y.</summary>
    public static Axis LogY { get; } = new(-22, 10, 1601);

    /// <summary>About the largest eigenvalue.</summary>
    public double Norm => Math.Max(Neutral + Math.Abs(ByZ), Charged) + Math.Abs(ByW);

    public static ChannelWidths[] AtNodes(ThermalMasses masses)
    {
        Func<double, ChannelWidths> at = masses.IsBroken
            ? Broken(masses)
            : ySq => new(ySq, Width(masses, ySq), 0, 0, 0);
        return [.. Enumerable.Range(0, LogY.Count).Select(node => at(Math.Exp(2 * LogY[node])))];
    }

    private static Func<double, ChannelWidths> Broken(ThermalMasses masses)
    {
        (double g1Sq, double g2Sq) = (masses.Couplings.G1Sq, masses.Couplings.G2Sq);
        (double g1, double g2) = (Math.Sqrt(g1Sq), Math.Sqrt(g2Sq));
        (double w0, double z0) = (ActiveNeutrino.WidthFromW(masses), ActiveNeutrino.WidthFromZ(masses));
        var neutral = new NeutralBosons(masses);
        return ySq =>
        {
            (double heavy, double light) = (W(neutral.HeavySq * ySq), W(neutral.LightSq * ySq));
            double magneticZ = W(masses.ZSq * ySq);

            // C(c) for c = (g₂, hypercharge): the screened electric exchange, less the magnetic one.
            double NeutralExchange(double hypercharge)
            {
                (double onHeavy, double onLight) = neutral.Projections(g2, hypercharge);
                double alongZ = g2Sq - g1 * hypercharge;
                double onZ = alongZ * alongZ / (g1Sq + g2Sq);
                return (onHeavy * heavy + onLight * light - onZ * magneticZ) / (8 * Math.PI);
            }

            double screenedWSq = masses.WSq + masses.Debye2Sq;
            double chargedExchange = g2Sq * (W(screenedWSq * ySq) - W(masses.WSq * ySq)) / (8 * Math.PI);
            return new(
                ySq,
                Neutral: 2 * w0 + z0,
                Charged: 2 * w0 + NeutralExchange(g1),
                ByZ: NeutralExchange(-g1) - z0,
                ByW: Math.Sqrt(2) * (chargedExchange - w0)
            );
        };
    }
}
