using HotNu.Input;

namespace HotNu.Results;

/// <summary>Every field that a result can have, in the order of the output.</summary>
internal static class ResultSchema
{
    public static readonly ResultField[] All =
    [
        .. CoreFields.Yields,
        .. CoreFields.Mixings,
        .. ErrorFields.All,
        .. DilutionFields.All,
        .. ObservableFields.All,
        .. CoreFields.Details,
    ];

    public static IEnumerable<ResultField> Of(Result result)
    {
        Card card = result.Inputs;
        return All.Where(field => field.IsAskedBy(card));
    }

    /// <summary>The columns that any point of a card with ranges fills.</summary>
    public static IEnumerable<CellField> Columns(Card shape) =>
        All.OfType<CellField>().Where(field => field.IsAskedBy(shape));
}
