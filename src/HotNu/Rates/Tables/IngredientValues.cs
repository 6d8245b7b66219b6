using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using HotNu.Numerics.Simd;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Rates;

/// <summary>The values of an <see cref="Ingredient"/>. Not thread-safe.</summary>
internal abstract class IngredientValues
{
    private (double First, double Second) selected = (double.NaN, double.NaN);

    /// <summary>Fixes the arguments that all modes share. It costs nothing if they stay the same.</summary>
    public void Select(double first = 0, double second = 0)
    {
        if (selected != (first, second))
        {
            selected = (double.NaN, double.NaN);
            Prepare(first, second);
            selected = (first, second);
        }
    }

    public abstract void At(in WideMomenta momenta, out WideQuantities values);

    protected abstract void Prepare(double first, double second);
}

/// <summary>A momentum or energy in each lane, and its logarithm.</summary>
internal readonly record struct WideMomenta(Wide Value, Wide Log)
{
    public WideMomenta(Wide value)
        : this(value, Vector.Log(value)) { }
}

/// <summary>The quantities of an <see cref="Ingredient"/> in its order, each with a mode in every lane.</summary>
[InlineArray(8)]
internal struct WideQuantities
{
    private Wide first;
}

/// <summary>From first principles, with no table.</summary>
internal sealed class ComputedValues(Ingredient ingredient) : IngredientValues
{
    private (double First, Func<double, Ingredient.Curve>? Curves) atFirst;
    private Ingredient.Curve? curve;

    public override void At(in WideMomenta momenta, out WideQuantities values)
    {
        values = default;
        Vector512<double> computed = default;
        for (int lane = 0; lane < Wide.Count; lane++)
        {
            // Lists of modes are padded with copies of the last.
            if (lane == 0 || momenta.Value[lane] != momenta.Value[lane - 1])
            {
                computed = curve!(momenta.Value[lane]);
            }

            for (int quantity = 0; quantity < ingredient.Quantities.Length; quantity++)
            {
                values[quantity].Lane(lane) = computed[quantity];
            }
        }
    }

    protected override void Prepare(double first, double second)
    {
        if (atFirst.Curves is null || atFirst.First != first)
        {
            atFirst = (first, ingredient.Compute(first));
        }

        curve = atFirst.Curves!(second);
    }
}
