using HotNu.Model;
using HotNu.Numerics.Simd;
using HotNu.Plasma;

namespace HotNu.Kinetics;

/// <summary>
/// The ansatz ρ = r·n_F of other codes. Integrating each term over d³k leaves the equations of a single mode,
/// whose density matrix is (1/s) ∫ρ and whose rates are averaged with the weight n_F.
/// </summary>
internal sealed unsafe class AveragedModes<T>(ResolvedModes<T> resolved) : IModes<Lane>
    where T : unmanaged, ILanes<T>
{
    private readonly Coefficients<T>[] resolvedBuffer = new Coefficients<T>[SterileModel.Flavours * resolved.Vectors];

    public int Vectors => 1;

    public Lane Weight(int vector) => 1;

    public bool DependOnFlavour(in Expansion expansion) => resolved.DependOnFlavour(expansion);

    public Coefficients<Lane>* Sample(in Stage stage, int flavours, Coefficients<Lane>* buffer)
    {
        fixed (Coefficients<T>* pinned = resolvedBuffer)
        {
            Coefficients<T>* samples = resolved.Sample(stage, flavours, pinned);
            for (int flavour = 0; flavour < flavours; flavour++)
            {
                Average(samples + flavour * resolved.Vectors, buffer + flavour);
            }
        }

        return buffer;
    }

    private void Average(Coefficients<T>* samples, Coefficients<Lane>* result)
    {
        Coefficients<T> integral = default;
        for (int vector = 0; vector < resolved.Vectors; vector++)
        {
            ref readonly Coefficients<T> sample = ref samples[vector];
            T weight = resolved.Weight(vector);
            T abundance = weight * sample.Equilibrium;
            integral.Equilibrium += abundance;
            integral.Vacuum += abundance * sample.Vacuum;
            Add(ref integral.Flip, sample.Flip, weight, abundance);
            Add(ref integral.Keep, sample.Keep, weight, abundance);
        }

        double total = T.Sum(integral.Equilibrium);
        result->Equilibrium = total;
        result->Vacuum = T.Sum(integral.Vacuum) / total;
        result->Flip = Mean(integral.Flip, total);
        result->Keep = Mean(integral.Keep, total);
    }

    private static void Add(ref Channel<T> integral, in Channel<T> sample, T weight, T abundance)
    {
        integral.Q += abundance * sample.Q;
        integral.R += abundance * sample.R;
        integral.S += abundance * sample.S;
        integral.Pi += abundance * sample.Pi;
        integral.BlockedQ += weight * sample.BlockedQ;
    }

    /// <summary>BlockedQ multiplies μ and not ρ, so it stays an integral.</summary>
    private static Channel<Lane> Mean(in Channel<T> integral, double abundance) =>
        new()
        {
            Q = T.Sum(integral.Q) / abundance,
            R = T.Sum(integral.R) / abundance,
            S = T.Sum(integral.S) / abundance,
            Pi = T.Sum(integral.Pi) / abundance,
            BlockedQ = T.Sum(integral.BlockedQ),
        };
}
