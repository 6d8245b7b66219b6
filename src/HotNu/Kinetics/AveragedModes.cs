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
    private readonly Coefficients<T>[] samples = new Coefficients<T>[resolved.Vectors];

    public int Vectors => 1;

    public Lane Weight(int vector) => 1;

    public void Sample(in Expansion expansion, double dx, Coefficients<Lane>* result)
    {
        fixed (Coefficients<T>* pinned = samples)
        {
            resolved.Sample(expansion, dx, pinned);
        }

        Coefficients<T> sum = default;
        for (int v = 0; v < samples.Length; v++)
        {
            ref Coefficients<T> c = ref samples[v];
            T weight = resolved.Weight(v),
                share = weight * c.Equilibrium;
            sum.Equilibrium += share;
            sum.Vacuum += share * c.Vacuum;
            sum.PiFlip += share * c.PiFlip;
            sum.PiKeep += share * c.PiKeep;
            sum.QFlip += share * c.QFlip;
            sum.RFlip += share * c.RFlip;
            sum.SFlip += share * c.SFlip;
            sum.QKeep += share * c.QKeep;
            sum.RKeep += share * c.RKeep;
            sum.SKeep += share * c.SKeep;
            sum.SourceFlip += weight * c.SourceFlip;
            sum.SourceKeep += weight * c.SourceKeep;
        }

        double total = T.Sum(sum.Equilibrium);
        Lane Mean(T integral) => T.Sum(integral) / total;
        *result = new()
        {
            Equilibrium = total,
            Vacuum = Mean(sum.Vacuum),
            PiFlip = Mean(sum.PiFlip),
            PiKeep = Mean(sum.PiKeep),
            QFlip = Mean(sum.QFlip),
            RFlip = Mean(sum.RFlip),
            SFlip = Mean(sum.SFlip),
            QKeep = Mean(sum.QKeep),
            RKeep = Mean(sum.RKeep),
            SKeep = Mean(sum.SKeep),
            SourceFlip = T.Sum(sum.SourceFlip),
            SourceKeep = T.Sum(sum.SourceKeep),
        };
    }
}
