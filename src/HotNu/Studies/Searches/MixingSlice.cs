using System.Numerics;
using HotNu.Input;
using HotNu.Kinetics;
using HotNu.Kinetics.Fast;
using HotNu.Model;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>
/// The two-state models of one mass, as a function of a mixing and of four coordinates: ln(dM/M), Re z, φ₁ and δ.
/// Im z follows from the mixing. Its other branch is the CP mirror image, which only turns the sign of Y_B.
/// </summary>
internal sealed class MixingSlice(Card card, int mixing)
{
    /// <summary>The range of ln(dM/M).</summary>
    public static readonly double LeastSplitting = Math.Log(1e-15),
        MostSplitting = Math.Log(0.02);

    private readonly Scenario template = ScenarioReader.ReadScenario(MixingSearch.WithAngles(card, 0, 0, 0, 0, 0));
    private readonly OscillationData data = ModelReader.Oscillations(card);
    private readonly double mass = card.Number(Keys.M),
        vev = card.Number(Keys.Vev);

    /// <summary>The smallest mixing that the neutrino masses allow at these coordinates.</summary>
    public double SeesawLimit(double[] at) =>
        Law(at) is var (rising, falling, constant) ? 2 * Math.Sqrt(rising * falling) + constant : 0;

    /// <summary>ln|Y_B/observed| on a fixed, coarse grid, less a penalty where the mixing is below the seesaw limit.</summary>
    public double Score(double[] at, double logMixing, int level, int modes)
    {
        (double imZ, double excess) = ImZ(at, logMixing);
        Scenario scenario = template with { Model = Model(at, imZ) };
        if (scenario.Model.LargestCoupling() > CouplingKey.Perturbative)
        {
            return -1000;
        }

        double y = new Pass(scenario, new(scenario), level, modes, Workspace.OfThisThread).Final.Baryon;
        return Math.Log(Math.Abs(y) / Result.ObservedBaryonYield + 1e-100)
            - 100 * excess
            - Math.Abs(at[0] - LogSplitting(at));
    }

    /// <summary>The model with full error control, mirrored if need be so that Y_B is positive.</summary>
    public (Card Card, Result Result) Solve(double[] at, double logMixing)
    {
        Card Mirrored(int sign) =>
            MixingSearch.WithAngles(
                card,
                mass * Math.Exp(LogSplitting(at)),
                Math.IEEERemainder(at[1], Math.PI),
                sign * ImZ(at, logMixing).Value,
                sign * Math.IEEERemainder(at[2], 2 * Math.PI),
                sign * Math.IEEERemainder(at[3], 2 * Math.PI)
            );
        Result result = Solver.Solve(Mirrored(+1));
        return result.BaryonYield >= 0 ? (Mirrored(+1), result) : (Mirrored(-1), Solver.Solve(Mirrored(-1)));
    }

    private static double LogSplitting(double[] at) => Math.Clamp(at[0], LeastSplitting, MostSplitting);

    private SterileModel Model(double[] at, double imZ)
    {
        var masses = new Masses(mass, mass * Math.Exp(LogSplitting(at)));
        Complex[,] r = CasasIbarra.TwoStates(new(at[1], imZ), data.Ordering);
        return new(masses, CasasIbarra.Couplings(masses, r, data.LightMasses(0), data.Pmns(at[3], at[2], 0), vev));
    }

    /// <summary>Any mixing is Rising · e^(2 Im z) + Falling · e^(−2 Im z) + Constant, which three values fix.</summary>
    private (double Rising, double Falling, double Constant) Law(double[] at)
    {
        double Mixing(double growth) =>
            Model(at, Math.Log(growth) / 2) is var model && mixing == 0 ? model.TotalMixing : model.Mixing(mixing - 1);
        (double up, double middle, double down) = (Mixing(2), Mixing(1), Mixing(0.5));
        double sum = 2 * (up + down - 2 * middle),
            difference = (up - down) / 1.5;
        return (
            Math.Max((sum + difference) / 2, 1e-12 * sum),
            Math.Max((sum - difference) / 2, 1e-12 * sum),
            middle - sum
        );
    }

    /// <summary>Below the seesaw limit, the Im z of that limit, and the logarithm of its excess over the mixing asked for.</summary>
    private (double Value, double Excess) ImZ(double[] at, double logMixing)
    {
        (double rising, double falling, double constant) = Law(at);
        double least = 2 * Math.Sqrt(rising * falling),
            rest = Math.Exp(logMixing) - constant;
        return (
            Math.Log(falling / rising) / 4 + Math.Acosh(Math.Max(1, rest / least)) / 2,
            rest < least ? Math.Log(least + constant) - logMixing : 0
        );
    }
}
