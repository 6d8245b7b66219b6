using System.Text;

namespace HotNu.Tests.Input;

/// <summary>Damaged files must be read or refused, and nothing else. HOTNU_FUZZ sets the number of tries.</summary>
public class FuzzTests
{
    private static readonly string[] Pieces =
    [
        "\"",
        "'",
        "\n",
        "\r",
        ",",
        ";",
        "\t",
        "=",
        "[",
        "]",
        "{",
        "}",
        "#",
        ":",
        ".",
        "-",
        "−",
        "e999",
        "nan",
        "\0",
        "\uFEFF",
        "9999999999",
        "1e-320",
        " 0",
        "\\u",
        "M",
        "log",
        "i",
        "\"\"\"",
        "1979-05-27",
    ];

    [Theory]
    [InlineData(
        "M = 1\ndM = { from = 1e-9, to = 1e-3, points = 3, log = true }\nordering = [\"NO\"]\nre_z = 1\nU2 = 1e-7\nphi1 = '0:1:2'\ndelta = 1\n",
        false
    )]
    [InlineData(
        "M1 = 1\nM2 = 2\nh_1e = \"1e-7+2e-7i\"\nh_1mu = 0\nh_1tau = 0\nh_2e = 0\nh_2mu = \"1e-7i\"\nh_2tau = 0\n",
        false
    )]
    [InlineData(PeerTests.Amiqs, false)]
    [InlineData(PeerTests.Ulysses, false)]
    [InlineData(TableTests.Clean, true)]
    public void ReadersNeverCrash(string sample, bool table)
    {
        var random = new Random(1);
        int read = 0,
            tries = int.TryParse(Environment.GetEnvironmentVariable("HOTNU_FUZZ"), out int count) ? count : 3000;
        for (int i = 0; i < tries; i++)
        {
            List<byte> bytes = [.. Encoding.UTF8.GetBytes(sample)];
            for (int edits = random.Next(1, 4); edits > 0; edits--)
            {
                int at = random.Next(bytes.Count);
                bytes.RemoveRange(at, Math.Min(random.Next(3), bytes.Count - at));
                bytes.InsertRange(
                    at,
                    random.Next(5) == 0
                        ? [(byte)random.Next(256)]
                        : Encoding.UTF8.GetBytes(Pieces[random.Next(Pieces.Length)])
                );
            }

            Exception? fault = Record.Exception(() => Read(new MemoryStream([.. bytes]), table));
            Assert.True(fault is null or InputException, $"{Encoding.UTF8.GetString([.. bytes])}\n{fault}");
            read += fault is null ? 1 : 0;
        }

        Assert.InRange(read, 1, tries - 1);
    }

    private static void Read(Stream stream, bool table)
    {
        var source = new Source("file", Card.Empty, _ => { });
        CardFile.IsCard("file", stream);
        IRows rows = table ? new PointTable(stream, source, ResultColumns.Contains) : CardFile.Read(source, stream);
        foreach (Card card in rows.Rows().Take(3).Select(row => row([]).Card).OfType<Card>())
        {
            Assert.True(
                double.IsFinite(
                    ScenarioReader.ReadScenario(card.Set(HotNu.Studies.Grid.Choice(card, 0))).Model.TotalMixing
                )
            );
        }
    }
}
