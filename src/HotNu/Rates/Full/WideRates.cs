using System.Numerics;
using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Rates;

/// <summary>A sterile neutrino of mass m with a different momentum k in each lane. Units: T = 1.</summary>
internal readonly struct WideModes
{
    public readonly double MassSq;
    public readonly Wide K;

    /// <summary>ω.</summary>
    public readonly Wide Energy;

    /// <summary>ω + k.</summary>
    public readonly Wide Sum;

    /// <summary>ω − k, formed without cancellation.</summary>
    public readonly Wide Difference;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WideModes(Wide k, double mass)
    {
        MassSq = mass * mass;
        K = k;
        Energy = Vector.SquareRoot(k * k + MassSq);
        Sum = Energy + k;
        Difference = MassSq / Sum;
    }
}

/// <summary>A quantity for the two projections σ = ± of the active neutrino's helicity, in each lane.</summary>
internal readonly record struct WideHelicities(Wide Plus, Wide Minus)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideHelicities operator +(WideHelicities a, WideHelicities b) =>
        new(a.Plus + b.Plus, a.Minus + b.Minus);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideHelicities operator *(double factor, WideHelicities a) => new(factor * a.Plus, factor * a.Minus);
}

/// <summary>The coefficients of one channel, flipping or conserving, in each lane.</summary>
internal readonly record struct WideChannel(Wide Q, Wide R, Wide S)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideChannel operator +(WideChannel a, WideChannel b) => new(a.Q + b.Q, a.R + b.R, a.S + b.S);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideChannel operator -(WideChannel a, WideChannel b) => new(a.Q - b.Q, a.R - b.R, a.S - b.S);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideChannel operator *(Wide factor, WideChannel a) => new(factor * a.Q, factor * a.R, factor * a.S);
}

/// <summary><see cref="RateCoefficients"/> in each lane.</summary>
internal record struct WideRates(WideChannel Flip, WideChannel Keep)
{
    public readonly RateCoefficients FirstLane => new(Flip.Q[0], Flip.R[0], Flip.S[0], Keep.Q[0], Keep.R[0], Keep.S[0]);
}
