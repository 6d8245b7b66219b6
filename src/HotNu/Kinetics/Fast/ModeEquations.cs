using System.Runtime.CompilerServices;
using HotNu.Model;
using HotNu.Numerics.Matrices;
using HotNu.Numerics.Simd;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// Eqs. (2.4) to (2.14) in the helicity basis, ρ_τ = ρ⁺ + τρ⁻, for one mode per lane. With δ = ρ_τ − n_F:
/// <code>
/// flip_a  = −½{F_a, δ} [Q₊ + τ(μ_a R₊ + μ_Y S₊)] + τ μ_a n_F(1 − n_F) Q₊ F_a
/// keep_a  = −½{K_a, δ} [Q₋ − τ(μ_a R₋ + μ_Y S₋)] − τ μ_a n_F(1 − n_F) Q₋ K_a
/// ρ_τ'    = i[H, ρ_τ] + Σ_a (flip_a + keep_a)
/// force_a = −(1/s) ∫_k Σ_τ τ tr(flip_a − keep_a)
/// </code>
/// An instance stands for one helicity of one vector of modes at one stage.
/// </summary>
[SkipLocalsInit]
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly unsafe struct ModeEquations<TMatrix, T>(
    Helicity<TMatrix, T>* helicity,
    StageInput<T>* stage,
    int vector,
    T* weight
)
    where TMatrix : unmanaged, IHermitian<TMatrix, T>
    where T : unmanaged, ILanes<T>
{
    private const int Flavours = SterileModel.Flavours;

    private readonly Coefficients<T>* coefficients = stage->Coefficients + vector;

    private CouplingMatrices<TMatrix, T>* Couplings => (CouplingMatrices<TMatrix, T>*)&helicity->OfFlavour;

    /// <summary>Where all flavours have the same rates, a sum over them needs only one term, with the total.</summary>
    private CouplingMatrices<TMatrix, T>* FirstTerm => stage->FlavourStride == 0 ? &helicity->Total : Couplings;

    private CouplingMatrices<TMatrix, T>* EndOfTerms => &helicity->Total + (stage->FlavourStride == 0 ? 1 : 0);

    /// <summary>μ_e, μ_μ and μ_τ.</summary>
    private double* LeptonPotentials => (double*)&stage->Potentials;

    /// <summary>H = [diag(M_I²) + Σ_a (Π₊ F_a + Π₋ K_a)]/(2ω), which extends eqs. (2.13) and (2.14).</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Hamiltonian(TMatrix* result)
    {
        Coefficients<T>* c = coefficients;
        TMatrix sum = c->Vacuum * helicity->MassSq;
        for (CouplingMatrices<TMatrix, T>* term = FirstTerm; term < EndOfTerms; term++, c += stage->FlavourStride)
        {
            sum = Add(sum, c->Flip.Pi, c->Keep.Pi, term);
        }

        *result = sum;
    }

    /// <summary>
    /// At fixed μ the equations are linear: Σ_a (flip_a + keep_a) = −½{damping, δ} + Σ_a μ_a source_a, and the part
    /// of force_a with δ is tr(probe_a δ). This writes the damping and the probes.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Collisions(TMatrix* damping, TMatrix* probes)
    {
        T τ = helicity->Sign;
        T τμY = τ * stage->Potentials.Hypercharge;
        T signedWeight = τ * *weight;
        TMatrix total = default;
        Coefficients<T>* c = coefficients;
        CouplingMatrices<TMatrix, T>* couplings = Couplings;
        for (int a = 0; a < Flavours; a++, couplings++, c += stage->FlavourStride)
        {
            T τμa = τ * LeptonPotentials[a];
            T flip = c->Flip.Rate(τμa, τμY);
            T keep = c->Keep.Rate(-τμa, -τμY);
            total = Add(total, flip, keep, couplings);
            probes[a] = Combine(signedWeight * flip, -signedWeight * keep, couplings);
        }

        *damping = total;
    }

    /// <summary>Writes each source_a, and adds Σ_a μ_a source_a to <paramref name="driving"/>.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Sources(TMatrix* sources, TMatrix* driving)
    {
        T τ = helicity->Sign;
        TMatrix total = *driving;
        Coefficients<T>* c = coefficients;
        CouplingMatrices<TMatrix, T>* couplings = Couplings;
        for (int a = 0; a < Flavours; a++, couplings++, c += stage->FlavourStride)
        {
            sources[a] = Combine(τ * c->Flip.BlockedQ, -τ * c->Keep.BlockedQ, couplings);
            total = TMatrix.AddScaled(total, LeptonPotentials[a], sources[a]);
        }

        *driving = total;
    }

    /// <summary>Adds the terms μ·δ to the sources, which makes them ∂ρ'/∂μ for μ_e, μ_μ, μ_τ and μ_Y.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Linearise(TMatrix* δ, TMatrix* sources)
    {
        T τ = helicity->Sign;
        Coefficients<T>* c = coefficients;
        CouplingMatrices<TMatrix, T>* couplings = Couplings;
        for (int a = 0; a < Flavours; a++, couplings++, c += stage->FlavourStride)
        {
            TMatrix.AddHalfAnticommutator(sources + a, Combine(-τ * c->Flip.R, τ * c->Keep.R, couplings), *δ);
        }

        c = coefficients;
        TMatrix byHypercharge = default;
        for (CouplingMatrices<TMatrix, T>* term = FirstTerm; term < EndOfTerms; term++, c += stage->FlavourStride)
        {
            byHypercharge = Add(byHypercharge, -τ * c->Flip.S, τ * c->Keep.S, term);
        }

        sources[ByPotential.HyperchargeIndex] = default;
        TMatrix.AddHalfAnticommutator(sources + ByPotential.HyperchargeIndex, byHypercharge, *δ);
    }

    /// <summary>Adds this mode's part of each force_a, with its explicit derivatives by μ.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void AddForces(TMatrix* deviation, TMatrix* probes, ForceSums<T>* sums)
    {
        T w = *weight;
        TMatrix δ = *deviation;
        Coefficients<T>* c = coefficients;
        CouplingMatrices<TMatrix, T>* couplings = Couplings;
        for (int a = 0; a < Flavours; a++, couplings++, sums++, c += stage->FlavourStride)
        {
            T washout =
                w * T.AddProduct(c->Flip.BlockedQ * couplings->FlipTrace, c->Keep.BlockedQ, couplings->KeepTrace);
            sums->Value += TMatrix.AddTrace(washout * -LeptonPotentials[a], probes[a], δ);

            T traceF = w * TMatrix.AddTrace(default, couplings->Flip, δ);
            T traceK = w * TMatrix.AddTrace(default, couplings->Keep, δ);
            sums->ByOwnPotential += T.AddProduct(c->Flip.R * traceF, c->Keep.R, traceK) - washout;
            sums->ByHypercharge += T.AddProduct(c->Flip.S * traceF, c->Keep.S, traceK);
        }
    }

    /// <summary>flip · F + keep · K.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TMatrix Combine(T flip, T keep, CouplingMatrices<TMatrix, T>* couplings) =>
        TMatrix.AddScaled(flip * couplings->Flip, keep, couplings->Keep);

    /// <summary>sum + flip · F + keep · K.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TMatrix Add(in TMatrix sum, T flip, T keep, CouplingMatrices<TMatrix, T>* couplings) =>
        TMatrix.AddScaled(TMatrix.AddScaled(sum, flip, couplings->Flip), keep, couplings->Keep);
}
