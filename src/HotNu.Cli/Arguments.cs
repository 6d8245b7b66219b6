using System.CommandLine;
using HotNu.Input;
using HotNu.Output;

namespace HotNu.Cli;

/// <summary>What commands read from their command line. Numbers come as text, and follow the rules of a card.</summary>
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

    public static Option<string> Valued(Key key, string value, bool required = false)
    {
        string fallback = key.Default is null ? "" : $" [default: {key.Default}]";
        return Valued("--" + key.Name, value, Sentence(key.Meaning) + fallback, required);
    }

    public static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<bool> Flag(Key key) => Flag("--" + key.Name, Sentence(key.Meaning));

    public static Option<bool> Json() => Flag("--json", "Print one JSON object");

    /// <summary>A file, if one of the words is no key=value, and the keys on top of it.</summary>
    public static Source SourceOf(IEnumerable<string> words, Terminal terminal, Vocabulary? vocabulary = null)
    {
        vocabulary ??= Vocabulary.Models;
        List<string> keys = [.. words];
        if (keys.Find(word => word.StartsWith('-')) is { } option)
        {
            throw new InputException(
                $"unknown option '{InputException.Show(option)}'. "
                    + "Keys are written key=value, and --help lists the options."
            );
        }

        string? path =
            keys is [string first, ..] && File.Exists(first)
                ? first
                : keys.Find(word => !word.Contains('=', StringComparison.Ordinal));
        keys.Remove(path!);
        return new(path, Card.Parse(keys, vocabulary, terminal.Notice), terminal.Notice) { Vocabulary = vocabulary };
    }

    public static Card ReadCard(IEnumerable<string> words, Terminal terminal) => SourceOf(words, terminal).ReadCard();

    public static bool IsStandardOutput(string path) => path is OutputFile.StandardOutput or "/dev/stdout";

    public static void RequireOtherThanInput(string output, params IEnumerable<string?> inputs)
    {
        if (inputs.Any(input => input is not null && RealPath.AreOne(input, output)))
        {
            throw new InputException($"input and output are one file, '{output}'. Choose another --out.");
        }
    }

    public static bool Has(this ParseResult parsed, Option option) => parsed.GetResult(option) is { Implicit: false };

    public static string? Canonical(this ParseResult parsed, Option<string> option, Key key) =>
        parsed.Has(option) ? key.Canonical(parsed.GetValue(option)!, option.Name) : null;

    public static double? Number(this ParseResult parsed, Option<string> option, Key key) =>
        parsed.Canonical(option, key) is { } text ? Numbers.Parse(text) : null;

    public static double Number(string text, Key key) => Numbers.Parse(key.Canonical(text));

    public static long? Whole(this ParseResult parsed, Option<string> option, long min, long max) =>
        (long?)parsed.Number(option, new WholeKey(option.Name, "", min, max));

    private static string Sentence(string meaning) => char.ToUpperInvariant(meaning[0]) + meaning[1..];
}
