using System.Runtime.Intrinsics;

namespace HotNu.Rates;

/// <summary>
/// Up to eight smooth quantities that are too costly to compute during a solve. They depend on a momentum or energy,
/// and on up to two more arguments. This one declaration gives their table, its reader and their direct values.
/// </summary>
internal sealed class Ingredient
{
    private ShippedTable? table;

    /// <summary>The quantities against the momentum, once the other arguments are fixed.</summary>
    public delegate Vector512<double> Curve(double momentum);

    public required string FileName { get; init; }

    public required string[] Quantities { get; init; }

    /// <summary>The other arguments, which all modes share.</summary>
    public required Variable[] Arguments { get; init; }

    /// <summary>Its coordinate must be the logarithm, in one piece.</summary>
    public required Variable Momentum { get; init; }

    /// <summary>
    /// From first principles. It takes the first argument, and then the second; one that is absent is 0.
    /// </summary>
    public required Func<double, Func<double, Curve>> Compute { get; init; }

    /// <summary>Whether any stencil reaches a node: (first, second, momentum). The others hold NaN.</summary>
    public Func<double, double, double, bool> IsNeeded { get; init; } = (_, _, _) => true;

    public ShippedTable Table => table ??= new(FileName, Header);

    private GridHeader Header => new([.. Arguments.Select(argument => argument.Axis), Momentum.Axis], Quantities);

    public TableRecipe Recipe()
    {
        double[] momenta = Momentum.Nodes();
        if (Arguments.Length == 0)
        {
            Curve curve = Compute(0)(0);
            return new(FileName, Header, node => [.. Stored(curve(momenta[node]))]);
        }

        double[] firsts = Arguments[0].Nodes();
        double[] seconds = Arguments.Length > 1 ? Arguments[1].Nodes() : [0];
        return new(FileName, Header, node => Slab(firsts[node], seconds, momenta));
    }

    private float[] Slab(double first, double[] seconds, double[] momenta)
    {
        List<float> slab = [];
        Func<double, Curve> atFirst = Compute(first);
        foreach (double second in seconds)
        {
            Curve curve = atFirst(second);
            foreach (double momentum in momenta)
            {
                slab.AddRange(
                    IsNeeded(first, second, momentum)
                        ? Stored(curve(momentum))
                        : Enumerable.Repeat(float.NaN, Quantities.Length)
                );
            }
        }

        return [.. slab];
    }

    private IEnumerable<float> Stored(Vector512<double> values)
    {
        // Products of smaller numbers would be denormal, and slow.
        const double Smallest = 1e-30;
        for (int i = 0; i < Quantities.Length; i++)
        {
            if (!double.IsFinite(values[i]))
            {
                throw new ArithmeticException($"{Quantities[i]} of {FileName} came out as {values[i]}.");
            }

            yield return Math.Abs(values[i]) < Smallest ? 0 : (float)values[i];
        }
    }
}
