namespace HotNu.Plots;

/// <summary>Names each of several files by what sets it apart: its states, its fixed keys, or else its name.</summary>
internal static class FileCaptions
{
    /// <summary>More keys than this make a caption too long for a legend.</summary>
    private const int MostKeys = 2;

    public static Column Of(IReadOnlyList<StoredFile> files, Func<int, bool> isSolved)
    {
        string[][] candidates =
        [
            [.. ByContent(files, isSolved)],
            [.. files.Select(file => Markup.Plain(Path.GetFileNameWithoutExtension(file.Path)))],
            [.. files.Select(file => Markup.Plain(Path.ChangeExtension(file.Path, null)))],
        ];
        static bool TellApart(string[] captions) =>
            !captions.Contains("") && captions.Distinct().Count() == captions.Length;
        string[] chosen = Array.Find(candidates, TellApart)
            ?? [.. candidates[1].Select((name, i) => $"{name} ({i + 1})")];

        var column = new Column("file") { HoldsCaptions = true };
        foreach ((StoredFile file, string caption) in files.Zip(chosen))
        {
            Array.ForEach(file.Rows, _ => column.Add(caption));
        }

        return column;
    }

    private static IEnumerable<string> ByContent(IReadOnlyList<StoredFile> files, Func<int, bool> isSolved)
    {
        // Null where the column varies, and empty where the file lacks it.
        string? FixedSetting(StoredFile file, Column column)
        {
            int[] rows = [.. file.Rows.Where(isSolved)];
            if (column.CountValues(rows) != 1)
            {
                return null;
            }

            return column.Text(rows[0]).Length == 0 ? "" : Notation.Setting(column, rows[0]);
        }

        bool statesDiffer = files.DistinctBy(file => file.States).Count() > 1;
        bool Differs(Column column)
        {
            string?[] settings = [.. files.Select(file => FixedSetting(file, column)).Distinct()];
            bool belongsToThirdState = statesDiffer && settings.Contains("");
            return settings.Length > 1 && !settings.Contains(null) && !belongsToThirdState;
        }

        Column[] differing = [.. files.SelectMany(file => file.Inputs).Distinct().Where(Differs)];
        string Caption(StoredFile file)
        {
            IEnumerable<string?> settings = differing.Select(column => FixedSetting(file, column));
            string states = file.States == 3 ? "three states" : "two states";
            string caption = string.Join(", ", settings.Prepend(statesDiffer ? states : "").Where(part => part != ""));
            return caption.Length == 0 && differing.Length > 0 ? "default" : caption;
        }

        return files.Select(file => differing.Length <= MostKeys ? Caption(file) : "");
    }
}
