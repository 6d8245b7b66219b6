using System.Text;

namespace HotNu.Tests.Input;

/// <summary>Damaged files must be read or refused, and nothing else. HOTNU_FUZZ sets the number of tries.</summary>
public class FuzzTests
{
    public static readonly int Tries = int.TryParse(Environment.GetEnvironmentVariable("HOTNU_FUZZ"), out int n)
        ? n
        : 1000;

    private static readonly string[] Pieces =
    [
        .. "\"'\n\r,;\t=[]{}()#%:.-−\0\uFEFFMi/".Select(c => $"{c}"),
        .. "e999|nan|NA|9999999999|1e-320| 0|\\u|log|\"\"\"|1979-05-27|MeV|\n# M\n|\nM\n".Split('|'),
    ];

    [Theory]
    [InlineData(
        "M = 1\ndM = { from = 1e-9, to = 1e-3, points = 3, log = true }\n"
            + "ordering = [\"NO\"]\nre_z = 1\nU2 = 1e-7\nphi1 = '0:1:2'\ndelta = 1\n",
        false
    )]
    [InlineData(
        "M1 = 1\nM2 = 2\nh_1e = \"1e-7+2e-7i\"\nh_1mu = 0\nh_1tau = 0\nh_2e = 0\nh_2mu = \"1e-7i\"\nh_2tau = 0\n",
        false
    )]
    [InlineData(
        """{"inputs": {"M": 1, "dM": [0], "ordering": "NO", "re_z": 1, "im_z": 1, "phi1": 1, "delta": 1}}""",
        false
    )]
    [InlineData(
        "m -2\nM1 0\nM2 0\nM3 0\nxN1 1\nxN2 1\nxnu1 1\nxnu2 1\nx 1\ny 1\ndelta 1\na21 1\na31 1\nm2atm 2e-3",
        false
    )]
    [InlineData(
        "# dM in keV\n# M [MeV] dM\n500 1\n" + TableTests.Clean + "-,GeV,eV,-,deg,-,-,-\n#c,1,1,NO,1,1,1,1",
        true
    )]
    [InlineData(PeerTests.Amiqs, false)]
    [InlineData(PeerTests.Ulysses, false)]
    [InlineData(TableTests.Clean, true)]
    public void ReadersNeverCrash(string sample, bool table)
    {
        var random = new Random(1);
        int read = 0;
        for (int i = 0; i < Tries; i++)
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

        Assert.InRange(read, 1, Tries - 1);
    }

    private static void Read(Stream stream, bool table)
    {
        var source = new Source("file", Card.Empty, _ => { });
        CardFile.IsCard("file", stream);
        IRows rows = table ? PointTable.Read(stream, source, new ResultNames()) : CardFile.Read(source, stream);
        foreach (Card card in rows.Rows().Take(3).Select(row => row([]).Card).OfType<Card>())
        {
            Card point = card.Set(HotNu.Studies.Grid.Choice(card, 0));
            Assert.True(double.IsFinite(ScenarioReader.ReadScenario(point).Model.TotalMixing));
        }
    }
}
