using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HotNu.Model;
using HotNu.Numerics;
using HotNu.Numerics.Simd;
using HotNu.Plasma;
using HotNu.Rates;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Relics;

/// <summary>
/// One solve for the occupations f_τ of the keV state, which start empty, at a fixed resolution. With the rates of
/// <see cref="ActiveResonance"/>, ′ = d/d ln a, and N_a = n_F(k/T − τμ_a):
/// <code>
/// I_aτ = rate_aτ (N_a − f_τ)/H,    f_τ′ = Σ_a I_aτ,    Y_a′ = −(1/s₀) Σ_τ τ ∫d³k/(2π)³ I_aτ
/// </code>
/// This is our own construction after arXiv:1506.06752; see docs/dark-matter.md. A step extrapolates the drain of the
/// Y_a from the last one, and iterates nothing. The error is of second order in the steps and in the cells.
/// </summary>
[SkipLocalsInit]
internal sealed class ProductionPass
{
    /// <summary>The cells and the longest step η, in ln a, before any refinement.</summary>
    private const int CoarsestCells = 64;
    private const double CoarsestStep = 0.04;

    /// <summary>The first step over η, and the most by which a step may exceed the last.</summary>
    private const double FirstStep = 0.01,
        FastestGrowth = 1.5;

    /// <summary>The drain has run away if it cuts a step to this share of η.</summary>
    private const double RunawayStep = 0.01;

    private readonly Production problem;
    private readonly MomentumCells cells;
    private readonly double η;
    private readonly ActiveResonance[] resonances;
    private readonly double[] plus,
        minus;
    private readonly ActiveResonance.Source[] toPlus,
        toMinus;
    private readonly List<ProductionRow> history = [];

    /// <summary>e^(k/T) in the middle of the current step, and the mean of one helicity's f over that step.</summary>
    private readonly Wide[] inverseBoltzmann,
        meanOccupation;

    private double x;
    private ColdEra.Instant now;
    private HadronicPlasma plasma;

    /// <summary>What the keV state has added to each Y_a so far, and the rate of that in the last step.</summary>
    private Yields drained,
        drainRate;

    private bool hasRunAway;

    /// <summary>The yield that was made while two flavours resonated within the width of a cell.</summary>
    private double contested;

    private ProductionPass(Production problem, int count)
    {
        this.problem = problem;
        (cells, η) = (new(count), CoarsestStep * CoarsestCells / count);
        (plus, minus) = (new double[cells.Count], new double[cells.Count]);
        resonances =
        [
            .. Enumerable
                .Range(0, SterileModel.Flavours)
                .Where(a => problem.State.Mixings[a] > 0)
                .Select(a => new ActiveResonance(problem, a, cells)),
        ];
        toPlus = Array.ConvertAll(resonances, resonance => resonance.ToPlus);
        toMinus = Array.ConvertAll(resonances, resonance => resonance.ToMinus);
        (inverseBoltzmann, meanOccupation) = (new Wide[count / Wide.Count], new Wide[count / Wide.Count]);
    }

    /// <summary>Each refinement doubles the cells and halves the steps.</summary>
    public static KevSpectrum Run(Production problem, int refinements) =>
        WithCells(problem, CoarsestCells << refinements);

    /// <summary>The spectrum on any multiple of 8 cells, with steps in proportion.</summary>
    public static KevSpectrum WithCells(Production problem, int count) => new ProductionPass(problem, count).Run();

    /// <summary>(1 − e^−g)/g.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide Saturation(Wide g)
    {
        Vector<long> isWeak = Vector.LessThan(g, new Wide(1e-3));
        Wide series = 1 - g * (0.5 - g * (1.0 / 6));
        return Vector.AllWhereAllBitsSet(isWeak)
            ? series
            : Vector.ConditionalSelect(isWeak, series, (1 - WideMath.Exp(-Vector.MinNative(g, new Wide(50)))) / g);
    }

    private KevSpectrum Run()
    {
        Yields initial = problem.Supply(ColdEra.Start);
        MoveTo(0, problem.Era.At(0), initial);
        history.Add(new(x, now.T, initial, drained, Number: 0));
        for (double δx = FirstStep * η; x < problem.Era.Duration; δx = NextStep(δx))
        {
            Interruption.Check();
            Step(Math.Min(x + δx, problem.Era.Duration));
        }

        return new(cells, plus, minus, history, problem.Dilution)
        {
            HasRunAway = hasRunAway,
            ContestedShare = contested / history[^1].Number,
        };
    }

    /// <summary>
    /// The drain can run away, as it moves the resonance. So it may change no c_a by more than η/2 of |c_a| plus
    /// M_s √(2B_a), which is the least c_a that has a resonance at all.
    /// </summary>
    private double NextStep(double last)
    {
        InlineArray3<double> potentials = plasma.MatterPotentials(now.Entropy * history[^1].Left);
        InlineArray3<double> rates = plasma.MatterPotentials(now.Entropy * drainRate);
        double step = Math.Min(FastestGrowth * last, η);
        foreach (ActiveResonance resonance in resonances)
        {
            int a = resonance.Flavour;
            double scale = Math.Abs(potentials[a]) + problem.State.Mass * Math.Sqrt(2 * plasma.ThermalShift(a));
            double allowed = η * scale / (2 * Math.Abs(rates[a]));
            hasRunAway |= allowed < RunawayStep * η;
            step = Math.Min(step, allowed);
        }

        return step;
    }

    private void Step(double end)
    {
        double δx = end - x;
        ColdEra.Instant middle = problem.Era.At(x + δx / 2);
        ColdEra.Instant last = problem.Era.At(end);
        Yields supply = problem.Supply(last.T);
        Yields expected = supply + drained + δx * drainRate;
        Yields halfway = 0.5 * (history[^1].Left + expected);
        Potentials μ = new HadronicPlasma(middle.T).ChemicalPotentials(middle.Entropy * halfway);

        MoveTo(end, last, expected);
        (Yields change, double made) = Fill(middle, μ, δx);
        (drained, drainRate) = (drained + change, 1 / δx * change);
        history.Add(new(x, now.T, supply, drained, history[^1].Number + made));
        contested += ResonancesShareACell() ? made : 0;
    }

    private bool ResonancesShareACell()
    {
        for (int r = 1; r < resonances.Length; r++)
        {
            for (int s = 0; s < r; s++)
            {
                if (Math.Abs(resonances[r].Place / resonances[s].Place - 1) < cells.LogEdges.Spacing)
                {
                    return true;
                }
            }
        }

        return false;
    }

    private void MoveTo(double time, in ColdEra.Instant instant, in Yields yields)
    {
        (x, now) = (time, instant);
        plasma = new(now.T);
        InlineArray3<double> potentials = plasma.MatterPotentials(now.Entropy * yields);
        foreach (ActiveResonance resonance in resonances)
        {
            resonance.MoveTo(now, plasma, potentials[resonance.Flavour]);
        }
    }

    /// <summary>Advances the occupations, and returns the changes of the Y_a and of the keV state's yield.</summary>
    private (Yields Change, double Made) Fill(in ColdEra.Instant middle, in Potentials μ, double δx)
    {
        ReadOnlySpan<Wide> q = MemoryMarshal.Cast<double, Wide>(cells.Centres);
        var stretch = new Wide(middle.Stretch);
        for (int v = 0; v < q.Length; v++)
        {
            inverseBoltzmann[v] = WideMath.Exp(stretch * q[v]);
        }

        foreach (ActiveResonance resonance in resonances)
        {
            resonance.Offer(middle, δx, μ[resonance.Flavour], inverseBoltzmann);
        }

        Span<double> givenToPlus = [0, 0, 0],
            givenToMinus = [0, 0, 0],
            change = [0, 0, 0];
        Relax(plus, toPlus, givenToPlus);
        Relax(minus, toMinus, givenToMinus);
        double made = 0;
        for (int r = 0; r < resonances.Length; r++)
        {
            change[resonances[r].Flavour] = givenToMinus[r] - givenToPlus[r];
            made += givenToMinus[r] + givenToPlus[r];
        }

        return (new(change[0], change[1], change[2], Baryon: 0), made);
    }

    /// <summary>
    /// With g = Σg_a and N = Σg_a N_a/g, δf = (N − f)(1 − e^−g), of which flavour a gives g_a (N_a − N + δf/g).
    /// </summary>
    /// <param name="occupations">f of one helicity.</param>
    /// <param name="sources">What it sees of each flavour that mixes.</param>
    /// <param name="given">Takes the yield that each of them gives.</param>
    private void Relax(double[] occupations, ActiveResonance.Source[] sources, Span<double> given)
    {
        Span<Wide> f = MemoryMarshal.Cast<double, Wide>(occupations.AsSpan());
        for (int v = 0; v < f.Length; v++)
        {
            // The floor keeps 0/0 away where a mixing is so small that the exposure underflows.
            (Wide g, Wide offered) = (new Wide(1e-300), Wide.Zero);
            foreach (ActiveResonance.Source source in sources)
            {
                g += source.Exposures[v];
                offered += source.Exposures[v] * source.Occupations[v];
            }

            Wide target = offered / g;
            Wide gainOverG = (target - f[v]) * Saturation(g);
            f[v] += g * gainOverG;
            meanOccupation[v] = target - gainOverG;
        }

        ReadOnlySpan<Wide> weights = MemoryMarshal.Cast<double, Wide>(cells.Weights);
        for (int r = 0; r < sources.Length; r++)
        {
            (Wide[] exposures, Wide[] offers, Wide sum) = (sources[r].Exposures, sources[r].Occupations, Wide.Zero);
            for (int v = 0; v < weights.Length; v++)
            {
                sum += weights[v] * exposures[v] * (offers[v] - meanOccupation[v]);
            }

            given[r] = Vector.Sum(sum);
        }
    }
}
