using HotNu.Plasma;

namespace HotNu.Relics;

/// <summary>Everything that defines the production of the keV state. Nothing here is about precision.</summary>
/// <param name="State">Its mass and mixings.</param>
/// <param name="Era">The expansion.</param>
/// <param name="Supply">The lepton yields against T in GeV, as they would be without the keV state.</param>
internal sealed record Production(KevState State, ColdEra Era, Func<double, Yields> Supply)
{
    /// <summary>The largest initial |Y_a|.</summary>
    public const double LargestYield = 3e-3;

    /// <summary>The most refinements, which lead from 64 cells to 2048.</summary>
    private const int MostRefinements = 5;

    /// <summary>
    /// The fewest where several flavours mix and the drain runs away. How they share the drain can then be wrong alike
    /// in all passes of up to 512 cells, so the agreement of those means little.
    /// </summary>
    private const int FewestRefinementsOfRunaway = 4;

    /// <summary>
    /// The error that is usual in the coarsest pass, and the most by which a refinement lowers an error.
    /// </summary>
    private const double CoarsestError = 0.012,
        FastestFall = 0.25;

    /// <summary>It replaces that usual error in such a runaway.</summary>
    private const double CoarsestErrorOfRunaway = 0.6;

    /// <summary>The factor by which the theory error varies the widths, up and down.</summary>
    private const double WidthUncertainty = 1.25;

    /// <summary>The relative error that we allow for the equation of state and the susceptibilities.</summary>
    private const double PlasmaUncertainty = 0.05;

    /// <summary>A factor on the widths Γ_a of the active neutrinos.</summary>
    public double WidthScale { get; init; } = 1;

    /// <summary>Λ, the growth of the entropy from 4 GeV until today.</summary>
    public double Dilution { get; init; } = 1;

    /// <summary>
    /// The production in a plasma that nothing heats, and whose lepton yields only the keV state changes.
    /// </summary>
    public static Production StandingAlone(KevState state, Yields initial) =>
        new(state, ColdEra.Unheated, _ => initial);

    /// <summary>
    /// Refines the steps and the cells together, until the relative error is within the tolerance. The error is twice
    /// the last change. Two passes can agree by chance, so it may not fall faster than the method's order explains.
    /// </summary>
    public KevRelic Solve(double tolerance, bool withTheoryError)
    {
        KevSpectrum coarse = ProductionPass.Run(this, 0);
        bool isDelicate = coarse.HasRunAway && State.Mixings.Count(mixing => mixing > 0) > 1;
        double error = isDelicate ? CoarsestErrorOfRunaway : CoarsestError;
        for (int refinements = 1; ; refinements++)
        {
            KevSpectrum fine = ProductionPass.Run(this, refinements);
            error = Math.Max(2 * Math.Abs(coarse.Yield / fine.Yield - 1), FastestFall * error);

            // Within a cell, flavours share the modes by their rates. In truth the first to resonate takes them all.
            bool isTrusted =
                !isDelicate || (refinements >= FewestRefinementsOfRunaway && fine.ContestedShare <= tolerance);
            if ((error <= tolerance && isTrusted) || refinements == MostRefinements)
            {
                double? theoryError = withTheoryError ? TheoryError(coarse, refinements - 1) : null;
                return new(State, fine, error, Converged: error <= tolerance, theoryError);
            }

            coarse = fine;
        }
    }

    /// <summary>
    /// The spectrum for output, in as many cells as CLASS can take over. A narrow resonance leaves a ripple of several
    /// per cent from cell to cell, which cancels in the moments. So this one is averaged from a pass with finer cells.
    /// </summary>
    /// <param name="result">The pass is at least as fine as this one.</param>
    public KevSpectrum Smooth(KevSpectrum result)
    {
        const int Cells = 240;
        int parts = Math.Max(3, result.Cells.Count / Cells + 1);
        return ProductionPass.WithCells(this, parts * Cells).Merged(parts).WithoutRipple();
    }

    /// <summary>The coarsest pass alone, which is cheap and has no error.</summary>
    public KevRelic Estimate() => new(State, ProductionPass.Run(this, 0), double.NaN, Converged: true, null);

    /// <summary>
    /// The larger relative change from the widths, and the allowance for the plasma, in quadrature. This convention
    /// leaves out the uncertainty of the supply.
    /// </summary>
    private double TheoryError(KevSpectrum central, int refinements)
    {
        double Change(double factor) =>
            Math.Abs(
                ProductionPass.Run(this with { WidthScale = factor * WidthScale }, refinements).Yield / central.Yield
                    - 1
            );
        return double.Hypot(Math.Max(Change(WidthUncertainty), Change(1 / WidthUncertainty)), PlasmaUncertainty);
    }
}
