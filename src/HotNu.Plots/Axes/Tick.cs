namespace HotNu.Plots;

/// <summary>A mark on an axis. One without a label is drawn shorter.</summary>
internal readonly record struct Tick(double Value, string? Label = null);
