using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using HotNu.Numerics;
using HotNu.Numerics.Simd;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Rates;

/// <summary>
/// Cubic interpolation in the table of an <see cref="Ingredient"/>. A row holds all quantities at all momenta. Nothing
/// is prepared for a mass or a list of modes, so changing either is free, and only the rows that are used are read.
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class InterpolatedValues : IngredientValues
{
    /// <summary>All quantities of one node fit into one vector of floats.</summary>
    private const int NodeWidth = 8;

    private readonly Variable[] arguments;
    private readonly TableAxis[] axes;
    private readonly Axis logMomenta;
    private readonly float* table;
    private readonly int quantities;
    private readonly int rowLength;

    /// <summary>
    /// The row at the selected arguments, with room to read a whole vector at its last node. A table with one argument
    /// and full nodes has none: its rows are long, and it is cheaper to blend only the nodes that the modes need.
    /// </summary>
    private readonly float[]? blended;

    private Stencil rows;

    public InterpolatedValues(Ingredient ingredient)
    {
        ShippedTable shipped = ingredient.Table;
        arguments = ingredient.Arguments;
        axes = [.. shipped.Header.Axes];
        logMomenta = axes[^1].Pieces[0];
        table = shipped.Start;
        quantities = ingredient.Quantities.Length;
        rowLength = logMomenta.Count * quantities;
        blended = arguments.Length == 1 && quantities == NodeWidth ? null : new float[rowLength + NodeWidth];
    }

    public override void At(in WideMomenta momenta, out WideQuantities values)
    {
        Unsafe.SkipInit(out values);
        WideStencil stencil = logMomenta.StencilAt(momenta.Log);
        Vector256<float>* results = stackalloc Vector256<float>[Wide.Count];
        if (blended is null)
        {
            float* row = table + rows.First * rowLength;
            Weights across = new(rows.W0, rows.W1, rows.W2, rows.W3);
            for (int lane = 0; lane < Wide.Count; lane++)
            {
                Weights along = Weights.Of(ref stencil, lane);
                float* node = row + (int)stencil.First.Lane(lane) * NodeWidth;
                results[lane] = across.Sum(
                    along.Of(ref *node, NodeWidth),
                    along.Of(ref node[rowLength], NodeWidth),
                    along.Of(ref node[2 * rowLength], NodeWidth),
                    along.Of(ref node[3 * rowLength], NodeWidth)
                );
            }
        }
        else
        {
            for (int lane = 0; lane < Wide.Count; lane++)
            {
                ref float node = ref blended[(int)stencil.First.Lane(lane) * quantities];
                results[lane] = Weights.Of(ref stencil, lane).Of(ref node, quantities);
            }
        }

        for (int quantity = 0; quantity < quantities; quantity++)
        {
            values[quantity] = VectorArithmetic.Gather((float*)results + quantity, NodeWidth);
        }
    }

    protected override void Prepare(double first, double second)
    {
        if (arguments.Length == 0)
        {
            new ReadOnlySpan<float>(table, rowLength).CopyTo(blended);
            return;
        }

        rows = axes[0].StencilAt(arguments[0].Coordinate(first));
        if (arguments.Length == 2)
        {
            BlendSixteenRows(rows, axes[1].StencilAt(arguments[1].Coordinate(second)));
        }
        else if (blended is not null)
        {
            var all = new ReadOnlySpan<float>(table, axes[0].Count * rowLength);
            Interpolation.BetweenRows(rows, all, blended.AsSpan(0, rowLength));
        }
    }

    private void BlendSixteenRows(Stencil outer, Stencil inner)
    {
        int slabLength = axes[1].Count * rowLength;
        float* corner = table + outer.First * slabLength + inner.First * rowLength;
        Weights across = new(outer.W0, outer.W1, outer.W2, outer.W3);
        Weights along = new(inner.W0, inner.W1, inner.W2, inner.W3);
        ref float target = ref MemoryMarshal.GetArrayDataReference(blended!);
        for (int next = 0; next < rowLength; next += NodeWidth)
        {
            // The last vector overlaps the one before, and so stays inside the table.
            int at = Math.Min(next, rowLength - NodeWidth);
            float* node = corner + at;
            Vector256<float> blend = across.Sum(
                along.Of(ref *node, rowLength),
                along.Of(ref node[slabLength], rowLength),
                along.Of(ref node[2 * slabLength], rowLength),
                along.Of(ref node[3 * slabLength], rowLength)
            );
            blend.StoreUnsafe(ref target, (nuint)at);
        }
    }

    /// <summary>The four weights of a stencil, each spread over a vector.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Weights(double w0, double w1, double w2, double w3)
    {
        private readonly Vector256<float> first = Vector256.Create((float)w0);
        private readonly Vector256<float> second = Vector256.Create((float)w1);
        private readonly Vector256<float> third = Vector256.Create((float)w2);
        private readonly Vector256<float> fourth = Vector256.Create((float)w3);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Weights Of(ref WideStencil stencil, int lane) =>
            new(stencil.W0.Lane(lane), stencil.W1.Lane(lane), stencil.W2.Lane(lane), stencil.W3.Lane(lane));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector256<float> Sum(Vector256<float> a, Vector256<float> b, Vector256<float> c, Vector256<float> d) =>
            Vector256.MultiplyAddEstimate(first, a, second * b) + Vector256.MultiplyAddEstimate(third, c, fourth * d);

        /// <summary>Of four vectors that lie a stride apart.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vector256<float> Of(ref float start, int stride) =>
            Sum(
                Vector256.LoadUnsafe(ref start),
                Vector256.LoadUnsafe(ref start, (nuint)stride),
                Vector256.LoadUnsafe(ref start, (nuint)(2 * stride)),
                Vector256.LoadUnsafe(ref start, (nuint)(3 * stride))
            );
    }
}
