using System.Numerics;
using HotNu.Model;

namespace HotNu.Testing;

/// <summary>
/// All light and heavy masses of a model from its whole mass matrix, with no expansion in the mixing.
/// </summary>
/// <remarks>
/// For a symmetric A + iB, the real matrix [[A, B], [B, −A]] has the eigenvalues ±m_i. Its eigenvector (x, y) of +m_i
/// gives the mixing U_ai = x_a + i y_a.
/// </remarks>
internal sealed class ExactSeesaw
{
    private readonly int size;
    private readonly Wide[,] matrix;
    private readonly Wide[,] vectors;

    /// <summary>The columns of the light and then the heavy states, by mass.</summary>
    private readonly int[] states;

    public ExactSeesaw(Card card)
    {
        SterileModel model = ModelReader.Read(card);
        double[] offsets = Models.Offsets(card);
        size = 3 + model.States;
        (matrix, vectors) = (new Wide[2 * size, 2 * size], new Wide[2 * size, 2 * size]);
        Wide vev = 246 / Wide.Sqrt(2);
        for (int i = 0; i < model.States; i++)
        {
            Set(3 + i, 3 + i, (Wide)card.Number(Keys.M) + offsets[i], 0);
            for (int a = 0; a < 3; a++)
            {
                Complex h = model.Coupling(i, a);
                Set(3 + i, a, vev * h.Real, vev * h.Imaginary);
                Set(a, 3 + i, vev * h.Real, vev * h.Imaginary);
            }
        }

        Diagonalise();
        states = [.. Enumerable.Range(0, 2 * size).OrderBy(i => matrix[i, i].Scaled).Skip(size)];
    }

    /// <summary>Of the closest heavy pair, in GeV.</summary>
    public double Splitting => Enumerable.Range(4, size - 4).Min(i => (double)(Mass(i) - Mass(i - 1)));

    /// <summary>|Σ_i m_i U_ei² F(m_i)| over all states, in eV.</summary>
    public double DoubleBetaMass()
    {
        (Wide real, Wide imaginary) = (0, 0);
        for (int i = 0; i < size; i++)
        {
            (Wide m, Wide x, Wide y) = (Mass(i), vectors[0, states[i]], vectors[size, states[i]]);
            Wide p = 1 + m / 0.157 + m * m / (0.221 * 0.221);
            Wide q = 1 + m * m * m * m / (0.173 * 0.173);
            Wide f = (2.7 / p + 1.137 * (1 + m * m) / q) / 3.837;
            real += m * f * (x * x - y * y);
            imaginary += 2 * m * f * x * y;
        }

        return 1e9 * double.Hypot((double)real, (double)imaginary);
    }

    /// <summary>|U_aI|² of a heavy state.</summary>
    public double Mixing(int state, int flavour)
    {
        (Wide x, Wide y) = (vectors[flavour, states[3 + state]], vectors[size + flavour, states[3 + state]]);
        return (double)(x * x + y * y);
    }

    private Wide Mass(int state) => matrix[states[state], states[state]];

    private void Set(int i, int j, Wide real, Wide imaginary)
    {
        (matrix[i, j], matrix[size + i, size + j]) = (real, 0 - real);
        matrix[i, size + j] = matrix[size + i, j] = imaginary;
    }

    private void Diagonalise()
    {
        int[] all = [.. Enumerable.Range(0, 2 * size)];
        Array.ForEach(all, i => vectors[i, i] = 1);
        (int P, int Q)[] pairs = [.. all.SelectMany(q => all[..q].Select(p => (p, q)))];
        bool IsLeft((int P, int Q) pair) => Math.Abs((double)matrix[pair.P, pair.Q]) > 1e-60;
        while (Array.Exists(pairs, IsLeft))
        {
            foreach ((int p, int q) in pairs.Where(IsLeft))
            {
                Rotate(p, q);
            }
        }
    }

    private void Rotate(int p, int q)
    {
        Wide cot = (matrix[q, q] - matrix[p, p]) / (2 * matrix[p, q]);
        Wide tan = 1 / (cot + (cot.Sign < 0 ? -1 : 1) * Wide.Sqrt(1 + cot * cot));
        Wide cos = 1 / Wide.Sqrt(1 + tan * tan);
        Wide sin = tan * cos;
        (Wide, Wide) Turned(Wide x, Wide y) => (cos * x - sin * y, sin * x + cos * y);
        for (int i = 0; i < 2 * size; i++)
        {
            (matrix[i, p], matrix[i, q]) = Turned(matrix[i, p], matrix[i, q]);
            (vectors[i, p], vectors[i, q]) = Turned(vectors[i, p], vectors[i, q]);
        }

        for (int i = 0; i < 2 * size; i++)
        {
            (matrix[p, i], matrix[q, i]) = Turned(matrix[p, i], matrix[q, i]);
        }
    }
}
