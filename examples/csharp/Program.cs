using HotNu.Input;
using HotNu.Results;
using HotNu.Studies;

Card card = Card.Load("examples/benchmark.toml");
Result result = Solver.Solve(card);
Console.WriteLine($"Y_B = {result.BaryonYield:e3} ± {result.BaryonYieldError:e0} ({result.Status})");

var fit = Fit.Find(card, "dM=1e-4:0.1");
Console.WriteLine($"The observed value needs dM = {fit.ValueOf(fit.Solutions[0]):g3} GeV.");
