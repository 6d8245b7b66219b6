using HotNu.Input;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>One call of a <see cref="StudyKind"/>, from the command or from Python.</summary>
/// <param name="source">The card or table, and the keys.</param>
/// <param name="given">The canonical text of each option that was given.</param>
internal sealed class StudyRequest(Source source, IReadOnlyDictionary<StudyOption, string> given)
{
    public Source Source { get; } =
        source with
        {
            Named = Measures.Split(given.GetValueOrDefault(StudyOption.Also)),
            Overrides = Measures.TurnOn(source.Overrides, Measures.Split(given.GetValueOrDefault(StudyOption.Also))),
            Columns = new(given.GetValueOrDefault(PointSet.ColumnNames), given.GetValueOrDefault(PointSet.Renames))
            {
                Kept = source.Columns.Kept,
            },
            Implied = Card.Of(
                given
                    .Where(flag => flag is { Key.Implies: not null, Value: SwitchKey.On })
                    .Select(flag => ((Key)flag.Key.Implies!, flag.Value))
            ),
        };

    public Action<string> Notice => Source.Notice;

    /// <summary>The measures of <c>--also</c>. The keys of <see cref="Source"/> turn on what they need.</summary>
    /// <param name="card">Knows the parameters of a user's model.</param>
    public Measure[] Also(Card card) => [.. Source.Named.Select(name => Measures.Named(name, card))];

    public int Seed => (int)Whole(StudyOption.Seed)!;

    public int Threads => (int?)Whole(StudyOption.Threads) ?? Environment.ProcessorCount;

    /// <summary>May be told how much of the work on one answer is done, and of how much.</summary>
    public Action<long, long>? Progress { get; set; }

    /// <summary>The card with the keys on top. It may have ranges.</summary>
    public Card ReadCard()
    {
        if (Source.Overrides.Sweeps.OfType<ArraySweep>().FirstOrDefault() is { } array)
        {
            throw new InputException($"{array.Key.Name} is an array, where one value or a range is needed.");
        }

        return Source.Table is null && !Source.Columns.AreGiven
            ? Source.ReadCard()
            : throw new InputException("one card is needed here, and neither a table nor an option for one.");
    }

    /// <summary>The card, and the notices about a range that the study will put on top of it.</summary>
    public Card ReadCardFor(string range)
    {
        Card card = ReadCard();
        foreach (string notice in Overriding.Notices(card, Card.Parse([range], card.Vocabulary, Notice)))
        {
            Notice(notice);
        }

        return card;
    }

    /// <summary>The points of the ranges, the table or the arrays. The caller disposes of them.</summary>
    public PointSet ReadPoints() => PointSet.Read(Source, PointSet.SampleOf(Whole(PointSet.Samples), Seed));

    public bool IsGiven(StudyOption option) => given.ContainsKey(option);

    /// <summary>The option's value, or its default, or null.</summary>
    public string? Text(StudyOption option) => given.GetValueOrDefault(option) ?? option.Key.Default;

    public double? Number(StudyOption option) => Text(option) is { } text ? Numbers.Parse(text) : null;

    public long? Whole(StudyOption option) => (long?)Number(option);

    public bool IsOn(StudyOption option) => Text(option) == SwitchKey.On;
}
