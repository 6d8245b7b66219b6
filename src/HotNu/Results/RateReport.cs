using HotNu.Input;
using HotNu.Output;
using HotNu.Plasma;
using HotNu.Rates;

namespace HotNu.Results;

/// <summary>The rate coefficients at one temperature, momentum and mass.</summary>
/// <param name="Direct">From first principles.</param>
/// <param name="Table">As the solver interpolates them.</param>
/// <param name="PiFlip">The coefficient of T² Σ_a F_a in 2ω times the Hamiltonian.</param>
/// <param name="PiKeep">That of Σ_a K_a.</param>
public sealed record RateReport(RateCoefficients Direct, RateCoefficients Table, double PiFlip, double PiKeep)
{
    internal static readonly NumberKey Temperature =
            new("T", "the temperature", Temperatures.Lowest, Temperatures.Highest, "GeV"),
        Momentum =
            new("k", "the momentum over the temperature", TableGrid.SoftestMomentum, TableGrid.HardestMomentum, ""),
        Mass = new("mass", "the sterile mass", 0, TableGrid.HeaviestMass, "GeV", "0");

    /// <summary>Computes the coefficients.</summary>
    /// <param name="temperature">In GeV.</param>
    /// <param name="momentum">k/T.</param>
    /// <param name="mass">In GeV, for <c>physics = "massive"</c>. Zero gives the paper's rates.</param>
    /// <exception cref="InputException">A value is outside the tables.</exception>
    public static RateReport At(double temperature, double momentum, double mass = 0)
    {
        Temperature.Canonical(Numbers.Exact(temperature));
        Momentum.Canonical(Numbers.Exact(momentum));
        Mass.Canonical(Numbers.Exact(mass));
        var expansion = Expansion.At(temperature);
        double[] label = [momentum / expansion.Stretch];
        RateColumns Sample(IModeRates rates)
        {
            var columns = new RateColumns(1);
            rates.Select(mass, RateScales.None);
            rates.At(expansion, 0, columns);
            return columns;
        }

        static RateCoefficients Coefficients(RateColumns c) =>
            new(c.Flip.Q[0], c.Flip.R[0], c.Flip.S[0], c.Keep.Q[0], c.Keep.R[0], c.Keep.S[0]);

        RateColumns direct = Sample(
            new CollinearModeRates(label, new DirectModeRates(label, mass, HardScatterings.At))
        );
        RateColumns table = Sample(new CollinearRates().OfModes(label));
        return new(Coefficients(direct), Coefficients(table), direct.Flip.Pi[0], direct.Keep.Pi[0]);
    }

    /// <summary>The object that <c>hotnu rates --json</c> prints.</summary>
    public string ToJson() =>
        Json.Text(json =>
        {
            void Write(RateCoefficients rates)
            {
                for (int i = 0; i < RateCoefficients.Count; i++)
                {
                    json.WriteNumber(RateCoefficients.Names[i], rates.Packed[i]);
                }
            }

            Write(Direct);
            json.WriteNumber("Pi_flip", PiFlip);
            json.WriteNumber("Pi_keep", PiKeep);
            json.WriteStartObject("table");
            Write(Table);
            json.WriteEndObject();
            Release.Write(json);
        });
}
