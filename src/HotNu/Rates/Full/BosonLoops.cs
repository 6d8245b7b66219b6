using HotNu.Plasma;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Rates;

/// <summary>
/// The real parts of the self-energies at one loop: b_σ of the active neutrino, and the scalars' term of Π.
/// See docs/rates.md, "Mixing and the Hamiltonian". Units: T = 1.
/// </summary>
internal sealed class BosonLoops(Func<Ingredient, IngredientValues> open)
{
    /// <summary>The scalars' term takes no smaller m than this. Π_keep would grow as ln m.</summary>
    public const double LightestMass = 1e-3;

    private IngredientValues? symmetric;
    private BrokenLoops? broken;
    private ThermalMasses masses;
    private double mass;

    public void Select(in ThermalMasses masses, double mass)
    {
        (this.masses, this.mass) = (masses, mass);
        double scalarsMass = Math.Max(mass, LightestMass);
        if (!masses.IsBroken)
        {
            (symmetric ??= open(Ingredients.SymmetricLoop)).Select(scalarsMass);
            return;
        }

        broken ??= new(open);
        Select(broken.W, mass, masses.WSq);
        Select(broken.Z, mass, masses.ZSq);
        Select(broken.Higgs, scalarsMass, masses.Higgs.MassSq);
        if (mass < LightestMass)
        {
            Select(broken.ChargedGoldstone, scalarsMass, masses.WSq);
            Select(broken.NeutralGoldstone, scalarsMass, masses.ZSq);
        }
    }

    public LoopTerms At(in WideModes modes, in WideMomenta k)
    {
        WideHelicities scalars;
        WideHelicities b = default;
        if (masses.IsBroken)
        {
            (WideHelicities atW, WideHelicities atZ) = (P(broken!.W, k), P(broken.Z, k));
            b = 2 * masses.SumOverGaugeBosons(atW, atZ);
            if (mass < LightestMass)
            {
                (atW, atZ) = (P(broken.ChargedGoldstone, k), P(broken.NeutralGoldstone, k));
            }

            scalars = masses.SumOverScalars(atW, atZ, P(broken.Higgs, k));
        }
        else
        {
            scalars = P(symmetric!, k);
        }

        Wide sum = mass < LightestMass ? new WideModes(modes.K, LightestMass).Sum : modes.Sum;
        return new(b, PiFlip: -2 * scalars.Plus * sum, PiKeep: -2 * scalars.Minus / sum);
    }

    private static void Select(IngredientValues loop, double mass, double bosonSq) =>
        loop.Select(Math.Sqrt(mass * mass + bosonSq), Math.Min(mass / Math.Sqrt(bosonSq), FullGrid.LargestLoopRatio));

    private static WideHelicities P(IngredientValues loop, in WideMomenta k)
    {
        loop.At(k, out WideQuantities values);
        return values.Helicities();
    }

    private sealed class BrokenLoops(Func<Ingredient, IngredientValues> open)
    {
        public IngredientValues W { get; } = open(Ingredients.BrokenLoop);

        public IngredientValues Z { get; } = open(Ingredients.BrokenLoop);

        public IngredientValues Higgs { get; } = open(Ingredients.BrokenLoop);

        public IngredientValues ChargedGoldstone { get; } = open(Ingredients.BrokenLoop);

        public IngredientValues NeutralGoldstone { get; } = open(Ingredients.BrokenLoop);
    }
}

/// <param name="B">b_σ = Σ_V 2 c_V P_σ(m_V).</param>
/// <param name="PiFlip">−2 (ω + k) Σ_i e_i² P₊(m_i).</param>
/// <param name="PiKeep">−2/(ω + k) Σ_i e_i² P₋(m_i).</param>
internal readonly record struct LoopTerms(WideHelicities B, Wide PiFlip, Wide PiKeep);
