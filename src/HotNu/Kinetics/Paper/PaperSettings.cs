namespace HotNu.Kinetics.Paper;

/// <summary>The choices of one run of the paper's method.</summary>
/// <param name="Switch">The |H_fast| from which on a mode is decoherent, section 4.3.</param>
/// <param name="StepScale">The most radians of any coherent phase in one step.</param>
/// <param name="Sudden">
/// Whether the switch is sudden, as in the paper. All modes reach it at about the same phase, which leaves a remnant
/// that does not cancel between them. Otherwise the two sets of equations blend from half of Switch on.
/// </param>
internal sealed record PaperSettings(double Switch, double StepScale, bool Sudden = false)
{
    /// <summary>The weight of the coherent equations for a mode: 1 well before the switch, and 0 beyond it.</summary>
    public double Coherence(double hFast)
    {
        double wayToGo = Math.Clamp(2 - 2 * Math.Abs(hFast) / Switch, 0, 1);
        double smoothStep = wayToGo * wayToGo * (3 - 2 * wayToGo);
        return Sudden ? Math.Ceiling(wayToGo) : smoothStep;
    }
}
