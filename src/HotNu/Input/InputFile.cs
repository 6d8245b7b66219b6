namespace HotNu.Input;

/// <summary>Opens a file that may be a card or a table.</summary>
internal static class InputFile
{
    /// <param name="source">Has a path.</param>
    /// <param name="isResult">Whether a column is one that the study writes itself.</param>
    public static IRows Read(Source source, Func<string, bool> isResult)
    {
        FileStream stream = TextFile.OpenBytes(source.Path!);
        PointTable? table = null;
        try
        {
            try
            {
                table = CardFile.IsCard(source.Path!, stream) ? null : new(stream, source, isResult);
            }
            catch (InputException e)
            {
                throw e.At(source.Path!);
            }

            return table ?? (IRows)CardFile.Read(source, stream);
        }
        finally
        {
            if (table is null)
            {
                stream.Dispose();
            }
        }
    }
}
