using System.Numerics;
using HotNu.Studies;

namespace HotNu.Tests.Studies;

public class FamilyTests : Scratch
{
    private static readonly string[] Renamed = ["split=1e-15:0.02:log", "x=0:pi", "y=-12:12", "p=0:2pi", "d=0:2pi"];

    [Fact]
    public void AScanHasTheParametersAndTheModelsOfItsKeysFromFewCalls()
    {
        var family = new Family(Rename, Renamed);
        using var scan = new Scan(Card.From(family).With("M", 2).With("y", "1:40"), samples: 40);
        List<Dictionary<string, string>> rows = RowsOf(scan);
        Assert.InRange(family.Calls, 1, 2);
        Assert.All(rows, row =>
        {
            bool isAllowed = Numbers.Parse(row["y"]) <= 30;
            Assert.True(isAllowed || row["status"].StartsWith("invalid: im_z", StringComparison.Ordinal));
            if (row["status"] == "ok")
            {
                Card own = Card.Parse(
                    "M=2",
                    "ordering=normal",
                    $"dM={row["split"]}*2",
                    $"re_z={row["x"]}",
                    $"im_z={row["y"]}",
                    $"phi1={row["p"]}",
                    $"delta={row["d"]}"
                );
                Assert.Equal(Numbers.Exact(Solver.Solve(own).BaryonYield), row["Y_B"]);
            }
        });
        Assert.InRange(rows.Count(row => row["status"] == "ok"), 5, 30);
    }

    [Fact]
    public void RenamedKeysGiveTheBuiltInRegion()
    {
        IReadOnlyList<Bound> builtIn = new Region(Card.Parse("M=2", "ordering=normal")).Find(Cancellation);
        IReadOnlyList<Bound> own = new Region(Card.From(new Family(Rename, Renamed)).With("M", 2)).Find(Cancellation);
        Assert.All(builtIn.Zip(own), pair =>
        {
            Expect.Close(pair.First.Result!["U2"], pair.Second.Result!["U2"], 0.005);
            Assert.Equal(pair.First.LimitedBy, pair.Second.LimitedBy);
            Assert.Equal(pair.Second.Result["y"], pair.Second.Result["im_z"]);
        });
    }

    [Fact]
    public void MatricesAreMovedOntoTheOscillationDataOfBothOrderings()
    {
        static void Build(ModelBatch batch)
        {
            batch.Set("majorana_12", 2);
            foreach (string a in Keys.FlavourNames)
            {
                batch.Set($"yukawa_{a}1", batch[$"y_{a}"]);
                batch.Set($"yukawa_{a}2", batch[$"e_{a}"].Zip(batch[$"p_{a}"], Complex.FromPolarCoordinates));
            }
        }

        static string[] Ranges(string a) => [$"y_{a}=1e-8:1e-4:log", $"e_{a}=1e-12:1e-7:log", $"p_{a}=0:2pi"];
        Card card = Card.From(new Family(Build, [.. Keys.FlavourNames.SelectMany(Ranges)]));
        var objective = Objective.Of(new(card, new(), "search"), Cancellation);
        Universe[] allowed =
        [
            .. objective.Allowed(seed: 0, attempts: 96).Select(trial => new Universe(trial.Candidate.Card)),
        ];
        Assert.All(allowed, model => Assert.InRange(LightNeutrinoModule.ChiSquared.Of(model), 0, 20));
        double[] orderings = Array.ConvertAll(allowed, Measures.Named("nu_ordering").Of);
        Assert.InRange(orderings.Count(ordering => ordering == 0), 10, 60);
        Assert.InRange(orderings.Count(ordering => ordering == 1), 4, 60);

        // A region searches each ordering apart, or the commoner one would crowd out the other.
        double[] OrderingsOf(SearchSpace branch) =>
            [
                .. (objective with { Space = branch })
                    .Allowed(seed: 0, attempts: 48)
                    .Select(trial => Measures.Named("nu_ordering").Of(new(trial.Candidate.Card)))
                    .Distinct(),
            ];
        Assert.Equal(
            [
                [0],
                [1],
            ],
            objective.Space.Branches.Select(OrderingsOf)
        );
    }

    [Fact]
    public void AnExceptionOfTheFunctionEndsAStudyAsItIs()
    {
        foreach (Exception thrown in new Exception[] { new FormatException("mine"), new InputException("mine") })
        {
            int calls = 0;
            void Failing(ModelBatch batch)
            {
                Rename(batch);
                _ = ++calls > 1 ? throw thrown : 0;
            }

            Card card = Card.From(new Family(Failing, Renamed)).With("M", 2);
            Func<Study>[] studies =
            [
                () => new Region(card),
                () => new Scan(card, samples: 5),
                () => new SearchScan(card.With("M", "[1,2]")),
            ];
            Assert.All(studies, study =>
            {
                calls = 0;
                Assert.Same(thrown, Record.Exception(() => RowsOf(study())));
            });
        }
    }

    [Theory]
    [InlineData("nan", "dM = NaN at x = 0")]
    [InlineData("short", "2 values of dM for 3 points")]
    [InlineData("unknown", "unknown key 'dMM'")]
    [InlineData("rival", "M conflicts with the majorana_12")]
    [InlineData("incomplete", "ordering is missing")]
    public void AFaultyFunctionIsRefused(string fault, string words)
    {
        void Build(ModelBatch batch) =>
            batch.Set(
                fault switch
                {
                    "unknown" => "dMM",
                    "rival" => "majorana_12",
                    _ => "dM",
                },
                batch["x"].Select(x => new Complex(fault == "nan" ? x / x : x, 0)).Skip(fault == "short" ? 1 : 0)
            );

        Expect.Refused(() => _ = new Scan(Card.From(new Family(Build, "x=0:1:3")).With("M", 2)), words);
    }

    [Fact]
    public void AStoredScanIsResumedOnlyWithTheSameFunction()
    {
        string path = At("scan.csv");
        void Store(Action<ModelBatch> build)
        {
            using var scan = new Scan(Card.From(new Family(build, Renamed)).With("M", 2).With("y", 1), samples: 3);
            scan.WriteCsv(path);
        }

        Store(Rename);
        byte[] first = File.ReadAllBytes(path);
        Store(Rename);
        Assert.Throws<InputException>(() => Store(batch => Rename(batch, "inverted")));
        Assert.Equal(first, File.ReadAllBytes(path));
    }

    private static void Rename(ModelBatch batch) => Rename(batch, "normal");

    private static void Rename(ModelBatch batch, string ordering)
    {
        batch.Set("dM", batch["split"].Select(share => 2 * share));
        batch.Set("re_z", batch["x"]);
        batch.Set("im_z", batch["y"]);
        batch.Set("phi1", batch["p"]);
        batch.Set("delta", batch["d"]);
        batch.Set("ordering", ordering);
    }

    private static List<Dictionary<string, string>> RowsOf(Study study)
    {
        List<Dictionary<string, string>> rows = [];
        study.Run(cells => rows.Add(study.Columns.Zip(cells).ToDictionary()), new());
        return rows;
    }

    private sealed class Family(Action<ModelBatch> build, params string[] parameters) : IModelFamily
    {
        public int Calls { get; private set; }

        public IReadOnlyList<string> Parameters => parameters;

        public void Build(ModelBatch batch)
        {
            Calls++;
            build(batch);
        }
    }
}
