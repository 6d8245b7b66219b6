using ScottPlot;

namespace HotNu.Plots;

/// <summary>A step of our own among those that ScottPlot takes to draw a panel.</summary>
internal sealed class Layer(Action<RenderPack> draw) : IPlottable
{
    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp) => draw(rp);
}
