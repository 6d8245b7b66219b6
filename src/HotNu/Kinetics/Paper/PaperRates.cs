using HotNu.Model;
using HotNu.Numerics.Simd;

namespace HotNu.Kinetics.Paper;

/// <summary>The hatted coefficients of one mode in the paper's basis.</summary>
internal readonly struct PaperRates
{
    /// <summary>Q⁺, R⁺ and S⁺.</summary>
    public readonly PaperChannel Plus;

    /// <summary>Q⁻, R⁻ and S⁻.</summary>
    public readonly PaperChannel Minus;

    public readonly double NF;

    /// <summary>Q̂₀ = T²/(24 k c_s² H), eq. (3.8).</summary>
    public readonly double Q0;

    /// <summary>Eq. (3.1).</summary>
    public readonly double HFast;

    /// <summary>The part of <see cref="HFast"/> that comes from the vacuum masses.</summary>
    public readonly double HVacuum;

    public PaperRates(in Coefficients<Lane> mode, SterileModel model)
    {
        (double m1, double m2) = (model.Mass(0), model.Mass(1));
        var massProducts = new Symmetric2(m1 * m1, m1 * m2, m2 * m2);
        Plus = new(mode, +1, massProducts);
        Minus = new(mode, -1, massProducts);

        NF = Lane.Sum(mode.Equilibrium);
        Q0 = Lane.Sum(mode.Flip.Pi);
        HVacuum = Lane.Sum(mode.Vacuum) * model.Masses.SquareDifference(0, 1) / 2;
        double hThermal = Q0 * (model.Product(0, 0).Real - model.Product(1, 1).Real) / 2;
        HFast = HVacuum + hThermal;
    }
}
