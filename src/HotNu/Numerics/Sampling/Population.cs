namespace HotNu.Numerics.Sampling;

/// <summary>
/// One independent run of sequential Monte Carlo. At each <see cref="Level"/> it runs Markov chains, weighs all their
/// states for the next level, and resamples the next starts from them. The evidence is the product of the mean weights.
/// </summary>
/// <param name="target">The likelihood.</param>
/// <param name="goal">The number of effective samples to aim for.</param>
/// <param name="seed">With the index, it fixes every random number.</param>
/// <param name="index">Tells the populations of one seed apart.</param>
internal sealed class Population(ITarget target, int goal, int seed, int index)
{
    /// <summary>The work of a chain at one level, in cheap evaluations: at first, and at most.</summary>
    private const double FirstWork = 40,
        MostCheapWork = 4000,
        MostCostlyWork = 400 * Chains.CostRatio;

    /// <summary>The effective samples that each chain should hand on. More than one shows that it has mixed.</summary>
    private const double SamplesPerChain = 1.5;

    /// <summary>Cheap levels are run so much longer, so that the costly ones set the error of the evidence.</summary>
    private const double CheapSurplus = 2;

    /// <summary>
    /// The number of draws from the prior, all without any likelihood, that shows the posterior to be empty.
    /// </summary>
    private const int MostVainDraws = 20_000;

    /// <summary>
    /// The least share of its effective samples that the last step of a factor hands on. It is cheaper to wait for few
    /// hits where each solve is of a fresh point, or where chains would move slowly in a thin shell.
    /// </summary>
    private const double LastSurvival = 0.08,
        PatientSurvival = 0.02;

    /// <summary>A level shrinks the volume threefold, so this many exhaust the digits of a few coordinates.</summary>
    private const int MostLevels = 200;

    /// <summary>A level sets aside what lies below its ceiling, if less than this share lies above.</summary>
    private const double LeastAboveCeiling = 0.35;

    /// <summary>The draws that are kept of a posterior, in units of the goal: at first, and at most.</summary>
    private const int FirstKept = 4,
        MostKept = 32;

    private readonly Dimension[] dimensions = [.. target.Dimensions];
    private readonly int chains = Math.Max(48, 2 * goal / 3);

    /// <summary>Works through one level. The same state always leads to the same next one.</summary>
    public PopulationState Advance(PopulationState state)
    {
        long before = target.FurtherSolves;
        PopulationState next = RunLevel(state);
        return next with { Solves = next.Solves + target.FurtherSolves - before };
    }

    private PopulationState RunLevel(PopulationState state)
    {
        Random random = Weights.Stream(seed, index, state.Levels);
        Level level = state.Level;
        Chains? run = level == Level.Prior ? null : new(target, level, Starts(state), random);
        List<Draw> fromPrior = [];
        bool isCostly = level.Factor == Factor.Costly;
        double mostWork = isCostly ? MostCostlyWork : MostCheapWork;
        for (double work = isCostly ? 4 * FirstWork : FirstWork + (run is null ? 0 : Chains.LocalSteps); ; )
        {
            run?.RunUntil(work);
            Draw[] draws = run?.Draws ?? DrawFromPrior(fromPrior, (int)work, random);
            PopulationState spent = state with { Solves = state.Solves + (run?.Solves ?? 0) };
            double shortfall = double.PositiveInfinity;
            if (NextLevel(level, draws, run is { IsGuided: true }) is { } next)
            {
                (Draw[] weighted, double logMean) = Weights.Apply(draws, p => level.LogWeight(next, p[level.Factor]));
                var moments = new Moments(dimensions, weighted, chains);
                shortfall = Shortfall(moments, next);
                if (shortfall <= 1 || work >= mostWork || IsStalled(next, weighted))
                {
                    return Conclude(spent.Times(logMean, moments.WeightVariance), next, weighted, random);
                }
            }
            else if (isCostly || draws.Length >= MostVainDraws)
            {
                return spent.GivenUp(best: null);
            }

            // Few long extensions, since stopping as soon as the estimate looks good would bias it.
            work = Math.Min(mostWork, work * Math.Clamp(1.05 * shortfall, 1.25, 3));
        }
    }

    /// <summary>In the order of their categories, whose shares then suffer no noise from the resampling.</summary>
    private Draw[] Resample(Draw[] draws, int count, Random random)
    {
        IEnumerable<Draw> sorted = draws;
        foreach ((int j, Dimension axis) in dimensions.Index().Where(axis => axis.Item.IsCategorical))
        {
            sorted = sorted.OrderBy(draw => axis.Category(draw.Particle.At[j]));
        }

        return Weights.Resample([.. sorted], (Draw draw) => draw.Weight, count, random.NextDouble());
    }

    /// <summary>Guided draws are fresh, so even few hits among them cost less than chains at a further level.</summary>
    private Level? NextLevel(Level level, Draw[] draws, bool areGuided)
    {
        const double LeastGuidedSurvival = 0.012,
            FewestHits = 10;
        Level complete = level with { Ceiling = double.PositiveInfinity };
        bool isPatient = level.Factor == Factor.Costly && !areGuided && (level.IsOpening || target.IsThin);
        Draw[] weighted = areGuided ? Weights.Apply(draws, particle => particle.Costly).Draws : [];
        return
            weighted.Length > 0
            && Weights.KishSize(weighted) >= Math.Max(FewestHits, LeastGuidedSurvival * draws.Length)
            ? complete
            : level.Next(draws, isPatient ? PatientSurvival : LastSurvival);
    }

    private bool IsLast(Level next) => next.IsComplete && (next.Factor != Factor.Cheap || target.Last == Factor.Cheap);

    /// <summary>The factor by which the effective samples fall short.</summary>
    private double Shortfall(Moments moments, Level next)
    {
        const double ForCorrection = 1.3;
        double surplus = next.Factor == Factor.Cheap && !IsLast(next) ? CheapSurplus : 1;
        double mixing = surplus * SamplesPerChain * chains / moments.EffectiveSize;
        double wanted = target.Last == Factor.Exact ? ForCorrection * goal : goal;
        return IsLast(next) ? Math.Max(mixing, wanted / moments.EffectiveSize) : mixing;
    }

    /// <summary>Whether the likelihood is hopeless, and rises too slowly for that to change.</summary>
    private bool IsStalled(Level next, Draw[] draws)
    {
        const double Patience = 10;
        double best = draws.Max(draw => draw.Particle[next.Factor]);
        return target.Hopeless - best > (next.IsComplete ? 0 : Patience * (best - next.Ceiling));
    }

    private PopulationState Conclude(PopulationState state, Level next, Draw[] draws, Random random)
    {
        const int MostStalls = 3;
        int stalls = IsStalled(next, draws) ? state.Stalls + 1 : 0;
        if (stalls >= (next.IsComplete ? 1 : MostStalls) || state.Levels >= MostLevels)
        {
            return state.GivenUp(draws.MaxBy(draw => draw.Particle[next.Factor]).Particle.At);
        }

        ILookup<bool, Draw> isAbove = draws.ToLookup(draw => draw.Particle[next.Factor] > next.Ceiling);
        double above = Weights.Sum(isAbove[true]) / Weights.Sum(draws);
        if (next.IsComplete)
        {
            (state, draws) = state.Reunited(draws);
        }
        else if (above is > 0 and < LeastAboveCeiling)
        {
            // Below the ceiling the draws are already those of the posterior, and the peak needs all the chains.
            Draw[] below = Weights.Counted(Resample([.. isAbove[false]], FirstKept * goal, random));
            state = state.SettingAside(below, 1 - above, next.Ceiling);
            (draws, next) = ([.. isAbove[true]], next with { Floor = next.Ceiling });
        }

        if (IsLast(next))
        {
            return Finish(state, draws, random.NextDouble());
        }

        double[][] ArchiveOf(int half)
        {
            Draw[] ofHalf = Array.FindAll(draws, draw => draw.Chain % 2 == half);
            return [.. Resample(ofHalf.Length > 0 ? ofHalf : draws, Archive.Size, random).Select(d => d.Particle.At)];
        }

        return state with
        {
            Level = next.IsComplete ? Level.Opening(Factor.Costly) : next,
            Levels = state.Levels + 1,
            Stalls = stalls,
            Draws = Resample(draws, chains, random),
            Archives = [ArchiveOf(0), ArchiveOf(1)],
        };
    }

    /// <summary>Thins the draws, and replaces the approximation in their weights if there was one.</summary>
    private PopulationState Finish(PopulationState state, Draw[] draws, double offset)
    {
        const double NearEnough = 0.9;
        var whole = new Moments(dimensions, draws, chains);

        // Halving the spacing of the marks keeps those that there were, and with them their solves.
        for (int kept = FirstKept; ; kept *= 2, offset = 2 * offset % 1)
        {
            Draw[] thinned = Weights.Counted(Weights.Resample(draws, draw => draw.Weight, kept * goal, offset));
            if (target.Last != Factor.Exact)
            {
                return state.Finished(thinned, new(dimensions, thinned, chains));
            }

            state = state with { Solves = state.Solves + SolveExactly(thinned) };
            Particle best = thinned.MaxBy(draw => draw.Particle.Exact).Particle;
            if (best.Exact <= target.Hopeless)
            {
                return state.GivenUp(best.At);
            }

            (Draw[] exact, double logMean) = Weights.Apply(thinned, particle => particle.Exact - particle.Costly);
            var moments = new Moments(dimensions, exact, chains);
            if (moments.EffectiveSize >= NearEnough * goal || kept == MostKept || Weights.KishSize(exact) >= 2 * goal)
            {
                // The scatter of the corrected weights holds that of the last level, which is already counted.
                return state.Times(logMean, moments.WeightVariance - whole.WeightVariance).Finished(exact, moments);
            }
        }
    }

    private int SolveExactly(Draw[] draws)
    {
        Particle[] open = [.. draws.Select(draw => draw.Particle).Distinct().Where(p => double.IsNaN(p.Exact))];

        // The target may move the points, which other particles share.
        Array.ForEach(open, particle => particle.At = [.. particle.At]);
        double[] values = target.LogLikelihoods(Factor.Exact, Array.ConvertAll(open, particle => particle.At));
        foreach ((Particle particle, double value) in open.Zip(values))
        {
            particle.Exact = value;
        }

        return open.Length;
    }

    /// <summary>Each chain gets a particle of its own, and the archive of the half that it is not from.</summary>
    private (Particle, Archive)[] Starts(PopulationState state)
    {
        Archive[] archives = Array.ConvertAll(state.Archives, points => new Archive(dimensions, points));
        return Array.ConvertAll(state.Draws, draw => (draw.Particle.Copy(), archives[1 - draw.Chain % 2]));
    }

    private Draw[] DrawFromPrior(List<Draw> draws, int perChain, Random random)
    {
        while (draws.Count < perChain * chains)
        {
            Interruption.Check();
            double[][] points = new double[chains][];
            for (int chain = 0; chain < chains; chain++)
            {
                points[chain] = Array.ConvertAll(dimensions, _ => random.NextDouble());
            }

            double[] values = target.LogLikelihoods(Factor.Cheap, points);
            draws.AddRange(points.Select((at, chain) => new Draw(new(at, values[chain]), chain, 1)));
        }

        return [.. draws];
    }
}
