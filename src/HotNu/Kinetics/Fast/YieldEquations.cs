using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using HotNu.Model;
using HotNu.Numerics;
using HotNu.Numerics.Matrices;
using HotNu.Numerics.Simd;
using HotNu.Physics;
using HotNu.Plasma;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// The Radau stages of the yields, once the modes are eliminated: linear equations for their changes since the start
/// of the step. The first two are eqs. (2.17) to (2.20), and the third is arXiv:1902.07220's.
/// <code>
/// (Y_a − Y_B/3)' = force_a
/// Y_B'           = F_diff/2 = −sphalerons · μ̃_{B+L}
/// Y_R'           = −yukawa · μ_R
/// </code>
/// </summary>
/// <remarks>The unknowns are the paper's four yields at each stage, and then Y_R at each stage.</remarks>
[SkipLocalsInit]
internal sealed unsafe class YieldEquations
{
    private const int Stages = Radau.Stages;
    private const int PaperYields = 4;
    private const int BaryonIndex = SterileModel.Flavours;
    private const int FirstRightElectron = Stages * PaperYields;

    private readonly AlignedArray<Equation> equations = new(FirstRightElectron + Stages);

    private InlineArray3<PlasmaSample> plasma;

    private PhysicsParts physics = null!;

    private double kinematicMass;

    public void Start(Scenario scenario) => (physics, kinematicMass) = (scenario.Physics, scenario.KinematicMass);

    /// <summary>Moves to the stages of a step. The plasma there is computed, unless it is known.</summary>
    public void MoveTo(ReadOnlySpan<Stage> stages, ReadOnlySpan<PlasmaSample> known)
    {
        known.CopyTo(plasma);
        for (int i = known.Length; i < Stages; i++)
        {
            plasma[i].Set(physics, stages[i].Expansion);
        }
    }

    /// <summary>The potentials at a stage of that step.</summary>
    public Potentials PotentialsAt(int stage, in Expansion expansion, in Yields yields) =>
        plasma[stage].Susceptibilities.For(expansion.Entropy * yields);

    /// <summary>
    /// Returns the change of the yields over the step, and writes that of the potentials at the stages.
    /// </summary>
    public Yields Solve(ReadOnlySpan<Stage> stages, in Yields start, Force* forces, ByPotential* potentialChanges)
    {
        bool withRightElectrons = physics.Susceptibilities.TracksRightElectrons;
        for (int i = 0; i < Stages; i++)
        {
            double forceFactor = physics.HasMasslessForce
                ? 1 / EquilibriumDensity.Share(physics.Density, kinematicMass / stages[i].Expansion.T)
                : 1;
            for (int a = 0; a < SterileModel.Flavours; a++)
            {
                LeptonEquation(stages, i, a, forces + i * SterileModel.Flavours + a, forceFactor);
            }

            (Expansion expansion, double dx) = stages[i];
            double sphalerons = dx * plasma[i].Sphalerons / 2;
            Yields baryonRate = sphalerons * expansion.Entropy * plasma[i].Susceptibilities.BPlusL;
            Relaxation(i, i * PaperYields + BaryonIndex, PaperYields, baryonRate, start);
            if (withRightElectrons)
            {
                double yukawa = dx * plasma[i].Yukawa;
                Yields electronRate = yukawa * expansion.Entropy * plasma[i].Susceptibilities.RightElectron;
                Relaxation(i, FirstRightElectron + i, 1, electronRate, start);
            }
        }

        double* unknowns = stackalloc double[FirstRightElectron + Stages];
        SmallSystem.Solve(equations.Pointer, FirstRightElectron + (withRightElectrons ? Stages : 0), unknowns);
        Yields change = default;
        for (int i = 0; i < Stages; i++)
        {
            double rightElectron = withRightElectrons ? unknowns[FirstRightElectron + i] : 0;
            change = Yields.From(Vector256.Load(unknowns + i * PaperYields), rightElectron);
            Potentials μ = PotentialsAt(i, stages[i].Expansion, change);
            potentialChanges[i] = new(μ.E, μ.Mu, μ.Tau, μ.Hypercharge);
        }

        return change;
    }

    /// <summary>Σ_j W_ij ΔY_j − Σ_j (∂force/∂μ_j) Δμ_j = force.</summary>
    private void LeptonEquation(ReadOnlySpan<Stage> stages, int stage, int flavour, Force* force, double forceFactor)
    {
        Equation* equation = equations.Pointer + stage * PaperYields + flavour;
        Vector256<double> unit = Unit(flavour);
        for (int j = 0; j < Stages; j++)
        {
            ref readonly ByPotential by = ref force->Response[j];
            ref readonly Susceptibilities χ = ref plasma[j].Susceptibilities;
            Vector256<double> byPaperYields =
                by.E * χ.E.OfPaper
                + by.Mu * χ.Mu.OfPaper
                + by.Tau * χ.Tau.OfPaper
                + by.Hypercharge * χ.Hypercharge.OfPaper;
            double byRightElectron =
                by.E * χ.E.RightElectron
                + by.Mu * χ.Mu.RightElectron
                + by.Tau * χ.Tau.RightElectron
                + by.Hypercharge * χ.Hypercharge.RightElectron;
            double factor = forceFactor * stages[j].Expansion.Entropy;
            (*equation)[j] = Radau.W(stage, j) * unit - factor * byPaperYields;
            ((double*)equation)[FirstRightElectron + j] = -factor * byRightElectron;
        }

        ((double*)equation)[Equation.RightHandSide] = forceFactor * force->Value;
    }

    /// <summary>Σ_j W_ij Δy_j + rate·ΔY_i = −rate·Y, for a yield y that relaxes as y' = −rate·Y.</summary>
    /// <param name="stage">i.</param>
    /// <param name="unknown">The place of Δy_i.</param>
    /// <param name="stride">The distance from there to Δy at the next stage.</param>
    /// <param name="rate">The coefficient of each yield.</param>
    /// <param name="start">Y at the start of the step.</param>
    private void Relaxation(int stage, int unknown, int stride, in Yields rate, in Yields start)
    {
        Equation* equation = equations.Pointer + unknown;
        *equation = default;
        (*equation)[stage] = rate.OfPaper;
        var coefficients = (double*)equation;
        coefficients[FirstRightElectron + stage] = rate.RightElectron;
        coefficients[Equation.RightHandSide] = -Yields.Dot(rate, start);
        for (int j = 0; j < Stages; j++)
        {
            coefficients[unknown + (j - stage) * stride] += Radau.W(stage, j);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Unit(int index) =>
        Vector256.Equals(Vector256<long>.Indices, Vector256.Create((long)index)).AsDouble() & Vector256<double>.One;
}
