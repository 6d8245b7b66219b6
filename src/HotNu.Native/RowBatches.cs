using System.Text;
using HotNu.Output;

namespace HotNu.Native;

/// <summary>
/// Sends rows in batches, since millions of them fit in no one string. In a batch each column is one text,
/// which Python splits far faster than it would read a list.
/// </summary>
internal sealed class RowBatches(IReadOnlyList<string> names, Action<string> send)
{
    public const char Separator = '\u001F';

    private const int BatchSize = 2000;

    private readonly StringBuilder[] columns = [.. names.Select(_ => new StringBuilder())];
    private long rows;

    public void Add(string[] row)
    {
        for (int i = 0; i < row.Length; i++)
        {
            columns[i].Append(row[i].Replace(Separator, ' ')).Append(Separator);
        }

        if (++rows % BatchSize == 0)
        {
            Send();
        }
    }

    /// <summary>Sends the rest, and returns the number of rows as JSON.</summary>
    public string Finish()
    {
        Send();
        return $"{rows}";
    }

    private void Send()
    {
        send(
            Json.Text(json =>
                names.Zip(columns).ToList().ForEach(column => json.WriteString(column.First, column.Second.ToString()))
            )
        );
        Array.ForEach(columns, column => column.Clear());
    }
}
