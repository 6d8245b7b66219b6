using HotNu.Input;

namespace HotNu.Studies;

/// <summary>One call of a <see cref="StudyKind"/>, from the command or from Python.</summary>
/// <param name="source">The card or table, and the keys.</param>
/// <param name="given">The canonical text of each option that was given.</param>
internal sealed class StudyRequest(Source source, IReadOnlyDictionary<StudyOption, string> given)
{
    public Source Source => source;

    public Action<string> Notice => source.Notice;

    public int Seed => (int)Whole(StudyOption.Seed)!;

    public int Threads => (int?)Whole(StudyOption.Threads) ?? Environment.ProcessorCount;

    /// <summary>May be told how much of the work on one answer is done, and of how much.</summary>
    public Action<long, long>? Progress { get; set; }

    /// <summary>The card with the keys on top. It may have ranges.</summary>
    public Card ReadCard() => source.ReadCard();

    /// <summary>The points of the ranges, the table or the arrays. The caller disposes of them.</summary>
    public PointSet ReadPoints() => PointSet.Read(source, PointSet.SampleOf(Whole(PointSet.Samples), Seed));

    public bool IsGiven(StudyOption option) => given.ContainsKey(option);

    /// <summary>The option's value, or its default, or null.</summary>
    public string? Text(StudyOption option) => given.GetValueOrDefault(option) ?? option.Key.Default;

    public double? Number(StudyOption option) => Text(option) is { } text ? Numbers.Parse(text) : null;

    public long? Whole(StudyOption option) => (long?)Number(option);

    public bool IsOn(StudyOption option) => Text(option) == SwitchKey.On;
}
