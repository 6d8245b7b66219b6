using HotNu.Numerics.Matrices;
using HotNu.Numerics.Simd;
using HotNu.Rates;

namespace HotNu.Kinetics.Fast;

/// <summary>The buffers of one thread, kept from solve to solve. What it holds never changes a result.</summary>
internal sealed class Workspace(SimdWidth width)
{
    /// <summary>Larger sets of modes are rare and take much memory, so they are not kept.</summary>
    private const int MostCachedModes = 400;

    [ThreadStatic]
    private static Workspace? current;

    private readonly RateTable table = new();
    private readonly IStepper?[] steppers = new IStepper?[4];
    private readonly Dictionary<int, (ModeGrid Grid, TabulatedModeRates Rates)> modes = [];
    private double kMin;

    public static Workspace OfThisThread => current ??= new(Cpu.Widest);

    /// <summary>Steps times modes over all passes so far, from which the benchmarks count operations.</summary>
    public long ModeSteps { get; set; }

    public IStepper Stepper(Scenario scenario) =>
        steppers[2 * (scenario.Model.States - 2) + (scenario.Averaged ? 1 : 0)] ??= width switch
        {
            SimdWidth.Avx512 => Create<Lanes512>(scenario),
            SimdWidth.Avx2 => Create<Lanes256>(scenario),
            SimdWidth.Portable => Create<LanesPortable>(scenario),
            _ => Create<Lane>(scenario),
        };

    public (ModeGrid Grid, IModeRates Rates) Modes(Scenario scenario, int count)
    {
        if (scenario.KMin != kMin)
        {
            modes.Clear();
            kMin = scenario.KMin;
        }

        if (!modes.TryGetValue(count, out (ModeGrid Grid, TabulatedModeRates Rates) entry))
        {
            var grid = ModeGrid.Quadrature(count, kMin);
            entry = (grid, new(grid.Momenta, table));
            if (count <= MostCachedModes)
            {
                modes[count] = entry;
            }
        }

        return (entry.Grid, entry.Rates.AtMass(scenario.KinematicMass));
    }

    private static IStepper Create<T>(Scenario scenario)
        where T : unmanaged, ILanes<T> =>
        scenario.Averaged
            ? Create<Lane>(scenario, (s, grid, rates) => new AveragedModes<T>(new(s, grid, rates)))
            : Create<T>(scenario, (s, grid, rates) => new ResolvedModes<T>(s, grid, rates));

    private static IStepper Create<T>(Scenario scenario, Func<Scenario, ModeGrid, IModeRates, IModes<T>> createModes)
        where T : unmanaged, ILanes<T> =>
        scenario.Model.States == 2
            ? new RadauStepper<Hermitian2<T>, T>(createModes)
            : new RadauStepper<Hermitian3<T>, T>(createModes);
}
