using System.Numerics;
using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;
using HotNu.Plasma;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Rates;

/// <summary>
/// The direct rates and the active neutrino's width from 100 GeV up, where the electron's serve all flavours.
/// See docs/rates.md, "Exact decays" and "The active neutrino". Units: T = 1.
/// </summary>
[SkipLocalsInit]
internal sealed class HotRates(Func<Ingredient, IngredientValues> open)
{
    private readonly IngredientValues massless = open(Ingredients.Massless);
    private readonly IngredientValues resummed = open(Ingredients.Resummed);
    private readonly IngredientValues scatterings = open(Ingredients.HotScatterings);

    /// <summary>The scalars that are lighter than the sterile neutrino.</summary>
    private readonly Boson[] products = new Boson[3];
    private int productCount;

    private ThermalMasses masses;
    private double exactShare;
    private double subtractedShare;
    private double softWidth;

    public void Select(double temperature, in ThermalMasses masses, double mass)
    {
        this.masses = masses;
        exactShare = FullRates.ExactShare(mass);
        productCount = 0;
        foreach (Boson scalar in masses.FlooredScalars(stackalloc Boson[3]))
        {
            if (scalar.MassSq < mass * mass)
            {
                products[productCount++] = scalar;
            }
        }

        if (exactShare == 1)
        {
            return;
        }

        subtractedShare = Ingredients.SubtractedShare(mass);
        massless.Select(temperature);
        resummed.Select(temperature, mass);
        if (masses.IsBroken)
        {
            softWidth = ActiveNeutrino.Width(masses);
            bool inTable = temperature <= FullGrid.HottestScattering;
            double wSq = inTable ? masses.WSq : ThermalMasses.At(FullGrid.HottestScattering).WSq;
            scatterings.Select(Math.Min(temperature, FullGrid.HottestScattering), mass / Math.Sqrt(wSq));
        }
    }

    public WideRates Direct(in WideModes modes)
    {
        WideRates exact = default;
        foreach (Boson scalar in products.AsSpan(0, productCount))
        {
            TwoBodyDecay.AddExact(modes, scalar, ref exact);
        }

        if (exactShare == 1)
        {
            return exact;
        }

        // X = X_massless + f [LPM(ω, m) − LPM(ω, 0)].
        var ω = new WideMomenta(modes.Energy);
        Wide inverseω = 1 / modes.Energy;
        massless.At(ω, out WideQuantities withoutMass);
        resummed.At(ω, out WideQuantities withMass);
        WideRates remainder = withoutMass.Coefficients(inverseω);
        WideRates lpm = withMass.Coefficients(inverseω);
        (Wide flipFactor, Wide keepFactor) = withoutMass.Factors();
        (WideChannel flip, WideChannel keep) = (flipFactor * lpm.Flip, keepFactor * lpm.Keep);
        if (productCount == 0)
        {
            return new(remainder.Flip + flip, remainder.Keep + keep);
        }

        WideRates collinear = default;
        foreach (Boson scalar in products.AsSpan(0, productCount))
        {
            TwoBodyDecay.AddCollinear(modes.Energy, modes.MassSq, scalar, ref collinear);
        }

        flip += subtractedShare * flipFactor * collinear.Flip;
        keep += subtractedShare * keepFactor * collinear.Keep;
        return new(
            WithExactDecay(remainder.Flip, flip, collinear.Flip, exact.Flip),
            WithExactDecay(remainder.Keep, keep, collinear.Keep, exact.Keep)
        );
    }

    /// <summary>Γ_σ = Σ_V 4 c_V J_σ(m_V) + (1 − w) X_σ, with X₊ = Γ_ν. Only in the broken phase.</summary>
    public WideHelicities ActiveWidth(in WideModes modes, in WideMomenta k)
    {
        WideHelicities decays =
            4 * masses.SumOverGaugeBosons(TwoBodyDecay.J(modes, masses.WSq), TwoBodyDecay.J(modes, masses.ZSq));
        if (exactShare == 1)
        {
            return decays;
        }

        scatterings.At(k, out WideQuantities timesVevSq);
        return decays + (1 - exactShare) * new WideHelicities(new(softWidth), timesVevSq[0] / masses.VevSq);
    }

    /// <summary>X ← X + (B − C) clamp(f LPM_Q/C_Q, 0, 1), and then X ← X + w (B − X).</summary>
    private WideChannel WithExactDecay(in WideChannel remainder, in WideChannel lpm, in WideChannel c, in WideChannel b)
    {
        // At a threshold C_Q vanishes, and may round to either side of zero.
        Wide share = Vector.Clamp(lpm.Q / Vector.Max(c.Q, new Wide(1e-200)), Wide.Zero, Wide.One);
        WideChannel x = remainder + lpm + share * (b - c);
        return x + new Wide(exactShare) * (b - x);
    }
}
