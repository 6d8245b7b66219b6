// The largest lepton asymmetry that two states leave at 1 GeV, among the models that give the observed Y_B.
// Usage: [MASS_IN_GEV [normal|inverted [EVALUATIONS [SEED]]]]
using HotNu.Input;
using HotNu.Numerics.Optimisation;
using HotNu.Results;
using HotNu.Studies;

string Argument(int index, string fallback) => args.ElementAtOrDefault(index) ?? fallback;
Card held = Card.Parse($"M={Argument(0, "2")}", $"ordering={Argument(1, "normal")}", "physics=full", "dilution=true");
int evaluations = int.Parse(Argument(2, "20000"), provider: null);
int seed = int.Parse(Argument(3, "0"), provider: null);

// The physical splitting is |dM + Δm exp(2i Re z)|, and the late asymmetry is resonant where it nearly vanishes.
// The Hamiltonian's Higgs field is 246.22 GeV and that of the mixings 246 GeV, which moves the resonance by 0.18 %.
Card degenerate = held.With(Card.Parse("dM=0", "re_z=0", "im_z=0", "phi1=0", "delta=0", "observables=true"));
double resonance = Solver.Solve(degenerate).Observables!.PhysicalSplitting * Math.Pow(246.22 / 246, 2);

// Both detunings run on a logarithmic scale of either sign, from about 1e-6 to 1.6.
Coordinate[] coordinates =
[
    new("detuning of dM", -15, 15, Step: 1),
    new("detuning of re_z", -15, 15, Step: 1),
    new("im_z", 0, 6, Step: 0.3),
    new("phi1", -Math.PI, Math.PI, Step: 0.4, Periodic: true),
    new("delta", -Math.PI, Math.PI, Step: 0.4, Periodic: true),
];

Maximum top = Optimiser.Maximise(at => Height(CardAt(at).With("tolerance", 0.02)), coordinates, evaluations, seed);

// The penalty leaves Y_B near the observed value. A fit of im_z, to which the resonance is blind, makes it exact.
Card near = WithPositiveBaryons(CardAt(top.At));
double imZ = double.Parse(near["im_z"]!, provider: null);
var fit = Fit.Find(near, FormattableString.Invariant($"im_z={imZ - 1}:{imZ + 1}"));
Result? best = fit
    .Solutions.Select(solution => Solver.Solve(near.With("im_z", fit.ValueOf(solution)).With("T_min", 1)))
    .Where(result => result.Converged)
    .MaxBy(result => Math.Abs(Leptons(result)));
if (best is null)
{
    Console.WriteLine("No model near the resonance was found that has the observed Y_B.");
    return;
}

IEnumerable<string> keys = near.Names.Select(name => $"{name}={best.Inputs[name]}");
Console.WriteLine($"hotnu solve {string.Join(' ', keys)} T_min=1");
Console.WriteLine($"Y_B today = {best.BaryonYieldToday:0.00e0}, U2 = {best.Model.TotalMixing:0.00e0}");
Console.WriteLine($"Y_L at 1 GeV = {Leptons(best):0.00e0}; resonant dark matter needs about 1e-5 to 1e-4.");
Console.WriteLine($"The decays of the two states raise the entropy by a factor {best.EntropyGrowth:0.00}.");
foreach (Warning warning in best.Warnings)
{
    Console.WriteLine($"warning: {warning.Message}");
}

Card CardAt(IReadOnlyList<double> at) =>
    held.With("dM", resonance * Math.Exp(Detuning(at[0])))
        .With("re_z", Math.PI / 2 + Detuning(at[1]))
        .With("im_z", at[2])
        .With("phi1", at[3])
        .With("delta", at[4]);

static double Detuning(double coordinate) => 1e-6 * Math.Sinh(coordinate);

static double Leptons(Result result) => result.LeptonYield(0) + result.LeptonYield(1) + result.LeptonYield(2);

// ln|Y_L|, less a penalty on ln|Y_B/observed|. Only a model whose Y_B is near gets the longer solve to 1 GeV.
static double Height(Card card)
{
    const double Near = 1.5;
    const double Stiffness = 4;
    const double BelowAllNearModels = -100;

    double miss = Math.Abs(Math.Log(Math.Abs(Solver.Solve(card).BaryonYieldToday) / Result.ObservedBaryonYield));
    if (miss > Near)
    {
        return BelowAllNearModels - miss;
    }

    Result late = Solver.Solve(card.With("T_min", 1).With("dilution", "false"));
    return late.Converged ? Math.Log(Math.Abs(Leptons(late))) - Stiffness * miss * miss : double.NaN;
}

// CP turns the signs of im_z, of the phases, and of all asymmetries.
static Card WithPositiveBaryons(Card card)
{
    Card Turned(Card model, string key) => model.With(key, -double.Parse(model[key]!, provider: null));
    string[] oddUnderCp = ["im_z", "phi1", "delta"];
    return Solver.Solve(card).BaryonYield > 0 ? card : oddUnderCp.Aggregate(card, Turned);
}
