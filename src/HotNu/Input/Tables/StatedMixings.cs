using HotNu.Model;

namespace HotNu.Input;

/// <summary>
/// A table's mixings are results, but a user may take them for inputs. The first one that its row's model does not
/// have is named. Any thread may call this.
/// </summary>
/// <param name="results">Knows the mixings.</param>
/// <param name="source">Is told.</param>
/// <param name="isExpected">Whether the arguments change the models of an output, and so its mixings.</param>
internal sealed class StatedMixings(IResultNames results, Source source, bool isExpected)
{
    /// <summary>Allows for rounding, and for the constants of other codes.</summary>
    private const double Tolerance = 0.01;

    private bool isTold = isExpected || source.Vocabulary.HasConditions;

    public bool IsOne(TableColumn column) => results.Mixing(column.Title) is not null;

    public void Compare(TableRow row, TableColumn[] columns, Card card)
    {
        if (columns.Length == 0 || Volatile.Read(ref isTold) || (columns is [{ Key: { } key }] && card.Has(key)))
        {
            return;
        }

        if (ModelOf(card) is not { } model)
        {
            return;
        }

        foreach (TableColumn column in columns)
        {
            double actual = results.Mixing(column.Title)!(model);
            string cell = column.Value(row.Cells);
            bool agrees = Numbers.TryParse(cell, out double stated) && Math.Abs(stated - actual) <= Tolerance * actual;
            if (cell.Length > 0 && !agrees && !Interlocked.Exchange(ref isTold, true))
            {
                source.Notice(
                    $"Line {row.Line} has {column.Title} = {InputException.Show(cell)}, which disagrees with its "
                        + $"model's {Numbers.Short(actual)}. The mixings are results, and are replaced in every row. "
                        + "'search' finds a model with given ones."
                );
            }
        }
    }

    /// <summary>The solver says what is wrong with a card.</summary>
    private static SterileModel? ModelOf(Card card)
    {
        try
        {
            return ModelReader.Read(card);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
