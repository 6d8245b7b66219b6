using System.Numerics;
using HotNu.Model;

namespace HotNu.Results;

/// <summary>The named cells of one row of a history or a spectrum.</summary>
internal sealed class Row(Masses masses) : List<(string Name, double Value)>
{
    public void Add(string name, double value) => Add((name, value));

    /// <summary>Adds name_11, name_22 and so on.</summary>
    public void AddDiagonal(string name, Complex[,] matrix)
    {
        for (int i = 0; i < masses.Count; i++)
        {
            Add($"{name}_{i + 1}{i + 1}", matrix[i, i].Real);
        }
    }

    /// <summary>Adds re_name_12, im_name_12 and so on, each pair after its modulus if that has a name.</summary>
    public void AddOffDiagonal(string name, Complex[,] matrix, string? nameOfModulus = null)
    {
        foreach ((int i, int j) in masses.Pairs)
        {
            string indices = $"{i + 1}{j + 1}";
            if (nameOfModulus is not null)
            {
                Add($"abs_{nameOfModulus}_{indices}", matrix[i, j].Magnitude);
            }

            Add($"re_{name}_{indices}", matrix[i, j].Real);
            Add($"im_{name}_{indices}", matrix[i, j].Imaginary);
        }
    }
}
