using HotNu.Plasma;
using MathNet.Numerics;

namespace HotNu.Kinetics.Paper;

/// <summary>Section 4.2: the relaxation of Y_{B+L}, integrated exactly over a step.</summary>
internal static class PaperSphalerons
{
    private const int Generations = 3;

    /// <summary>Y_{B+L} over Y_{L−B} in equilibrium, eq. (4.1).</summary>
    private const double Equilibrium = 23.0 / 79;

    /// <summary>γ of eq. (4.2). HatT holds a third of its T/(c_s² H).</summary>
    public static double Rate(in Expansion expansion, double shift = 0) =>
        79 * Generations * Generations / 216.0 * Sphalerons.Diffusion(expansion.T, shift) * 3 * expansion.HatT;

    /// <summary>
    /// Adds a change of the Y_a − Y_B/3, and takes Y_{B+L} along by eq. (4.3). The paper holds the equilibrium value
    /// fixed over a step. Here its drift is taken off the force, which makes the step exact to second order.
    /// </summary>
    public static Yields Step(in Yields start, in Yields change, double γdx)
    {
        Yields end = start + change;
        double relaxed = -SpecialFunctions.Expm1(-γdx);
        double meanSurvival = γdx > 0 ? relaxed / γdx : 1;

        double oldExcess = (1 - relaxed) * (start.BPlusL - Equilibrium * start.LMinusB);
        double newExcess = (1 - Equilibrium) * change.LMinusB * meanSurvival;
        double bPlusL = Equilibrium * end.LMinusB + oldExcess + newExcess;
        return end with { Baryon = (bPlusL - end.LMinusB) / 2 };
    }
}
