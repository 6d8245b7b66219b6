using System.Runtime.CompilerServices;
using HotNu.Numerics.Simd;
using HotNu.Plasma;
using HotNu.Rates;

namespace HotNu.Kinetics;

/// <summary>Each momentum on its own, as in the paper. This is also where the scenario's switches drop terms.</summary>
[SkipLocalsInit]
internal sealed unsafe class ResolvedModes<T>(Scenario scenario, ModeGrid grid, IModeRates rates) : IModes<T>
    where T : unmanaged, ILanes<T>
{
    private readonly double[] values = new double[TableGrid.Quantities * grid.Momenta.Length];
    private readonly double mass = scenario.KinematicMass;

    public int Vectors { get; } = (grid.Count + T.Count - 1) / T.Count;

    public T Weight(int vector) => Load(grid.Weights, vector);

    public void Sample(in Expansion expansion, double dx, Coefficients<T>* result)
    {
        rates.At(expansion, values);
        double vevSq = 0,
            activeWidth = 0;
        if (scenario.Indirect && expansion.Coordinate < 0 && ThermalMasses.At(expansion.T) is { VevSq: > 0 } masses)
        {
            (vevSq, activeWidth) = (masses.VevSq, ActiveNeutrino.Width(masses));
        }

        double inverseTSq = 1 / (expansion.T * expansion.T),
            hat = expansion.HatT * dx,
            massSq = mass * mass * inverseTSq;
        double hatKeep = scenario.HelicityConserving ? hat * inverseTSq : 0;
        double piFlip = scenario.Massive ? Mixing.MassivePiFlip(vevSq) : Mixing.ThermalPiFlip;
        double keepR = scenario.Nonlinear ? 1 : 0,
            keepS = scenario.Hypercharge ? keepR : 0;
        int stride = grid.Momenta.Length / T.Count;
        for (int v = 0; v < Vectors; v++, result++)
        {
            T k = Load(grid.Momenta, v) * expansion.Stretch,
                ω = mass == 0 ? k : T.Sqrt(k * k + massSq),
                inverseω = 1 / ω;

            // The table holds ω and ω² times the coefficients. Cubic interpolation may dip below a vanishing Q.
            T flip = hat * inverseω,
                keep = hatKeep * inverseω * inverseω;
            T qFlip = flip * T.Max(Load(values, v), 0),
                qKeep = keep * T.Max(Load(values, v + 3 * stride), 0),
                piKeep = 0;
            if (vevSq > 0)
            {
                (T indirect, piKeep) = Mixing.Indirect(
                    vevSq,
                    activeWidth,
                    Load(values, v + TableGrid.SigmaIndex * stride),
                    massSq,
                    k,
                    ω,
                    inverseω
                );
                qKeep += hatKeep * indirect;
            }

            T nF = 1 / (T.Exp(ω) + 1),
                blocking = nF * (1 - nF);
            result->Equilibrium = nF;
            result->Vacuum = flip * (inverseTSq / 2);
            result->PiFlip = flip * (piFlip / 2);
            result->PiKeep = piKeep * inverseω * (scenario.Massive ? hatKeep / 2 : 0);
            result->QFlip = qFlip;
            result->RFlip = flip * keepR * Load(values, v + stride);
            result->SFlip = flip * keepS * Load(values, v + 2 * stride);
            result->QKeep = qKeep;
            result->RKeep = keep * keepR * Load(values, v + 4 * stride);
            result->SKeep = keep * keepS * Load(values, v + 5 * stride);
            result->SourceFlip = blocking * qFlip;
            result->SourceKeep = blocking * qKeep;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Load(double[] source, int vector) => Unsafe.As<double, T>(ref source[vector * T.Count]);
}
