using System.Text;

namespace HotNu.Testing;

/// <summary>Gives each test a folder of its own.</summary>
public abstract class Scratch : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("hotnu-");

    protected static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose()
    {
        folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected string At(string name) => Path.Join(folder.FullName, name);

    protected string Write(string name, string text, Encoding? encoding = null)
    {
        File.WriteAllText(At(name), text, encoding ?? new UTF8Encoding(false));
        return At(name);
    }

    protected string[] Column(string file, string name)
    {
        using FileStream stream = File.OpenRead(At(file));
        var reader = new TableReader(stream, ResultColumns.Contains);
        return [.. reader.Rows().Select(row => row.Cells[reader.Header.ToList().IndexOf(name)])];
    }
}
