using HotNu.Input;
using HotNu.Numerics.Simd;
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
        var masses = ThermalMasses.At(temperature);
        double[] mode = [momentum / expansion.Stretch];
        double m = mass / temperature,
            ω = double.Hypot(momentum, m);
        (RateCoefficients Rates, double PiKeep) Total(IModeRates source)
        {
            double[] v = new double[TableGrid.Quantities];
            source.At(expansion, v);
            (Lane indirect, Lane piKeep) =
                masses.VevSq > 0
                    ? Mixing.Indirect<Lane>(
                        masses.VevSq,
                        ActiveNeutrino.Width(masses),
                        v[TableGrid.SigmaIndex],
                        m * m,
                        momentum,
                        ω,
                        1 / ω
                    )
                    : default;
            RateCoefficients direct = new RateCoefficients(v[0], v[1], v[2], v[3], v[4], v[5]).Scaled(
                1 / ω,
                1 / (ω * ω)
            );
            return (direct with { QKeep = direct.QKeep + Lane.Sum(indirect) }, Lane.Sum(piKeep));
        }

        (RateCoefficients exact, double shift) = Total(new DirectModeRates(mode, mass, HardScatterings.At));
        RateCoefficients table = Total(new TabulatedModeRates(mode, new()).AtMass(mass)).Rates;
        return mass > 0
            ? new(exact, table, Mixing.MassivePiFlip(masses.VevSq), shift)
            : new(exact, table, Mixing.ThermalPiFlip, 0);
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
