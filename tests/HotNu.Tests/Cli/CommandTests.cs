using System.Text.Json;
using HotNu.Cli;

namespace HotNu.Tests.Cli;

public class CommandTests : Scratch
{
    private string CardPath => Write("card.toml", ReferenceFile.Named('C').ToToml());

    [Fact]
    public void JsonHoldsTheResultAndItsInputs()
    {
        (int code, string output, string messages) = Run("solve", CardPath, "--json", "delta=2");
        JsonElement json = JsonSerializer.Deserialize<JsonElement>(output);
        Assert.Equal((0, ""), (code, messages));
        Assert.Equal(
            Solver.Solve(ReferenceFile.Named('C').With("delta", 2)).BaryonYield,
            json.GetProperty("Y_B").GetDouble()
        );
        Assert.Equal("paper", json.GetProperty("inputs").GetProperty("physics").GetString());
        Assert.Equal(2, json.GetProperty("h_im").GetArrayLength());
    }

    [Theory]
    [InlineData("solve", "M is missing")]
    [InlineData("solve nowhere.toml", "no such file")]
    [InlineData("solve CARD --jsno", "--jsno")]
    [InlineData("solve CARD --out OUT --spectra-at 1e9", "1e9")]
    [InlineData("scan CARD", "--out")]
    [InlineData("scan CARD --out OUT --threads 0", "--threads = 0")]
    [InlineData("scan CARD --out OUT --shard 2/2", "0 <= I < N")]
    [InlineData("scan CARD --out OUT --samples 5", "range")]
    [InlineData("fit CARD --vary delta=1", "FROM:TO")]
    [InlineData("region CARD --out OUT --mixing U3", "U2_tau")]
    [InlineData("rates --T 50 --k 1", "T = 50")]
    [InlineData("rates --T 1e3 --k 1,5", "decimal point")]
    [InlineData("plot CARD --out OUT", ".png")]
    public void BadInputGivesCodeTwoAndOneMessage(string command, string expected)
    {
        (int code, string output, string messages) = Run([
            .. command
                .Split(' ')
                .Select(word =>
                    word switch
                    {
                        "CARD" => CardPath,
                        "OUT" => At("out"),
                        _ => word,
                    }
                ),
        ]);
        Assert.Equal((2, ""), (code, output));
        Assert.Contains(expected, Assert.Single(messages.Trim().Split('\n')), StringComparison.Ordinal);
        Assert.False(Path.Exists(At("out")));
    }

    [Fact]
    public void ABadRowGivesCodeOne()
    {
        (int code, _, string messages) = Run("scan", CardPath, "im_z=[1,25]", "--out", At("out.csv"));
        Assert.Equal(1, code);
        Assert.Contains("1 ok, 0 unconverged, 1 invalid", messages, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("dM=1e-9:1e-3:9:log", "ΔM")]
    [InlineData("delta=0:6:6 phi1=0:3:6", "observed")]
    [InlineData("M=0.1:10:log im_z=0:5 --samples 30", "U²")]
    public void PlotDrawsWhatSuitsTheScan(string ranges, string text)
    {
        Run(["scan", CardPath, .. ranges.Split(' '), "--out", At("out.csv")]);
        Assert.Equal(0, Run("plot", At("out.csv"), "--out", At("plot.svg")).Code);
        Assert.Contains(text, File.ReadAllText(At("plot.svg")), StringComparison.Ordinal);
    }

    [Fact]
    public void SolveWritesItsFolder()
    {
        Assert.Equal(0, Run("solve", CardPath, "--out", At("run"), "--spectra-at", "1e3", "300", "delta=2").Code);
        Assert.Equal(9, Directory.GetFiles(At("run")).Length);
        Assert.Equal("%PDF"u8.ToArray(), File.ReadAllBytes(At("run/spectra.pdf"))[..4]);
        Assert.Equal(0, Run("plot", At("run/history.csv"), "--out", At("again.png")).Code);
        Assert.Equal(File.ReadAllBytes(At("run/history.png")), File.ReadAllBytes(At("again.png")));
    }

    [Fact]
    public void AConvertedCardSolvesAsItsSource()
    {
        string peer = Write("peer.dat", Input.PeerTests.Ulysses);
        string card = Write("converted.toml", Run("convert", peer, "ordering=inverted").Output);
        Assert.Equal(Run("solve", peer, "ordering=inverted", "--json").Output, Run("solve", card, "--json").Output);
    }

    private static (int Code, string Output, string Messages) Run(params string[] arguments)
    {
        using StringWriter output = new(),
            messages = new();
        return (
            Program.Run(arguments, new(output, messages, interactive: false)),
            output.ToString(),
            messages.ToString()
        );
    }
}
