using HotNu.Input;
using HotNu.Model;

namespace HotNu.Results;

/// <summary>The schema as the reader of tables sees it.</summary>
internal sealed class ResultNames : IResultNames
{
    public bool Contains(string name) => ResultColumns.Contains(name);

    public bool IsWrittenFor(Card shape, string name) =>
        ResultSchema
            .Columns(shape)
            .Select(column => column.Name)
            .Concat([ResultColumns.Warnings, ResultColumns.Status])
            .Contains(name, StringComparer.OrdinalIgnoreCase);

    public bool AreAllIn(string[] header) =>
        header.Contains(ResultColumns.Status) && CoreFields.Yields.All(column => header.Contains(column.Name));

    public Func<SterileModel, double>? Mixing(string name) =>
        Array.FindIndex(CoreFields.Mixings, column =>
            column.Name.Equals(name, StringComparison.OrdinalIgnoreCase)
        ) switch
        {
            < 0 => null,
            0 => model => model.TotalMixing,
            int afterTotal => model => model.Mixing(afterTotal - 1),
        };
}
