using System.Numerics;
using System.Runtime.CompilerServices;
using HotNu.Model;
using Wide = System.Numerics.Vector<double>;

namespace HotNu.Rates;

/// <summary>
/// The smooth terms from which the rates of a list of modes are formed: the direct Q, R and S and the scalars' Π of
/// each channel, and then the self-energy b_σ + iΓ_σ/2 of some active neutrinos. The <see cref="ActiveMixing"/> has
/// resonances, and is formed only afterwards. Units: T = 1.
/// </summary>
/// <param name="count">The number of modes, a multiple of <see cref="RateColumns.Padding"/>.</param>
internal sealed class RateTerms(int count)
{
    /// <summary>The terms of a mode, if each flavour has its own self-energy.</summary>
    public const int Most = FirstSelfEnergy + PerSelfEnergy * SterileModel.Flavours;

    private const int Flip = 0,
        Keep = 4,
        FirstSelfEnergy = 8,
        PerSelfEnergy = 4;

    private readonly double[] values = new double[Most * count];

    /// <summary>The flavours with a self-energy: none above the crossover, one for all, or all three.</summary>
    public int SelfEnergies { get; set; }

    /// <summary>The terms one after the other, each for all modes.</summary>
    public Span<double> Values => values.AsSpan(0, (FirstSelfEnergy + PerSelfEnergy * SelfEnergies) * count);

    /// <summary>Makes room for as many <see cref="Values"/> as an earlier sample had.</summary>
    public Span<double> Resized(int length)
    {
        SelfEnergies = (length / count - FirstSelfEnergy) / PerSelfEnergy;
        return Values;
    }

    /// <summary>Flipping rates are held times ω and conserving ones times ω², which is flatter in M.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetDirect(int mode, Wide ω, in WideRates direct, in (Wide Flip, Wide Keep) piOfScalars)
    {
        (WideChannel flip, WideChannel keep) = (ω * direct.Flip, ω * ω * direct.Keep);
        Set(Flip, mode, flip.Q, flip.R, flip.S, piOfScalars.Flip);
        Set(Keep, mode, keep.Q, keep.R, keep.S, piOfScalars.Keep);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetSelfEnergy(int mode, int flavour, in WideHelicities b, in WideHelicities width) =>
        Set(FirstSelfEnergy + PerSelfEnergy * flavour, mode, b.Plus, b.Minus, width.Plus, width.Minus);

    /// <summary>Writes the rates of one vector of modes and one flavour.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Form(in WideModes modes, int mode, int flavour, double vevSq, in RateScales scales, RateColumns columns)
    {
        ActiveMixing mixing = default;
        if (SelfEnergies > 0)
        {
            int first = FirstSelfEnergy + PerSelfEnergy * (SelfEnergies > 1 ? flavour : 0);
            var b = new WideHelicities(At(first, mode), At(first + 1, mode));
            var width = new WideHelicities(At(first + 2, mode), At(first + 3, mode));
            mixing = ActiveMixing.Of(modes, scales.Indirect * vevSq, b, width);
        }

        Wide inverseω = Wide.One / modes.Energy;
        Form(Flip, mode, scales.Flip * inverseω, mixing.QFlip, mixing.PiFlip, columns.Flip);
        Form(Keep, mode, scales.Keep * inverseω * inverseω, mixing.QKeep, mixing.PiKeep, columns.Keep);
        At(columns.Energy, mode) = modes.Energy;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Form(int channel, int mode, Wide factor, Wide indirectQ, Wide indirectPi, ChannelColumns columns)
    {
        // Interpolation may dip below a vanishing Q, and without δQ the fading Q_keep may be slightly negative.
        At(columns.Q, mode) = Vector.MaxNative(factor * At(channel, mode) + indirectQ, Wide.Zero);
        At(columns.R, mode) = factor * At(channel + 1, mode);
        At(columns.S, mode) = factor * At(channel + 2, mode);
        At(columns.Pi, mode) = At(channel + 3, mode) + indirectPi;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Wide At(int term, int mode) => ref At(values, term * count + mode);

    /// <summary>The arrays are padded to whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref Wide At(double[] column, int first) => ref Unsafe.As<double, Wide>(ref column[first]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(int first, int mode, Wide a, Wide b, Wide c, Wide d)
    {
        (At(first, mode), At(first + 1, mode), At(first + 2, mode), At(first + 3, mode)) = (a, b, c, d);
    }
}
