using HotNu.Plots;

namespace HotNu.Tests.Plots;

public class AxisTests
{
    /// <summary>Values of any size and spread: close together, over decades, and of both signs.</summary>
    [Fact]
    public void EveryAxisHoldsItsValuesAndCanBeRead()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 600; trial++)
        {
            double size = Math.Pow(10, 40 * random.NextDouble() - 30),
                spread = Math.Pow(10, 12 * random.NextDouble() - 10.5),
                negative = trial % 3 * Math.Pow(10, -3 * random.NextDouble());
            double Next() =>
                size * Math.Exp(spread * random.NextDouble()) * (negative > 0 && random.Next(3) == 0 ? -negative : 1);
            double[] values = [.. Enumerable.Range(0, 2 + random.Next(40)).Select(_ => Next())];
            Scale scale = trial % 2 == 0 ? Scale.ForResult("y", values) : Scale.ForInput("x", values, 0.03);
            Tick[] labelled = [.. new Ruler(scale, Side.Left, 260).Ticks.Where(tick => tick.Label is not null)];

            string context = $"trial {trial}: {values.Min()} to {values.Max()}";
            Assert.True(values.All(value => scale[value] is >= 0 and <= 1), context);
            Assert.True(
                labelled.Length >= 2 && labelled.DistinctBy(tick => tick.Label).Count() == labelled.Length,
                context
            );
            Assert.True(labelled.All(tick => tick.Label!.Length <= 12), context);
            bool IsSeen(double value) => Math.Abs(scale[value] - scale[0]) > 0.01;
            Assert.True(values.Where(IsSeen).All(value => labelled.Any(tick => tick.Value * value > 0)), context);
        }
    }

    [Fact]
    public void ANarrowAxisPutsTheSharedDigitsInItsTitle()
    {
        Scale scale = Scale.Linear("U²", [4.530701e-8, 4.530706e-8]);
        Assert.Equal("U² − 4.5307×10^{−8}  [10^{−14}]", scale.Title);
        Assert.Contains(new Ruler(scale, Side.Left, 300).Ticks, tick =>
            tick.Label == "3" && Math.Abs(tick.Value - 4.530703e-8) < 1e-20
        );
    }

    [Theory]
    [InlineData(0.25, "0.25")]
    [InlineData(-3e-7, "−3×10^{−7}")]
    [InlineData(9.99999e-4, "10^{−3}")]
    [InlineData(3000, "3000")]
    public void NumbersAreWrittenAsInAPaper(double value, string text) => Assert.Equal(text, Markup.Number(value));
}
