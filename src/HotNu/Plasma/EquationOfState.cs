namespace HotNu.Plasma;

/// <summary>
/// Our fit to the Standard Model equation of state of Laine and Meyer, arXiv:1503.04935. It is a fit of
/// the slope σ = d ln(s/T³)/d ln T, because in strong washout Y_B follows that slope and not s itself.
/// </summary>
internal static class EquationOfState
{
    /// <summary>p/T⁴ at <see cref="Temperatures.Lowest"/>.</summary>
    public const double LowestPressure = 10.91105;

    private const double LogEntropyOffset = 3.825274;
    private const double AsymptoticSlope = 1.89591e-4;

    /// <summary>Smooth steps of σ: the temperature in GeV, the width in ln T and the height.</summary>
    private static readonly (double T, double Width, double Height)[] Steps =
    [
        (100.005, 0.873923, -0.00369027),
        (100.007, 2.44227, -0.00320621),
        (100.367, 0.187851, 0.0545369),
        (151.026, 0.327194, -0.00632222),
        (153.783, 0.006, -0.0357516),
        (158.766, 0.006, 0.0778822),
        (161.244, 0.0461716, -0.0107286),
        (162.917, 0.0336835, 0.0152109),
        (277.687, 0.0169373, 0.00762225),
        (1.33203e+10, 6.05125, 0.000243967),
    ];

    /// <summary>s/T³ and its logarithmic slope σ.</summary>
    public static (double Entropy, double Slope) At(double temperature)
    {
        double logEntropy = LogEntropyOffset + AsymptoticSlope * Math.Log(temperature),
            slope = AsymptoticSlope;
        foreach ((double centre, double width, double height) in Steps)
        {
            double power = Math.Pow(centre / temperature, 1 / width);
            slope += height * power / (1 + power);
            logEntropy -= height * width * Math.Log(1 + power);
        }

        return (Math.Exp(logEntropy), slope);
    }
}
