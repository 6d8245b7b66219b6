using HotNu.Input;
using HotNu.Results;

namespace HotNu.Studies;

/// <summary>One end of the viable range of the mixing.</summary>
/// <param name="IsUpper">Whether it is the upper end.</param>
/// <param name="Card">The model that attains it; where there is none, only the keys that were fixed.</param>
/// <param name="Result">That model's result, or null.</param>
/// <param name="IsSeesawLimit">Whether the neutrino masses set this bound, and not Y_B.</param>
/// <param name="Reason">Why there is no result.</param>
public sealed record Bound(bool IsUpper, Card Card, Result? Result, bool IsSeesawLimit, string? Reason)
{
    /// <summary>
    /// <c>Y_B</c>, <c>seesaw</c>, <c>excluded</c>, <c>loop</c>, <c>range</c> or <c>unconfirmed</c>; null without a
    /// result.
    /// </summary>
    public string? LimitedBy { get; init; }

    /// <summary>Whether the keys are no allowed model, so that nothing was searched for.</summary>
    internal bool IsBadInput { get; init; }

    internal static Bound Of(bool isUpper, Card held, RangeEnd end) =>
        end.Reported is var (model, _, limit)
            ? new(isUpper, model.Card, model.Result, limit == Limit.Seesaw, null) { LimitedBy = NameOf(limit) }
            : new(isUpper, held, null, IsSeesawLimit: false, end.Reason);

    private static string NameOf(Limit limit) =>
        limit switch
        {
            Limit.Yield => ResultColumns.BaryonYield,
            Limit.Seesaw => "seesaw",
            Limit.Excluded => "excluded",
            Limit.Loop => "loop",
            Limit.Unconfirmed => "unconfirmed",
            _ => "range",
        };
}
