namespace HotNu.Numerics;

/// <summary>
/// Three-stage Radau IIA, of order 5 and L-stable. A step of y' = f solves Σ_j W_ij (y_j − y₀) = h f_i
/// for the values y_j at the nodes; the last node is the end of the step.
/// </summary>
internal static class Radau
{
    public const int Stages = 3;

    public const double W11 = 2 + Sqrt6 / 2,
        W12 = -6.0 / 5 + 29 * Sqrt6 / 30,
        W13 = 2.0 / 5 - 4 * Sqrt6 / 15;
    public const double W21 = -6.0 / 5 - 29 * Sqrt6 / 30,
        W22 = 2 - Sqrt6 / 2,
        W23 = 2.0 / 5 + 4 * Sqrt6 / 15;
    public const double W31 = -1 + 8 * Sqrt6 / 3,
        W32 = -1 - 8 * Sqrt6 / 3,
        W33 = 5;

    private const double Sqrt6 = 2.449489742783178;

    public static ReadOnlySpan<double> Nodes => [(4 - Sqrt6) / 10, (4 + Sqrt6) / 10, 1];

    private static ReadOnlySpan<double> Matrix => [W11, W12, W13, W21, W22, W23, W31, W32, W33];

    public static double W(int row, int column) => Matrix[row * Stages + column];
}
