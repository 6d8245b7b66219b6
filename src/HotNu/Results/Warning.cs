namespace HotNu.Results;

/// <summary>A reason to doubt a result.</summary>
/// <param name="Code">One word, as in the <c>warnings</c> column of a scan.</param>
/// <param name="Message">What is doubtful, and what to do.</param>
public sealed record Warning(string Code, string Message);
