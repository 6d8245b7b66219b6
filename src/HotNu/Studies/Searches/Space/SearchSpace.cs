using System.Numerics;
using HotNu.Input;
using HotNu.Model;
using HotNu.Numerics.Optimisation;
using HotNu.Observables;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>The model at one point of a <see cref="SearchSpace"/>.</summary>
/// <param name="model">Its masses and couplings.</param>
/// <param name="makeCard">Is called only if the card is needed.</param>
internal sealed class Candidate(SterileModel model, Func<Card> makeCard)
{
    public SterileModel Model => model;

    /// <summary>The held keys as they were given, and the others of this model.</summary>
    public Card Card => field ??= makeCard();

    /// <summary>A card with its settings, or null if they are those of every model in the space.</summary>
    public Card? Settings { get; init; }

    /// <summary>Makes the model of the same mixings and the opposite Y_B, if the space has mirror images.</summary>
    public Func<Candidate>? Mirror { get; init; }

    /// <summary>The ordering that it is to be moved to, where the couplings are given outright.</summary>
    public Ordering? AimedOrdering { get; init; }

    /// <summary>Whether the point is no allowed model. The model and the card are then only stand-ins.</summary>
    public bool IsRefused { get; init; }
}

/// <summary>All models that have the keys of a card, as a function of some coordinates.</summary>
internal abstract class SearchSpace
{
    private bool? isExplicit;

    public abstract IReadOnlyList<Coordinate> Coordinates { get; }

    /// <summary>The keys and parameters that run over ranges of the user's.</summary>
    public abstract IReadOnlyList<Interval> Ranges { get; }

    /// <summary>The keys and parameters in which its models differ.</summary>
    public abstract IEnumerable<Key> Free { get; }

    /// <summary>One model of the space, with all its keys.</summary>
    public abstract Card Example { get; }

    /// <summary>Whether the CP mirror image of each model is in the space. The sign of Y_B is then free.</summary>
    public virtual bool HasMirrorImages => false;

    /// <summary>Parts between which no climb can pass, and of which one might crowd out the others.</summary>
    public virtual IReadOnlyList<SearchSpace> Branches => [];

    /// <summary>Whether the couplings are given outright, so that most models miss the oscillation data.</summary>
    public bool IsExplicit => isExplicit ??= ModelReader.IsExplicit(Example);

    public int States => ModelReader.HasThirdState(Example) ? 3 : 2;

    public Candidate At(double[] point) => At([point])[0];

    /// <summary>A user's function is called once for all the points, so ask for many at a time.</summary>
    public abstract Candidate[] At(IReadOnlyList<double[]> points);

    /// <summary>For the measures of a model that need no solve.</summary>
    public Universe UniverseOf(Candidate candidate)
    {
        Universe universe = new(candidate.Settings ?? Example, candidate.Model, () => candidate.Card);
        if (candidate.AimedOrdering is { } aimed)
        {
            universe.Remember(LightNeutrinoModule.Instance, LightNeutrinos.Of(candidate.Model, aimed));
        }

        return universe;
    }

    /// <summary>
    /// Each flavour's couplings as a unit vector. A flavour far below the others lies in a narrow valley, across which
    /// its vector turns fast. Steps that keep the vector still follow the valley, where others would zigzag.
    /// </summary>
    public virtual double[] Restraints(Universe universe)
    {
        SterileModel model = universe.Model;
        double[] parts = new double[2 * model.States * SterileModel.Flavours];
        for (int flavour = 0, next = 0; flavour < SterileModel.Flavours; flavour++)
        {
            double lengthSq = double.Epsilon;
            for (int state = 0; state < model.States; state++)
            {
                lengthSq += model.Product(flavour, state, state).Real;
            }

            for (int state = 0; state < model.States; state++, next += 2)
            {
                Complex part = model.Coupling(state, flavour) / Math.Sqrt(lengthSq);
                (parts[next], parts[next + 1]) = (part.Real, part.Imaginary);
            }
        }

        return parts;
    }
}
