namespace HotNu.Input;

/// <summary>The values that one key takes in a scan: an interval, or a list.</summary>
internal abstract class Sweep(Key key)
{
    public Key Key => key;

    /// <summary>The number of values in a grid.</summary>
    public abstract int Count { get; }

    /// <summary>The values of a list, or the ends of an interval.</summary>
    public abstract IReadOnlyList<string> Values { get; }

    /// <summary>A value of the grid, as text.</summary>
    public abstract string this[int index] { get; }

    /// <summary>The value that a uniform sample in [0, 1) stands for.</summary>
    public abstract string Sample(double fraction);

    public abstract string ToToml();

    /// <summary>The text that <see cref="Parse"/> reads.</summary>
    public abstract string ToArgument();

    /// <summary>Reads from:to:points:log or [a, b, c]. Null if the text is a single value.</summary>
    public static Sweep? Parse(Key key, string text)
    {
        text = text.Trim();
        if (text is ['[', .. string inner, ']'])
        {
            return new ListSweep(key, inner.Split(','));
        }

        if (key is PathKey)
        {
            return null;
        }

        // One comma between two whole numbers may be a decimal comma, and is left for the key to refuse.
        string[] items = text.Split(',');
        if (
            items.Length > 2
            || (
                items is [string whole, [char next, ..]]
                && !(char.IsAsciiDigit(next) && whole.TrimStart('-', '+', '−').All(char.IsAsciiDigit))
            )
        )
        {
            return new ListSweep(key, items);
        }

        string[] parts = text.Split(':', StringSplitOptions.TrimEntries);
        bool log = parts[^1].Equals("log", StringComparison.OrdinalIgnoreCase);
        return (parts.Length == 1, parts.Length - (log ? 1 : 0)) switch
        {
            (true, _) => null,
            (_, 2) => new Interval(key, parts[0], parts[1], null, log),
            (_, 3) => new Interval(key, parts[0], parts[1], parts[2], log),
            _ => throw new InputException(
                $"{key.Name} = {InputException.Show(text)} is not a range. Write from:to:points, or from:to:points:log."
            ),
        };
    }
}

internal sealed class ListSweep(Key key, IEnumerable<string> items) : Sweep(key)
{
    private readonly string[] values = items.Select(item => key.Canonical(item)).ToArray() is { Length: > 0 } some
        ? some
        : throw new InputException($"{key.Name} = [] is an empty list. Give at least one value, each {key.Allowed}.");

    public override int Count => values.Length;

    public override IReadOnlyList<string> Values => values;

    public override string this[int index] => values[index];

    public override string Sample(double fraction) => values[(int)(fraction * values.Length)];

    public override string ToToml() => $"[{string.Join(", ", values.Select(value => TomlCard.Literal(Key, value)))}]";

    public override string ToArgument() => $"[{string.Join(",", values)}]";
}

/// <summary>An interval with both its ends, even in the value or in its logarithm.</summary>
internal sealed class Interval : Sweep
{
    private readonly NumberKey number;
    private readonly int? points;

    public Interval(Key key, string from, string to, string? points, bool log)
        : base(key)
    {
        if (key is not NumberKey number || key.Canonical(from) == NumberKey.Auto || key.Canonical(to) == NumberKey.Auto)
        {
            throw new InputException(
                $"{key.Name} cannot run from {InputException.Show(from)} to {InputException.Show(to)}. Give a list such as [a, b], each {key.Allowed}."
            );
        }

        this.number = number;
        (double start, double end) = (number.Value(key.Canonical(from)), number.Value(key.Canonical(to)));
        if (log && Math.Sign(start) * Math.Sign(end) <= 0)
        {
            throw new InputException(
                $"{key.Name} runs from {from} to {to} with log. Both ends must have the same sign, and neither may be 0."
            );
        }

        (From, To, Log) = (start, end, log);
        this.points = points is null
            ? null
            : (int)Numbers.Whole($"the number of points of {key.Name}", points, 1, Limits.Points);
    }

    public double From { get; }

    public double To { get; }

    public bool Log { get; }

    public override int Count =>
        points
        ?? throw new InputException(
            $"{Key.Name} runs from {Numbers.Exact(From)} to {Numbers.Exact(To)} without a number of points. Write from:to:points, or sample it with --samples."
        );

    public override IReadOnlyList<string> Values => [number.Spell(From), number.Spell(To)];

    public override string this[int index] => Sample(Count == 1 ? 0 : index / (Count - 1.0));

    /// <summary>Rounded to 13 digits where that is no loss, so that a grid of round numbers shows round numbers.</summary>
    public override string Sample(double fraction)
    {
        double exact = At(fraction);
        bool isWide = fraction is > 0 and < 1 && Math.Abs(To - From) > 1e-6 * Math.Abs(exact);
        string text = isWide ? Numbers.Short(exact, 13) : Numbers.Exact(exact);
        return number.Words.Length > 0 ? number.Spell(Numbers.Parse(text)) : text;
    }

    public double At(double fraction) =>
        fraction switch
        {
            0 => From,
            1 => To,
            _ when Log => Math.CopySign(
                Math.Pow(10, double.Lerp(Math.Log10(Math.Abs(From)), Math.Log10(Math.Abs(To)), fraction)),
                From
            ),
            _ => From + fraction * (To - From),
        };

    public override string ToToml() =>
        $"{{ from = {Numbers.Exact(From)}, to = {Numbers.Exact(To)}{(points is null ? "" : $", points = {points}")}{(Log ? ", log = true" : "")} }}";

    public override string ToArgument() =>
        $"{Numbers.Exact(From)}:{Numbers.Exact(To)}{(points is null ? "" : $":{points}")}{(Log ? ":log" : "")}";
}
