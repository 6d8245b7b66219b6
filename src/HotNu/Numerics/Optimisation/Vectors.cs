namespace HotNu.Numerics.Optimisation;

internal static class Vectors
{
    public static double Dot(double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    public static double Length(double[] a) => Math.Sqrt(Dot(a, a));

    /// <summary>a + factor · b.</summary>
    public static double[] Add(double[] a, double factor, double[] b)
    {
        double[] sum = new double[a.Length];
        for (int i = 0; i < a.Length; i++)
        {
            sum[i] = a[i] + factor * b[i];
        }

        return sum;
    }
}
