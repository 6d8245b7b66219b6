using System.Text.Json;
using HotNu.Cli;

namespace HotNu.Tests.Cli;

/// <summary>Runs the command in this process, on files in a folder of the test's own.</summary>
public abstract class CommandScratch : Scratch
{
    /// <summary>A model that the tests of input share.</summary>
    protected const string P = "M=1 dM=1e-7 ordering=normal re_z=0.785 im_z=2 phi1=0.5 delta=1";

    protected const double YieldOfP = 1.7129e-9;

    protected static string Sample(string name) => Path.Join(AppContext.BaseDirectory, "Input", "Files", name);

    /// <summary>The keys of <see cref="P"/> but some.</summary>
    protected static string PWithout(params string[] keys) =>
        string.Join(' ', P.Split(' ').Where(assignment => !keys.Contains(assignment.Split('=')[0])));

    protected static Ran Run(params string[] arguments)
    {
        using StringWriter output = new();
        using StringWriter messages = new();
        int code = Program.Run(arguments, new(output, messages, interactive: false));
        return new(code, output.ToString(), messages.ToString());
    }

    protected static Ran Run(string command, string? file, string arguments) =>
        Run([
            command,
            .. file is null ? [] : new[] { file },
            .. arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries),
        ]);

    protected static Ran Solve(string? file, string arguments = "") =>
        Run("solve", file, arguments + " --json").Succeeded();

    /// <summary>To standard output.</summary>
    protected static Ran Scan(string? file, string arguments = "") =>
        Run("scan", file, arguments + " --threads 1 --out -");

    protected sealed record Ran(int Code, string Output, string Messages)
    {
        public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Output);

        public double this[string name] => Json.GetProperty(name).GetDouble();

        public string[] Header => Output.Split('\n')[0].Split(',');

        public string[] Cells(string column)
        {
            Assert.True(Header.Contains(column), $"no column {column} in {Output}{Messages}");
            string[] rows = Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)[1..];
            return
            [
                .. rows.Select(row => HotNu.Input.Cells.Split(row, ',', int.MaxValue)![Array.IndexOf(Header, column)]),
            ];
        }

        public double[] Values(string column) => Array.ConvertAll(Cells(column), Numbers.Parse);

        public Ran Succeeded()
        {
            Assert.True(Code == 0, Messages);
            return this;
        }

        public Ran Refused(params string[] words)
        {
            Assert.True((Code, Output) == (2, ""), $"{Code}: {Output}{Messages}");
            return Says(words);
        }

        public Ran Says(params string[] words)
        {
            Assert.All(words, word =>
                Assert.True(Messages.Contains(word, StringComparison.Ordinal), $"no '{word}' in {Messages}")
            );
            return this;
        }

        public Ran DoesNotSay(string word)
        {
            Assert.DoesNotContain(word, Messages, StringComparison.Ordinal);
            return this;
        }
    }
}
