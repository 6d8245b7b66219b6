using System.Runtime.CompilerServices;
using HotNu.Model;
using HotNu.Numerics.Matrices;
using HotNu.Numerics.Simd;
using HotNu.Plasma;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// Eqs. (2.4) to (2.14) in the helicity basis, ρ_τ = ρ⁺ + τρ⁻, for one mode per lane. With δ = ρ_τ − n_F:
/// <code>
/// flip_a  = −½{F_a, δ} [Q₊ + τ(μ_a R₊ + μ_Y S₊)] + τ μ_a n_F(1 − n_F) Q₊ F_a
/// keep_a  = −½{K_a, δ} [Q₋ − τ(μ_a R₋ + μ_Y S₋)] − τ μ_a n_F(1 − n_F) Q₋ K_a
/// ρ_τ'    = i[H, ρ_τ] + Σ_a (flip_a + keep_a)
/// force_a = −(1/s) ∫_k Σ_τ τ tr(flip_a − keep_a)
/// </code>
/// </summary>
[SkipLocalsInit]
internal static unsafe class ModeEquations<TMatrix, T>
    where TMatrix : unmanaged, IHermitian<TMatrix, T>
    where T : unmanaged, ILanes<T>
{
    private const int Flavours = SterileModel.Flavours;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Hamiltonian(Helicity<TMatrix, T>* helicity, Coefficients<T>* c, TMatrix* result) =>
        *result = TMatrix.AddScaled(
            TMatrix.AddScaled(c->Vacuum * helicity->MassSq, c->PiFlip, helicity->TotalFlip),
            c->PiKeep,
            helicity->TotalKeep
        );

    /// <summary>
    /// At fixed μ the equations are linear: Σ_a (flip_a + keep_a) = −½{damping, δ} + Σ_a μ_a source_a,
    /// and the part of force_a with δ is tr(probe_a δ). Adds Σ_a μ_a source_a to <paramref name="driving"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Collisions(
        Helicity<TMatrix, T>* helicity,
        Coefficients<T>* c,
        T* weight,
        Potentials* μ,
        TMatrix* damping,
        TMatrix* sources,
        TMatrix* probes,
        TMatrix* driving
    )
    {
        T τ = helicity->Sign,
            τμY = τ * μ->Hypercharge,
            signedWeight = τ * *weight;
        T flipWithoutFlavour = T.AddProduct(c->QFlip, τμY, c->SFlip),
            keepWithoutFlavour = T.SubtractProduct(c->QKeep, τμY, c->SKeep);
        T sourceFlip = τ * c->SourceFlip,
            sourceKeep = -τ * c->SourceKeep;
        TMatrix totalDamping = default,
            totalDriving = *driving;
        TMatrix* f = (TMatrix*)&helicity->Flip,
            k = (TMatrix*)&helicity->Keep;
        for (int a = 0; a < Flavours; a++, f++, k++)
        {
            T μa = ((double*)μ)[a],
                τμa = τ * μa;
            T flip = T.AddProduct(flipWithoutFlavour, τμa, c->RFlip),
                keep = T.SubtractProduct(keepWithoutFlavour, τμa, c->RKeep);
            totalDamping = TMatrix.AddScaled(TMatrix.AddScaled(totalDamping, flip, *f), keep, *k);
            probes[a] = TMatrix.AddScaled(signedWeight * flip * *f, -signedWeight * keep, *k);
            TMatrix source = TMatrix.AddScaled(sourceFlip * *f, sourceKeep, *k);
            sources[a] = source;
            totalDriving = TMatrix.AddScaled(totalDriving, μa, source);
        }

        *damping = totalDamping;
        *driving = totalDriving;
    }

    /// <summary>
    /// Turns <paramref name="sources"/> into ∂ρ'/∂μ for μ_e, μ_μ, μ_τ and μ_Y at the given δ,
    /// and adds this mode's forces, with their explicit derivatives by μ, to <paramref name="sums"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Linearise(
        Helicity<TMatrix, T>* helicity,
        Coefficients<T>* c,
        T* weight,
        Potentials* μ,
        TMatrix* probes,
        TMatrix* deviation,
        TMatrix* sources,
        ForceSums<T>* sums
    )
    {
        T τ = helicity->Sign,
            w = *weight;
        TMatrix δ = *deviation;
        TMatrix* f = (TMatrix*)&helicity->Flip,
            k = (TMatrix*)&helicity->Keep;
        T rFlip = -τ * c->RFlip,
            rKeep = τ * c->RKeep;
        for (int a = 0; a < Flavours; a++, f++, k++, sums++)
        {
            sources[a] += TMatrix.HalfAnticommutator(TMatrix.AddScaled(rFlip * *f, rKeep, *k), δ);
            T traceF = w * TMatrix.AddTrace(default, *f, δ),
                traceK = w * TMatrix.AddTrace(default, *k, δ);
            T washout = w * T.AddProduct(c->SourceFlip * TMatrix.Trace(*f), c->SourceKeep, TMatrix.Trace(*k));
            sums->Force += TMatrix.AddTrace(washout * -((double*)μ)[a], probes[a], δ);
            sums->ByOwnPotential += T.AddProduct(c->RFlip * traceF, c->RKeep, traceK) - washout;
            sums->ByHypercharge += T.AddProduct(c->SFlip * traceF, c->SKeep, traceK);
        }

        sources[Flavours] = TMatrix.HalfAnticommutator(
            TMatrix.AddScaled(-τ * c->SFlip * helicity->TotalFlip, τ * c->SKeep, helicity->TotalKeep),
            δ
        );
    }
}

/// <summary>Lane-wise sums over modes of one force_a, and of its derivatives by μ_a and μ_Y at fixed δ.</summary>
internal struct ForceSums<T>
{
    public T Force,
        ByOwnPotential,
        ByHypercharge;
}
