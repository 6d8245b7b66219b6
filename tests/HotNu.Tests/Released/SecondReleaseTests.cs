using System.Text.Json;
using HotNu.Studies;
using HotNu.Tests.Cli;

namespace HotNu.Tests.Released;

/// <summary>
/// HotNu 0.2.0 wrote all that is in Files/0.2, in a folder that is gone. Every model has physics = "full", whose
/// defaults have changed since. The history and the spectra are thinned.
/// </summary>
public class SecondReleaseTests : CommandScratch
{
    private const string Angles = "ordering=normal re_z=0.785 im_z=3 phi1=0.5 delta=1";
    private const string Searched = "ordering=normal physics=full";

    /// <summary>Today's steps move the yields by less than this, and the new defaults by far more.</summary>
    private const double OtherSteps = 2.2e-4;

    public SecondReleaseTests()
    {
        foreach (string path in Directory.GetFiles(Path.Join(AppContext.BaseDirectory, "Released", "Files", "0.2")))
        {
            File.Copy(path, At(Path.GetFileName(path)));
        }
    }

    private static string FormerKeys => string.Join(' ', RevisedKey.All.Select(key => $"{key.Name}={key.Former}"));

    [Theory]
    [InlineData("result.json")]
    [InlineData("three.json")]
    [InlineData("late.json")]
    [InlineData("own-bands.json")]
    [InlineData("fit.json")]
    [InlineData("search.json")]
    public void AResultKeepsItsMeaning(string file)
    {
        JsonElement stored = new Ran(0, File.ReadAllText(At(file)), "").Json;
        stored = stored.TryGetProperty("solutions", out JsonElement solutions) ? solutions[0] : stored;
        stored = stored.TryGetProperty("model", out JsonElement model) ? model : stored;
        Ran now = Solve(At(file)).Says("higgs_field = perturbative");
        Assert.All(stored.EnumerateObject(), member =>
            Assert.True(now.Json.TryGetProperty(member.Name, out _), member.Name)
        );
        foreach (string name in (string[])["Y_B", "Y_tau", "Y_B_theory", "entropy_growth"])
        {
            if (stored.TryGetProperty(name, out JsonElement value))
            {
                Expect.Close(value.GetDouble(), now[name], OtherSteps);
            }
        }

        JsonElement inputs = now.Json.GetProperty("inputs");
        Assert.All(RevisedKey.All, key => Assert.Equal(key.Former, inputs.GetProperty(key.Name).GetString()));
    }

    [Fact]
    public void ARecordKeepsItsMeaningAndACardDoesNot()
    {
        Assert.Equal("perturbative", Card.Load(At("scan.csv.json"))["higgs_field"]);
        Assert.Null(Card.Load(At("full.toml"))["higgs_field"]);
    }

    [Theory]
    [InlineData("full.toml", "delta=0:3:4 observables=true dilution=true theory_error=true", "scan.csv")]
    [InlineData("full.toml", "delta=0:3:4 observables=true searches={0}", "own-bands.csv")]
    [InlineData("full.toml", "delta=0:3:4 --shard 1/2", "shard1.csv")]
    [InlineData("full.toml", "delta=0:3:4 --shard 1/2 higgs_field=perturbative", "shard1.csv")]
    [InlineData("table.csv", Angles + " physics=full --rename mass=M_MeV", "table-scan.csv")]
    public void AScanEndsAsThatReleaseWouldHaveEndedIt(string input, string arguments, string output)
    {
        string[] whole = CutShort(output, rows: 1);
        string command = $"{arguments.Replace("{0}", At("bands.csv"), StringComparison.Ordinal)} --out {At(output)}";
        Run("scan", At(input), command).Succeeded().Says("1 were kept", "0.2.0 and");
        ExpectRows(whole, output);
        Run("scan", At(input), command).Succeeded().Says($"{whole.Length - 1} were kept");
    }

    [Fact]
    public void TheLibraryAlsoPassesTheColumnsThrough()
    {
        string[] whole = CutShort("table-scan.csv", rows: 1);

        // The library has no --rename, so this is a record of the table with that column renamed.
        string table = Write(
            "table.csv",
            File.ReadAllText(At("table.csv")).Replace("mass", "M_MeV", StringComparison.Ordinal)
        );
        var record = System.Text.Json.Nodes.JsonNode.Parse(File.ReadAllText(At("table-scan.csv.json")))!.AsObject();
        record["rows_sha256"] = Digest.OfText(File.ReadAllText(table));
        Assert.True(record.Remove("column_names") && record.Remove("renamed"));
        Write("table-scan.csv.json", record.ToJsonString());

        using var scan = HotNu.Studies.Scan.Load(table, Card.Parse($"{Angles} physics=full".Split(' ')));
        Assert.Equal(3, scan.WriteCsv(At("table-scan.csv")).Ok);
        ExpectRows(whole, "table-scan.csv");
    }

    [Fact]
    public void AScanWithTheNewDefaultIsAnotherScan() =>
        Run("scan", At("full.toml"), $"delta=0:3:4 --shard 1/2 higgs_field=lattice --out {At("shard1.csv")}")
            .Refused("different scan", "higgs_field (lattice and perturbative)");

    [Theory]
    [InlineData("search", "targets.csv", Searched + " --unexcluded", 1)]
    [InlineData("flavours", null, Searched + " M=2 --cells 2", 2)]
    [InlineData("region", null, Searched + " M=[2,3] --unexcluded", 2)]
    public void ASearchGoesOnWithTheFormerDefaults(string study, string? input, string arguments, int kept)
    {
        string output = study + ".csv";
        string[] whole = CutShort(output, kept);
        Run(study, input is null ? null : At(input), $"{arguments} --out {At(output)}")
            .Succeeded()
            .Says($"{kept} were kept", "higgs_field = perturbative");
        string[] now = File.ReadAllLines(At(output));
        Assert.Equal(whole[..(kept + 1)], now[..(kept + 1)]);
        Assert.Equal(whole.Length, now.Length);

        // An optimiser may end at another model than it did, but that must have its Y_B in the former physics.
        string passing = input is null ? "" : " --rename rates=speed";
        double[] solved = Scan(At(output), FormerKeys + passing).Succeeded().Values("Y_B");
        Assert.All(Column(output, "Y_B").Zip(solved), pair =>
            Expect.Close(Numbers.Parse(pair.First), pair.Second, OtherSteps)
        );
        Assert.True(input is null || Column(output, "rates") is ["slow", "fast"]);
    }

    [Fact]
    public void AScanBegunWithTheOldBandsNamesBoth()
    {
        CutShort("scan.csv", rows: 3);
        string arguments = "delta=0:3:4 observables=true dilution=true theory_error=true";
        Ran ran = Run("scan", At("full.toml"), $"{arguments} --out {At("scan.csv")}").Succeeded();
        string record = File.ReadAllText(At("scan.csv.json"));
        const string Former = "01d38969a3383c2b67cd67fcf2396dcfa468cd1a966135671b6f180be15aa22b";
        Assert.All([Former, BandFile.BuiltInDigest], hash => Assert.Contains(hash, record, StringComparison.Ordinal));
        Assert.Equal(
            BandFile.BuiltInDigest != Former,
            ran.Messages.Contains("bands of searches have changed", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void ShardsMergeAmongThemselvesAndWithNewOnesOfTheSamePhysics()
    {
        Assert.Equal(4, Shards.Merge([At("shard0.csv"), At("shard1.csv")], At("old.csv")).Ok);
        Run("scan", At("full.toml"), $"delta=0:3:4 --shard 0/2 --out {At("other.csv")}").Succeeded();
        Run("merge", At("other.csv"), $"{At("shard1.csv")} --out -").Refused("higgs_field");

        Run("scan", At("full.toml"), $"delta=0:3:4 {FormerKeys} --shard 0/2 --out {At("new.csv")}").Succeeded();
        Assert.Equal(4, Shards.Merge([At("new.csv"), At("shard1.csv")], At("mixed.csv")).Ok);
        ExpectRows(File.ReadAllLines(At("old.csv")), "mixed.csv");
        Assert.Equal(["0.2.0", Release.Version], StudyRecord.Beside(At("mixed.csv"))!.Versions);
    }

    [Theory]
    [InlineData("history.csv", "")]
    [InlineData("spectra.csv", "")]
    [InlineData("scan.csv", "")]
    [InlineData("table-scan.csv", "")]
    [InlineData("search.csv", "")]
    [InlineData("flavours.csv", "")]
    [InlineData("region.csv", "--searches")]
    public void EachTablePlots(string file, string options)
    {
        Run("plot", At(file), $"{options} --out {At("plot.svg")}").Succeeded();
        Assert.Contains("<path", File.ReadAllText(At("plot.svg")), StringComparison.Ordinal);
    }

    /// <summary>An option that takes a value ends in '=' here.</summary>
    [Theory]
    [InlineData("solve --json --out= --spectra-at=")]
    [InlineData("scan --samples= --seed= --columns= --rename= --threads= --out= --shard= --slurm=")]
    [InlineData("fit --vary= --target= --threads= --json")]
    [InlineData(
        "search --states= --unexcluded --seed= --columns= --rename= --threads= --json --out= --shard= --slurm="
    )]
    [InlineData("flavours --cells= --states= --unexcluded --seed= --threads= --out= --shard= --slurm=")]
    [InlineData("region --mixing= --states= --unexcluded --seed= --threads= --out= --shard= --slurm=")]
    [InlineData("merge --out=")]
    [InlineData("rates --T= --k= --mass= --physics= --flavour= --json")]
    [InlineData("paper --out=")]
    [InlineData("plot --out= --x= --y= --color= --colour= --x-range= --y-range= --searches --searches-file=")]
    [InlineData("convert")]
    [InlineData("keys")]
    [InlineData("tables --out= --only= --massless --threads=")]
    public void EveryCommandKeepsItsOptions(string released)
    {
        string[] words = released.Split(' ');
        string help = Run(words[0], "--help").Succeeded().Output;
        Assert.Contains($" {words[0]}", help.Split("Usage:")[1].Trim().Split('\n')[0], StringComparison.Ordinal);
        Assert.All(words[1..], option =>
            Assert.Matches(
                $@"(?m)^  (-\S+, )*{option.TrimEnd('=')}(, -\S+)*{(option.EndsWith('=') ? " <" : "  ")}",
                help
            )
        );
    }

    [Fact]
    public void EveryKeyIsStillThere() => Assert.Equal(64, Keys.All.Count(key => EarlierReleases.HadKey(key.Name)));

    /// <summary>Leaves the first rows and a part of the next, as an interruption may. Returns all lines.</summary>
    private string[] CutShort(string output, int rows)
    {
        string[] whole = File.ReadAllLines(At(output));
        Write(output, string.Join('\n', [.. whole[..(rows + 1)], whole[rows + 1][..9]]));
        return whole;
    }

    /// <summary>The header and the inputs are the same to the letter, and Y_B well within its error.</summary>
    private void ExpectRows(string[] expected, string output)
    {
        string[] found = File.ReadAllLines(At(output));
        Assert.Equal((expected[0], expected.Length), (found[0], found.Length));
        int yield = Array.IndexOf(expected[0].Split(','), "Y_B");
        foreach ((string[] was, string[] now) in expected.Zip(found, (a, b) => (a.Split(','), b.Split(','))).Skip(1))
        {
            Assert.Equal(was[..yield], now[..yield]);
            Assert.Equal(was.Length, now.Length);
            Expect.Close(Numbers.Parse(was[yield]), Numbers.Parse(now[yield]), OtherSteps);
        }
    }
}
