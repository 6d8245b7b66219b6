using HotNu.Rates;

namespace HotNu.Kinetics;

/// <summary>A grid of modes with its rates.</summary>
internal sealed class ModeSet(ModeGrid grid, IModeRates rates)
{
    public ModeSet(ModeGrid grid, IRateSource source)
        : this(grid, source.OfModes(grid.Momenta)) { }

    public ModeGrid Grid => grid;

    public IModeRates Rates => rates;

    /// <summary>Where the rates are written.</summary>
    public RateColumns Columns { get; } = new(grid.Momenta.Length);

    public SampleMemory Memory { get; } = new();
}
