using System.Text.Json;
using HotNu.Input;
using HotNu.Output;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>For each mass, the smallest and the largest mixing at which two states reach the observed Y_B.</summary>
public sealed class Region : Study
{
    internal const string BoundColumn = "bound",
        LimitColumn = "limited_by";

    private readonly Card card;
    private readonly string mixing;
    private readonly int seed;
    private readonly Key[] shown;

    /// <summary>Sets up the search, which varies the splitting, z and the phases.</summary>
    /// <param name="card">The masses <c>M</c>, the ordering, and any settings. Each may be a range.</param>
    /// <param name="mixing"><c>U2</c>, <c>U2_e</c>, <c>U2_mu</c> or <c>U2_tau</c>.</param>
    /// <param name="seed">Selects the starting points.</param>
    /// <param name="notice">Is told which keys of the card are not used.</param>
    /// <exception cref="InputException">The card lacks a key, or is for three states or explicit couplings.</exception>
    public Region(Card card, string mixing = "U2", int seed = 0, Action<string>? notice = null)
    {
        ArgumentNullException.ThrowIfNull(card);
        this.mixing = new ChoiceKey(
            "mixing",
            "",
            null,
            [.. ResultColumns.Mixings.Select(column => column.Name)]
        ).Canonical(mixing);
        this.seed = seed;
        if (Array.Find([Keys.DM3, Keys.M3, .. Keys.ThreeStateAngles, .. Keys.Couplings], card.Has) is { } stray)
        {
            throw new InputException(
                $"{stray.Name} is not allowed in a region, which is for two states with Casas-Ibarra couplings."
            );
        }

        Card example = MixingSearch.WithAngles(card, 0, 0, 0, 0, 0);
        ModelReader.RequireComplete(example);
        if (card[SettingKeys.Method] is "paper" || card.SweepOf(SettingKeys.Method) is not null)
        {
            throw new InputException($"{SettingKeys.Method.Name} = paper is too slow for a region. It must be fast.");
        }

        if (card.Given.Intersect([.. MixingSearch.Varied, Keys.U2, Keys.ImZSign]).ToArray() is { Length: > 0 } unused)
        {
            notice?.Invoke(
                $"A region is optimised over the splitting, z and the phases, so these have no effect: {string.Join(", ", unused.Select(key => key.Name))}."
            );
        }

        shown = [.. example.Given];
        this.card = example.Set(MixingSearch.Varied.Select(key => (key, (string?)null)));
        Count = (long)Grid.RequireSize(Grid.Size(this.card));
        InputColumns = [BoundColumn, LimitColumn, .. shown.Select(key => key.Name)];
    }

    /// <inheritdoc/>
    public override long Count { get; }

    internal override int RowsPerPoint => 2;

    private protected override IReadOnlyList<string> InputColumns { get; }

    /// <summary>The lower and then the upper bound of each mass, found on all cores.</summary>
    public IReadOnlyList<Bound> Find(CancellationToken cancellation = default) =>
        [
            .. InOrder
                .Map(Points(), point => Bounds(point().Card!, cancellation), cancellation)
                .SelectMany(bounds => bounds),
        ];

    internal override void Describe(Utf8JsonWriter json)
    {
        json.WriteString("study", "region");
        json.WriteCard("inputs", card);
        json.WriteArray("varied", card.Sweeps, sweep => json.WriteStringValue(sweep.Key.Name));
        json.WriteString("mixing", mixing);
        json.WriteNumber("seed", seed);
    }

    internal override IEnumerable<Func<Point>> Points() =>
        Enumerable
            .Range(0, (int)Count)
            .Select(index => (Func<Point>)(() => new([], card.Set(Grid.Choice(card, index)))));

    private protected override string[][] Rows(Point point, CancellationToken cancellation) =>
        Array.ConvertAll(Bounds(point.Card!, cancellation), Cells);

    internal string[] Cells(Bound bound) =>
        Cells(
            [
                bound.IsUpper ? "upper" : "lower",
                bound.Result is null ? ""
                : bound.IsSeesawLimit ? "seesaw"
                : ResultColumns.BaryonYield,
                .. shown.Select(key => bound.Card[key] ?? ""),
            ],
            bound.Result,
            bound.Reason
        );

    private Bound[] Bounds(Card mass, CancellationToken cancellation)
    {
        try
        {
            return new MixingSearch(
                mass,
                Array.FindIndex(ResultColumns.Mixings, column => column.Name == mixing),
                seed,
                cancellation
            ).Bounds();
        }
        catch (InputException e)
        {
            return [new(false, mass, null, false, e.Message), new(true, mass, null, false, e.Message)];
        }
    }
}

/// <summary>One end of the viable range of the mixing.</summary>
/// <param name="IsUpper">Whether it is the upper end.</param>
/// <param name="Card">The model that attains it; where there is none, only the keys that were fixed.</param>
/// <param name="Result">That model's result, or null.</param>
/// <param name="IsSeesawLimit">Whether the neutrino masses set this bound, and not Y_B.</param>
/// <param name="Reason">Why there is no result.</param>
public sealed record Bound(bool IsUpper, Card Card, Result? Result, bool IsSeesawLimit, string? Reason);
