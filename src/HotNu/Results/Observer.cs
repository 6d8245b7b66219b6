using HotNu.Input;
using HotNu.Observables;

namespace HotNu.Results;

/// <summary>Finds the lifetimes, bounds and searches of a card. Any number of threads may call it at once.</summary>
public static class Observer
{
    /// <summary>What <c>observables = true</c> adds to a result, in microseconds and without solving for Y_B.</summary>
    /// <exception cref="InputException">
    /// The card is not one complete, allowed model, or its searches are no table of bands.
    /// </exception>
    public static ModelObservables Observe(Card card)
    {
        ArgumentNullException.ThrowIfNull(card);
        ScenarioReader.RequireOnePoint(card);
        return LaboratoryModule.Instance.Of(new(card.Built()));
    }
}
