using HotNu.Numerics.Matrices;
using HotNu.Numerics.Simd;
using HotNu.Physics;
using HotNu.Plasma;
using HotNu.Rates;

namespace HotNu.Kinetics.Fast;

/// <summary>The buffers of one thread, kept from solve to solve. What it holds never changes a result.</summary>
internal sealed class Workspace(SimdWidth width)
{
    /// <summary>Larger sets of modes are rare and take much memory, so they are not kept.</summary>
    private const int MostCachedModes = 400;

    /// <summary>Larger sets of modes serve tight tolerances, and take the rates of their very mass.</summary>
    private const int MostInterpolatedModes = 56;

    /// <summary>A scan over k_min or scale_higgs would otherwise keep a set for each point.</summary>
    private const int MostCachedSets = 48;

    /// <summary>Likewise for a scan over heavy masses, which have epochs of their own.</summary>
    private const int MostCachedIntervals = 400;

    /// <summary>Longer intervals follow one model's own oscillation, and would fill the memory.</summary>
    private const int MostCachedSteps = 300;

    /// <summary>The last <see cref="Stage.Number"/> that was given out.</summary>
    private static long numbered;

    [ThreadStatic]
    private static Workspace? current;

    private readonly Dictionary<(RateModel, HiggsField), IRateSource> sources = [];
    private readonly Dictionary<(ModeRange, int Count), ModeGrid> grids = [];
    private readonly Dictionary<(int States, bool Averaged, bool Separate), IStepper> steppers = [];
    private readonly Dictionary<(RateModel, HiggsField, ModeRange, int Count), ModeSet> sets = [];
    private readonly Dictionary<(Interval, int Level), SharedSteps> sharedSteps = [];

    public static Workspace OfThisThread => current ??= new(Cpu.Widest);

    /// <summary>Steps times modes over all passes so far, from which the benchmarks count operations.</summary>
    public long ModeSteps { get; set; }

    public IStepper Stepper(Scenario scenario)
    {
        (int, bool, bool) kind = (scenario.Model.States, scenario.Averaged, scenario.Groups.Count > 1);
        if (!steppers.TryGetValue(kind, out IStepper? stepper))
        {
            steppers[kind] = stepper = width switch
            {
                SimdWidth.Avx512 => Create<Lanes512>(scenario),
                SimdWidth.Avx2 => Create<Lanes256>(scenario),
                SimdWidth.Portable => Create<LanesPortable>(scenario),
                _ => Create<Lane>(scenario),
            };
        }

        return stepper;
    }

    /// <summary>The steps of an interval. Other models are likely to have the same.</summary>
    public SharedSteps Steps(Interval interval, int level)
    {
        static Stage Numbered(Stage stage) => stage with { Number = Interlocked.Increment(ref numbered) };
        return interval.Steps(level) > MostCachedSteps
            ? new(interval.Stages(level))
            : Kept(sharedSteps, (interval, level), MostCachedIntervals, static key =>
                new(Array.ConvertAll(key.Item1.Stages(key.Item2), Numbered))
            );
    }

    /// <summary>The quadrature of this many modes.</summary>
    public ModeSet Modes(Scenario scenario, int count)
    {
        PhysicsParts physics = scenario.Physics;
        var key = (physics.Rates, physics.Higgs, Range: ModeRange.Of(scenario), count);
        return sets.TryGetValue(key, out ModeSet? known) ? known : NewModes(physics, key);
    }

    public ModeSet Modes(Scenario scenario, ModeGrid grid) => new(grid, Source(scenario.Physics));

    private ModeSet NewModes(PhysicsParts physics, (RateModel, HiggsField, ModeRange Range, int Count) key)
    {
        (_, _, ModeRange range, int count) = key;
        if (count > MostCachedModes)
        {
            return new(ModeGrid.Quadrature(count, range), Source(physics));
        }

        ModeGrid grid = Kept(grids, (range, count), MostCachedSets, _ => ModeGrid.Quadrature(count, range));
        bool recurs = count <= MostInterpolatedModes && range.IsUsual;
        IRateSource source = Source(physics);
        return Kept(sets, key, MostCachedSets, _ => new(grid, recurs ? source.OfRecurringModes : source.OfModes));
    }

    private IRateSource Source(PhysicsParts physics) =>
        Kept(sources, (physics.Rates, physics.Higgs), MostCachedSets, _ => physics.CreateRates());

    /// <summary>The value of a key, which is made once. A cache that is full starts anew.</summary>
    private static TValue Kept<TKey, TValue>(
        Dictionary<TKey, TValue> cache,
        TKey key,
        int most,
        Func<TKey, TValue> make
    )
        where TKey : notnull
    {
        if (cache.TryGetValue(key, out TValue? known))
        {
            return known;
        }

        if (cache.Count == most)
        {
            cache.Clear();
        }

        return cache[key] = make(key);
    }

    private static IStepper Create<T>(Scenario scenario)
        where T : unmanaged, ILanes<T> =>
        scenario.Model.States == 2
            ? Create<Hermitian2<T>, Hermitian2<Lane>, T>(scenario)
            : Create<Hermitian3<T>, Hermitian3<Lane>, T>(scenario);

    private static IStepper Create<TMatrix, TAveraged, T>(Scenario scenario)
        where TMatrix : unmanaged, IHermitian<TMatrix, T>
        where TAveraged : unmanaged, IHermitian<TAveraged, Lane>
        where T : unmanaged, ILanes<T> =>
        scenario.Averaged ? CommonMass<TAveraged, Lane>.Stepper((s, modes) => new AveragedModes<T>(new(s, modes)))
        : scenario.Groups.Count == 1 ? CommonMass<TMatrix, T>.Stepper((s, modes) => new ResolvedModes<T>(s, modes))
        : new RadauStepper<Elementwise<TMatrix, T>, TMatrix, T>(new SeparateMasses<TMatrix, T>());
}
