using System.CommandLine;
using HotNu.Input;

namespace HotNu.Cli;

/// <summary>What the commands read from their command line. Numbers are read as text first, so that they follow the rules of a card.</summary>
internal static class Arguments
{
    public static Argument<string[]> CardAndKeys(string file = "CARD") =>
        new($"{file} key=value")
        {
            Description = $"A {file} file if any, and then keys that override it; see 'hotnu keys'",
            Arity = ArgumentArity.ZeroOrMore,
        };

    public static Option<string> Valued(string name, string value, string description, bool required = false) =>
        new(name)
        {
            HelpName = value,
            Description = description,
            Required = required,
        };

    public static Option<bool> Json() =>
        new("--json") { Description = "Print one JSON object", Arity = ArgumentArity.Zero };

    public static (string? Path, Card Overrides) Split(IEnumerable<string> words)
    {
        string[] all = [.. words];
        if (Array.Find(all, word => word.StartsWith('-')) is { } option)
        {
            throw new InputException(
                $"unknown option '{InputException.Show(option)}'. Keys are written key=value, and --help lists the options."
            );
        }

        string? path = all.Where(
                (word, i) => !word.Contains('=', StringComparison.Ordinal) || (i == 0 && File.Exists(word))
            )
            .FirstOrDefault();
        return (path, Card.Parse(all.Where((_, i) => i != Array.IndexOf(all, path))));
    }

    public static Card ReadCard(IEnumerable<string> words, Terminal terminal)
    {
        (string? path, Card overrides) = Split(words);
        return path is null ? overrides : Card.Load(path, overrides, terminal.Notice);
    }

    public static double? Number(this ParseResult parsed, Option<string> option, Key key) =>
        parsed.GetValue(option) is { } text ? Number(text, key) : null;

    public static double Number(string text, Key key) => Numbers.Parse(key.Canonical(text));

    public static long? Whole(this ParseResult parsed, Option<string> option, long min, long max) =>
        parsed.GetValue(option) is { } text ? Numbers.Whole(option.Name, text, min, max) : null;
}
