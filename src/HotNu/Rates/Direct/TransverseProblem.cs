using System.Numerics;
using HotNu.Numerics;
using HotNu.Plasma;
using MathNet.Numerics;

namespace HotNu.Rates;

/// <summary>
/// The two-dimensional Schrödinger problem of LPM resummation at one temperature, in units of T:
/// d²ψ_l/d(ln y)² = (κ²y² + l²) ψ_l with κ² = m² − i b Γ(y), for the ψ₀ and ψ₁ that decay at large y.
/// </summary>
/// <remarks>
/// We integrate logarithmic derivatives, which are smooth even where ψ oscillates. With ' = d/d ln y,
/// w = ψ₀'/ψ₀ obeys w' = κ²y² − w², and u = (ψ₁'/ψ₁ + 1)/y² obeys u' = κ² − y²u². By the optical theorem
/// G = −b Im(1/w)/(2π) and F = b Im(u)/(2π) at y → 0, and nothing cancels in either.
/// </remarks>
internal sealed class TransverseProblem
{
    /// <summary>|κ|y at the WKB start. The Runge-Kutta step is stable up to about 17.</summary>
    private const double StartPhase = 9;

    /// <summary>The relative size of what is neglected below the last y.</summary>
    private const double Remainder = 1e-5;

    /// <summary>ln y. One Runge-Kutta step spans two nodes.</summary>
    private static readonly Axis LogY = new(-20, 14, 851);

    private static readonly double[] YSq = [.. Enumerable.Range(0, LogY.Count).Select(i => Math.Exp(2 * LogY[i]))];

    private readonly double[] width;

    public TransverseProblem(ThermalMasses masses)
    {
        (double g1Sq, double g2Sq, _, _, _) = masses.Couplings;
        width =
        [
            .. YSq.Select(ySq =>
                (g1Sq * W(Math.Sqrt(masses.Debye1Sq * ySq)) + 3 * g2Sq * W(Math.Sqrt(masses.Debye2Sq * ySq)))
                / (8 * Math.PI)
            ),
        ];
    }

    /// <summary>The limit Γ → 0, which is the collinear Born approximation.</summary>
    public static (double G, double F) ZeroWidth(double b, double mSq) =>
        mSq < 0 ? (Math.Abs(b) / 4, -mSq * Math.Abs(b) / 4) : (0, 0);

    /// <summary>G = Im g(0) and F = Im ∇·f(0).</summary>
    public (double G, double F) Solve(double b, double mSq)
    {
        int i = StartNode(b, mSq);
        Complex w = Wkb(b, mSq, i, 0),
            u = (Wkb(b, mSq, i, 1) + 1) / YSq[i];
        double h = -2 * LogY.Spacing;
        for (; i >= 2 && !Settled(b, u, i); i -= 2)
        {
            Complex κ0 = KappaSq(b, mSq, i),
                κ1 = KappaSq(b, mSq, i - 1),
                κ2 = KappaSq(b, mSq, i - 2);
            double y0 = YSq[i],
                y1 = YSq[i - 1],
                y2 = YSq[i - 2];
            Complex w1 = κ0 * y0 - w * w,
                u1 = κ0 - y0 * (u * u);
            Complex w2 = κ1 * y1 - Square(w + h / 2 * w1),
                u2 = κ1 - y1 * Square(u + h / 2 * u1);
            Complex w3 = κ1 * y1 - Square(w + h / 2 * w2),
                u3 = κ1 - y1 * Square(u + h / 2 * u2);
            Complex w4 = κ2 * y2 - Square(w + h * w3),
                u4 = κ2 - y2 * Square(u + h * u3);
            w += h / 6 * (w1 + 2 * (w2 + w3) + w4);
            u += h / 6 * (u1 + 2 * (u2 + u3) + u4);
        }

        return (-b * (1 / w).Imaginary / (2 * Math.PI), b * u.Imaginary / (2 * Math.PI));
    }

    /// <summary>ln(x/2) + γ_E + K₀(x), from its series where the three terms cancel.</summary>
    private static double W(double x)
    {
        double log = Math.Log(x / 2) + Constants.EulerMascheroni,
            q = x * x / 4;
        return x < 0.1
            ? q * (1 - log) + q * q / 4 * (1.5 - log) + q * q * q / 36 * (11.0 / 6 - log)
            : log + SpecialFunctions.BesselK0(x);
    }

    private static Complex Square(Complex z) =>
        new(z.Real * z.Real - z.Imaginary * z.Imaginary, 2 * z.Real * z.Imaginary);

    private Complex KappaSq(double b, double mSq, int node) => new(mSq, -b * width[node]);

    private bool Settled(double b, Complex u, int node) =>
        YSq[node] * (Math.Abs(u.Real) + Math.Abs(u.Imaginary)) < Remainder
        && Math.Abs(b) * width[node] <= Remainder * Math.Abs(u.Imaginary);

    private int StartNode(double b, double mSq)
    {
        int low = 2,
            high = LogY.Count - 2;
        while (high - low > 1)
        {
            int middle = (low + high) / 2;
            bool beyond = (Math.Abs(mSq) + Math.Abs(b) * width[middle]) * YSq[middle] > StartPhase * StartPhase;
            (low, high) = beyond ? (low, middle) : (middle, high);
        }

        return high;
    }

    /// <summary>ψ_l'/ψ_l to second order in the WKB expansion.</summary>
    private Complex Wkb(double b, double mSq, int node, int l)
    {
        Complex At(int i) => KappaSq(b, mSq, i) * YSq[i] + l * l;
        Complex below = At(node - 1),
            f = At(node),
            above = At(node + 1),
            root = Complex.Sqrt(f);
        double h = LogY.Spacing;
        Complex g = (above - below) / (4 * h * f);
        Complex slopeOfG = (above - 2 * f + below) / (2 * h * h * f) - 2 * g * g;
        return -root - g / 2 + (g * g / 4 - slopeOfG / 2) / (2 * root);
    }
}
