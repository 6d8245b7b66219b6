using HotNu.Input;
using HotNu.Output;
using HotNu.Plots;
using HotNu.Results;

namespace HotNu.Cli;

/// <summary>The folder of 'solve --out'. It replaces an earlier result, but no file of anyone else's.</summary>
internal sealed class ResultFolder
{
    private const string ResultName = "result.json";
    private const string History = "history";
    private const string Spectra = "spectra";

    private static readonly string[] Pictures = [".png", ".svg", ".pdf"];

    private readonly string folder;

    public ResultFolder(string folder)
    {
        this.folder = folder;
        RequireOurs(ResultName, IsOurResult);
        foreach (string table in new[] { History, Spectra })
        {
            RequireOurs(table + ".csv", IsOurTable);

            // A picture is known by the table that it shows.
            Array.ForEach(Pictures, picture => RequireOurs(table + picture, _ => File.Exists(In(table + ".csv"))));
        }
    }

    public void Write(Result result, double[] temperatures)
    {
        DataTable spectra = Evolution.Spectra(result, temperatures);
        DataTable history = Evolution.History(result);
        OutputFile.CreateFolder(folder);
        OutputFile.Write(In(History + ".csv"), history.ToCsv());
        OutputFile.Write(In(Spectra + ".csv"), spectra.ToCsv());
        OutputFile.Write(In(ResultName), result.ToJson() + "\n");
        using Figure ofHistory = EvolutionFigures.History(history);
        using Figure ofSpectra = EvolutionFigures.Spectra(spectra);
        ofHistory.SaveAll(In(History));
        ofSpectra.SaveAll(In(Spectra));
    }

    private static bool IsOurResult(string start) => start.Contains("\"Y_B_error\"", StringComparison.Ordinal);

    private static bool IsOurTable(string start) => start.Contains(Evolution.PhaseAveraged, StringComparison.Ordinal);

    private string In(string name) => Path.Join(folder, name);

    /// <summary>An empty file holds nothing to lose, as when the shell has just made it for our output.</summary>
    private void RequireOurs(string name, Func<string, bool> isOurStart)
    {
        if (new FileInfo(RealPath.Of(In(name))) is not { Exists: true, Length: > 0 })
        {
            return;
        }

        using StreamReader reader = File.OpenText(In(name));
        char[] start = new char[1 << 12];
        if (!isOurStart(new(start, 0, reader.ReadBlock(start))))
        {
            throw new InputException(
                $"'{In(name)}' exists, and HotNu has not written it. It is left as it is. Choose another --out."
            );
        }
    }
}
