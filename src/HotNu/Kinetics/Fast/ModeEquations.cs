using System.Runtime.CompilerServices;
using HotNu.Model;
using HotNu.Numerics.Matrices;
using HotNu.Numerics.Simd;

namespace HotNu.Kinetics.Fast;

/// <summary>
/// Eqs. (2.4) to (2.14) in the helicity basis, for one mode per lane. The unknowns are ρ₊ = ρ⁺ + ρ⁻ and the conjugate
/// ρ₋ = (ρ⁺ − ρ⁻)*, so that both helicities τ see the same matrices. With δ = ρ_τ − n_F:
/// <code>
/// flip_a  = −½{F_a, δ} [Q₊ + τ(μ_a R₊ + μ_Y S₊)] + τ μ_a n_F(1 − n_F) Q₊ F_a
/// keep_a  = −½{K_a, δ} [Q₋ − τ(μ_a R₋ + μ_Y S₋)] − τ μ_a n_F(1 − n_F) Q₋ K_a
/// ρ_τ'    = τ i[H, ρ_τ] + Σ_a (flip_a + keep_a)
/// force_a = −(1/s) ∫_k Σ_τ τ tr(flip_a − keep_a)
/// </code>
/// An instance stands for one vector of modes at one stage. A pair holds both helicities.
/// </summary>
[SkipLocalsInit]
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly unsafe struct ModeEquations<TMatrix, T>(StageInput<TMatrix, T>* stage, int vector, T* weight)
    where TMatrix : unmanaged, IHermitian<TMatrix, T>
    where T : unmanaged, ILanes<T>
{
    private const int Flavours = SterileModel.Flavours;

    private readonly Coefficients<T>* coefficients = stage->Coefficients + vector;

    private ChannelMatrices<TMatrix, T>* FirstFlavour => (ChannelMatrices<TMatrix, T>*)&stage->Couplings->OfFlavour;

    private FlavourGroup<TMatrix, T>* FirstGroup => (FlavourGroup<TMatrix, T>*)&stage->Groups;

    /// <summary>τH, with H = [diag(M_I²) + Σ_a (Π₊ F_a + Π₋ K_a)]/(2ω), which extends eqs. (2.13) and (2.14).</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Hamiltonian(Pair<TMatrix, T>* result)
    {
        Coefficients<T>* c = coefficients;
        FlavourGroup<TMatrix, T>* group = FirstGroup;
        TMatrix sum = c->Vacuum * stage->Couplings->MassSq;
        for (int left = stage->GroupCount; left > 0; left--, group++, c += stage->FlavourStride)
        {
            sum = group->Total.AddSum(sum, c->Flip.Pi, c->Keep.Pi);
        }

        result->Plus = sum;
        result->Minus = -1 * sum;
    }

    /// <summary>At fixed μ the equations are linear: Σ_a (flip_a + keep_a) = −½{damping, δ} + driving.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Damping(Pair<TMatrix, T>* result)
    {
        Coefficients<T>* c = coefficients;
        FlavourGroup<TMatrix, T>* group = FirstGroup;
        T μY = stage->HyperchargePotential;
        TMatrix even = default;
        TMatrix odd = default;
        for (int left = stage->GroupCount; left > 0; left--, group++, c += stage->FlavourStride)
        {
            even = group->Total.AddSum(even, c->Flip.Q, c->Keep.Q);
            odd = group->TimesPotential.AddDifference(odd, c->Flip.R, c->Keep.R);
            odd = group->Total.AddDifference(odd, μY * c->Flip.S, μY * c->Keep.S);
        }

        result->Plus = even + odd;
        result->Minus = even - odd;
    }

    /// <summary>Adds the driving of <see cref="Damping"/>, which is odd in τ.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void AddDriving(Pair<TMatrix, T>* sum)
    {
        Coefficients<T>* c = coefficients;
        FlavourGroup<TMatrix, T>* group = FirstGroup;
        TMatrix odd = default;
        for (int left = stage->GroupCount; left > 0; left--, group++, c += stage->FlavourStride)
        {
            odd = group->TimesPotential.AddDifference(odd, c->Flip.BlockedQ, c->Keep.BlockedQ);
        }

        sum->Plus += odd;
        sum->Minus -= odd;
    }

    /// <summary>Writes each probe_a, for which the part of force_a with δ is Σ_τ τ tr(probe_a δ).</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Probes(Pair<TMatrix, T>* probe)
    {
        Coefficients<T>* c = coefficients;
        ChannelMatrices<TMatrix, T>* flavour = FirstFlavour;
        T w = *weight;
        T wμY = w * stage->HyperchargePotential;
        var μ = (T*)&stage->LeptonPotentials;
        for (int a = 0; a < Flavours; a++, flavour++, μ++, probe++, c += stage->FlavourStride)
        {
            T wμa = w * *μ;
            (T flip, T keep) = (w * c->Flip.Q, w * c->Keep.Q);
            (T flipShift, T keepShift) = (c->Flip.Shift(wμa, wμY), c->Keep.Shift(wμa, wμY));
            probe->Plus = flavour->Difference(flip + flipShift, keep - keepShift);
            probe->Minus = flavour->Difference(flip - flipShift, keep + keepShift);
        }
    }

    /// <summary>Writes the sources τ ∂ρ_τ'/∂μ, for μ_e, μ_μ, μ_τ and μ_Y.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Sources(Pair<TMatrix, T>* δ, Pair<TMatrix, T>* source)
    {
        Coefficients<T>* c = coefficients;
        ChannelMatrices<TMatrix, T>* flavour = FirstFlavour;
        for (int a = 0; a < Flavours; a++, flavour++, source++, c += stage->FlavourStride)
        {
            TMatrix driving = flavour->Difference(c->Flip.BlockedQ, c->Keep.BlockedQ);
            TMatrix damping = flavour->Difference(c->Flip.R, c->Keep.R);
            TMatrix.SubtractHalfAnticommutator(&source->Plus, driving, damping, δ->Plus);
            TMatrix.SubtractHalfAnticommutator(&source->Minus, driving, damping, δ->Minus);
        }

        c = coefficients;
        FlavourGroup<TMatrix, T>* group = FirstGroup;
        TMatrix byHypercharge = default;
        for (int left = stage->GroupCount; left > 0; left--, group++, c += stage->FlavourStride)
        {
            byHypercharge = group->Total.AddDifference(byHypercharge, c->Flip.S, c->Keep.S);
        }

        TMatrix.SubtractHalfAnticommutator(&source->Plus, default, byHypercharge, δ->Plus);
        TMatrix.SubtractHalfAnticommutator(&source->Minus, default, byHypercharge, δ->Minus);
    }

    /// <summary>Adds these modes' part of each force_a at fixed δ.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void AddForces(Pair<TMatrix, T>* δ, ForceSums<T>* sums)
    {
        Coefficients<T>* c = coefficients;
        ChannelMatrices<TMatrix, T>* flavour = FirstFlavour;
        TMatrix odd = *weight * (δ->Plus - δ->Minus);
        TMatrix even = *weight * (δ->Plus + δ->Minus);
        T bothHelicities = 2 * *weight;
        for (int a = 0; a < Flavours; a++, flavour++, sums++, c += stage->FlavourStride)
        {
            T flip = c->Flip.Q * TMatrix.Trace(odd, flavour->Flip);
            sums->Constant += T.SubtractProduct(flip, TMatrix.Trace(odd, flavour->Keep), c->Keep.Q);

            T traceF = TMatrix.Trace(even, flavour->Flip);
            T traceK = TMatrix.Trace(even, flavour->Keep);
            T washout = T.AddProduct(
                TMatrix.Trace(flavour->Flip) * c->Flip.BlockedQ,
                TMatrix.Trace(flavour->Keep),
                c->Keep.BlockedQ
            );
            T byOwn = T.AddProduct(T.AddProduct(sums->ByOwnPotential, traceF, c->Flip.R), traceK, c->Keep.R);
            sums->ByOwnPotential = T.SubtractProduct(byOwn, bothHelicities, washout);
            sums->ByHypercharge = T.AddProduct(T.AddProduct(sums->ByHypercharge, traceF, c->Flip.S), traceK, c->Keep.S);
        }
    }
}
