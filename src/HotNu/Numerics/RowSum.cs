using System.Numerics;
using System.Runtime.InteropServices;
using Floats = System.Numerics.Vector<float>;

namespace HotNu.Numerics;

/// <summary>A weighted sum of the rows of some stencils. Their length must be a multiple of that of a vector.</summary>
/// <param name="longest">The length of the longest row.</param>
internal sealed class RowSum(int longest)
{
    private readonly Floats[] sums = new Floats[longest / Floats.Count];

    /// <summary>That of the rows, or 0 before the first.</summary>
    public int Length { get; private set; }

    public void Clear() => Length = 0;

    /// <summary>Adds the four rows of a stencil with a common factor, unless one of them is missing.</summary>
    public bool TryAdd(float[]?[] table, in Stencil stencil, double factor)
    {
        if (table.AsSpan(stencil.First, 4) is not [{ } row0, { } row1, { } row2, { } row3])
        {
            return false;
        }

        Floats Weight(double ofStencil) => new((float)(factor * ofStencil));
        (Floats w0, Floats w1, Floats w2, Floats w3) = (
            Weight(stencil.W0),
            Weight(stencil.W1),
            Weight(stencil.W2),
            Weight(stencil.W3)
        );
        Span<Floats> target = sums.AsSpan(0, row0.Length / Floats.Count);
        ReadOnlySpan<Floats> first = MemoryMarshal.Cast<float, Floats>(row0.AsSpan())[..target.Length],
            second = MemoryMarshal.Cast<float, Floats>(row1.AsSpan())[..target.Length],
            third = MemoryMarshal.Cast<float, Floats>(row2.AsSpan())[..target.Length],
            fourth = MemoryMarshal.Cast<float, Floats>(row3.AsSpan())[..target.Length];
        bool isFirst = Length == 0;
        for (int i = 0; i < target.Length; i++)
        {
            Floats sum = Vector.MultiplyAddEstimate(w0, first[i], isFirst ? Floats.Zero : target[i]);
            sum = Vector.MultiplyAddEstimate(w1, second[i], sum);
            sum = Vector.MultiplyAddEstimate(w2, third[i], sum);
            target[i] = Vector.MultiplyAddEstimate(w3, fourth[i], sum);
        }

        Length = row0.Length;
        return true;
    }

    public void WriteTo(Span<double> result)
    {
        Span<Vector<double>> target = MemoryMarshal.Cast<double, Vector<double>>(result);
        for (int i = 0; i < Length / Floats.Count; i++)
        {
            Vector.Widen(sums[i], out target[2 * i], out target[2 * i + 1]);
        }
    }
}
