using HotNu.Input;
using HotNu.Model;
using HotNu.Observables;

namespace HotNu.Results;

/// <summary>From a card to its lifetimes, bounds and searches. Any number of threads may call it at once.</summary>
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
        return new(ModelReader.Read(card), BandFile.Of(card));
    }

    /// <summary>Null unless the card asks for them. A faulty file of searches is refused either way.</summary>
    internal static ModelObservables? IfAsked(Card card, SterileModel model)
    {
        if (card.IsOn(ObservableKeys.Observables))
        {
            return new(model, BandFile.Of(card));
        }

        if (card[ObservableKeys.Searches] is { } path)
        {
            BandFile.Read(path);
        }

        return null;
    }
}
