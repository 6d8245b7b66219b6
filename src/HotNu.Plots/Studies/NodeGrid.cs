using ScottPlot;

namespace HotNu.Plots;

/// <summary>Values at the nodes of a rectangular grid, with NaN where there is none.</summary>
/// <param name="Xs">The positions of its columns.</param>
/// <param name="Ys">The positions of its rows.</param>
/// <param name="Values">By column and row.</param>
internal sealed record NodeGrid(double[] Xs, double[] Ys, double[,] Values)
{
    public NodeGrid Select(Func<double, double> map)
    {
        double[,] mapped = new double[Xs.Length, Ys.Length];
        for (int i = 0; i < Xs.Length; i++)
        {
            for (int j = 0; j < Ys.Length; j++)
            {
                mapped[i, j] = map(Values[i, j]);
            }
        }

        return this with
        {
            Values = mapped,
        };
    }

    /// <summary>Marching triangles, which leave a gap around a node without a value.</summary>
    public IEnumerable<CoordinateLine> Contour(double level)
    {
        Coordinates3d Node(int i, int j) => new(Xs[i], Ys[j], Values[i, j]);
        for (int i = 0; i + 1 < Xs.Length; i++)
        {
            for (int j = 0; j + 1 < Ys.Length; j++)
            {
                Coordinates3d[] corners = [Node(i, j), Node(i + 1, j), Node(i + 1, j + 1), Node(i, j + 1)];
                if (corners.All(corner => corner.Z < level) || corners.All(corner => corner.Z >= level))
                {
                    continue;
                }

                // Four triangles about the centre favour neither diagonal.
                var centre = new Coordinates3d(
                    corners.Average(corner => corner.X),
                    corners.Average(corner => corner.Y),
                    corners.Average(corner => corner.Z)
                );
                for (int side = 0; side < 4 && double.IsFinite(centre.Z); side++)
                {
                    if (Cuts([corners[side], corners[(side + 1) % 4], centre], level) is [var start, var end])
                    {
                        yield return new(start, end);
                    }
                }
            }
        }
    }

    /// <summary>Where the level crosses the sides of a triangle.</summary>
    private static List<Coordinates> Cuts(Coordinates3d[] triangle, double level)
    {
        List<Coordinates> cuts = [];
        for (int side = 0; side < 3; side++)
        {
            Coordinates3d from = triangle[side],
                to = triangle[(side + 1) % 3];
            if ((from.Z < level) != (to.Z < level))
            {
                double fraction = (level - from.Z) / (to.Z - from.Z);
                cuts.Add(new(double.Lerp(from.X, to.X, fraction), double.Lerp(from.Y, to.Y, fraction)));
            }
        }

        return cuts;
    }
}
