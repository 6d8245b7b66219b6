namespace HotNu.Numerics.Sampling;

/// <summary>
/// The Markov chains of one level. They step together, so the likelihood is asked for many points at once. A proposal
/// must pass the cheap factor before the costly one is worked out (delayed acceptance).
/// </summary>
internal sealed class Chains
{
    /// <summary>About how many cheap evaluations a costly one is worth. Timing it would make runs differ.</summary>
    public const int CostRatio = 25;

    /// <summary>
    /// A cheap level begins with so many steps that mostly avoid jumps. Jumps stay where the archive is, so the chains
    /// would look well mixed and yet miss its tails, such as the neck of a funnel, in which later levels lie.
    /// </summary>
    public const int LocalSteps = 200;

    private const double SymmetryShare = 0.06;
    private const int StepsPerLesson = 8;
    private const int RecordsPerLesson = 3;
    private const int BySymmetry = -1;

    private readonly ITarget target;
    private readonly Dimension[] dimensions;
    private readonly Level level;
    private readonly Random random;
    private readonly MoveMix mix;
    private readonly Particle[] current;
    private readonly Archive[] archives;
    private readonly List<Draw>[] visited;
    private readonly Guide? guide;
    private int steps;
    private int records;

    /// <param name="target">The likelihood.</param>
    /// <param name="level">The distribution that the chains keep.</param>
    /// <param name="starts">A sample of it for each chain, and the archive that guides that chain.</param>
    /// <param name="random">Is used in a fixed order.</param>
    public Chains(ITarget target, Level level, (Particle Particle, Archive Archive)[] starts, Random random)
    {
        (this.target, this.level, this.random) = (target, level, random);
        dimensions = [.. target.Dimensions];
        mix = new(dimensions);
        current = Array.ConvertAll(starts, start => start.Particle);
        archives = Array.ConvertAll(starts, start => start.Archive);
        visited = Array.ConvertAll(starts, _ => new List<Draw>());
        guide = level == Level.Opening(Factor.Costly) && target.FreeAxis is var (axis, cells) ? new(axis, cells) : null;
    }

    /// <summary>The evaluations of the costly factor so far.</summary>
    public long Solves { get; private set; }

    /// <summary>The work for each chain so far, in cheap evaluations.</summary>
    public double Work => steps + (double)CostRatio * Solves / current.Length;

    /// <summary>Whether the draws are importance samples, whose weights are no numbers of visits.</summary>
    public bool IsGuided => guide is not null;

    /// <summary>Every state that was recorded, chain by chain. None is thrown away.</summary>
    public Draw[] Draws => [.. visited.SelectMany(chain => chain)];

    /// <summary>The steps between records. Where a record costs a solve, the chain should have moved on.</summary>
    private int Stride =>
        level.Factor == Factor.Cheap ? 1 + dimensions.Length / 4
        : level.IsOpening ? CostRatio
        : 1;

    /// <summary>Steps on until the <see cref="Work"/> is reached.</summary>
    public void RunUntil(double work)
    {
        while (Work < work)
        {
            FollowGuide();
            for (int step = 0; step < Stride; step++)
            {
                Interruption.Check();
                Step();
            }

            FollowGuide();
            if (level.Factor == Factor.Costly)
            {
                Solve(current.Distinct());
            }

            Record();
            if (guide is not null && ++records % RecordsPerLesson == 0)
            {
                guide.Learn(Draws);
            }
        }
    }

    /// <summary>Draws the guided coordinate anew. Its density cancels, so the cheap factor alone judges.</summary>
    private void FollowGuide()
    {
        if (guide is null)
        {
            return;
        }

        double[][] points = Array.ConvertAll(current, particle => guide.Redrawn(particle.At, random));
        foreach ((int chain, double cheap) in target.LogLikelihoods(Factor.Cheap, points).Index())
        {
            current[chain] = Accepts(cheap - current[chain].Cheap) ? new(points[chain], cheap) : current[chain];
        }
    }

    private double Guidance(double[] at) => guide?.DensityAt(at) ?? 1;

    private void Step()
    {
        List<Proposal> proposals = [];
        for (int chain = 0; chain < current.Length; chain++)
        {
            if (Propose(chain) is { } proposal)
            {
                proposals.Add(proposal);
            }
        }

        double[] cheap = target.LogLikelihoods(Factor.Cheap, proposals.ConvertAll(proposal => proposal.At));
        bool needsSolve = level is { Factor: Factor.Costly, IsOpening: false };
        List<(Proposal Proposal, Particle Particle)> passed = [];
        foreach ((int i, Proposal proposal) in proposals.Index())
        {
            double gain = CheapPart(cheap[i]) - CheapPart(current[proposal.Chain].Cheap);
            double guidance = Guidance(proposal.At) / Guidance(current[proposal.Chain].At);
            bool passes = Accepts(gain + Math.Log(guidance) + proposal.LogRatio);
            if (passes)
            {
                passed.Add((proposal, new(proposal.At, cheap[i])));
            }

            if (proposal.Move != BySymmetry)
            {
                mix.Tried(proposal.Move, passes && needsSolve ? 1 + CostRatio : 1);
            }
        }

        if (needsSolve)
        {
            Solve(passed.Select(candidate => candidate.Particle));
        }

        foreach ((Proposal proposal, Particle particle) in passed)
        {
            if (!needsSolve || Accepts(level.Capped(particle.Costly) - level.Capped(current[proposal.Chain].Costly)))
            {
                Accept(proposal, particle);
            }
        }

        if (++steps % StepsPerLesson == 0)
        {
            mix.Learn(withJumps: level.Factor != Factor.Cheap || steps >= LocalSteps);
        }
    }

    private Proposal? Propose(int chain)
    {
        double[] at = [.. current[chain].At];
        if (target.Symmetries.Count > 0 && random.NextDouble() < SymmetryShare)
        {
            Symmetry symmetry = target.Symmetries[random.Next(target.Symmetries.Count)];
            return symmetry(at, inverse: random.NextDouble() < 0.5) ? new(chain, BySymmetry, at, 0) : null;
        }

        int move = mix.Choose(random);
        double logRatio = Move.Repertoire[move].Propose(at, dimensions, archives[chain], random);
        if (double.IsNegativeInfinity(logRatio))
        {
            mix.Tried(move, 1);
            return null;
        }

        return new(chain, move, at, logRatio);
    }

    private void Accept(Proposal proposal, Particle particle)
    {
        if (proposal.Move != BySymmetry)
        {
            mix.Accepted(proposal.Move, current[proposal.Chain].At, particle.At, archives[proposal.Chain]);
        }

        current[proposal.Chain] = particle;
    }

    private double CheapPart(double cheap) => level.Factor == Factor.Cheap ? level.Capped(cheap) : cheap;

    private bool Accepts(double logRatio) => logRatio >= 0 || random.NextDouble() < Math.Exp(logRatio);

    private void Solve(IEnumerable<Particle> particles)
    {
        Particle[] unsolved = [.. particles.Where(particle => double.IsNaN(particle.Costly))];
        double[] values = target.LogLikelihoods(Factor.Costly, Array.ConvertAll(unsolved, particle => particle.At));
        foreach ((Particle particle, double value) in unsolved.Zip(values))
        {
            particle.Costly = value;
        }

        Solves += unsolved.Length;
    }

    private void Record()
    {
        foreach ((int chain, List<Draw> draws) in visited.Index())
        {
            double weight = 1 / Guidance(current[chain].At);
            if (draws is [.., Draw last] && last.Particle == current[chain])
            {
                draws[^1] = last with { Weight = last.Weight + weight };
            }
            else
            {
                draws.Add(new(current[chain], chain, weight));
            }
        }
    }

    private readonly record struct Proposal(int Chain, int Move, double[] At, double LogRatio);
}
