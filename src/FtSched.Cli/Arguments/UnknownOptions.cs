using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using FtSched.Office.Cells;

namespace FtSched.Cli;

/// <summary>Finds the mistyped options that the parser would take for paths or values.</summary>
internal static class UnknownOptions
{
    // A word processor turns two hyphens into a dash.
    private static readonly char[] Dashes = ['-', '–', '—'];

    /// <summary>A message for each. What follows <c>--</c>, or is joined to its option by =, is never one.</summary>
    public static IEnumerable<string> In(ParseResult parsed, string[] args)
    {
        string[] known = [.. parsed.CommandResult.Command.Options.Append(new System.CommandLine.Help.HelpOption())
            .SelectMany(option => option.Aliases.Prepend(option.Name))];
        string[] typed = [.. args.TakeWhile(each => each != "--")];
        var tokens = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash).ToList();
        foreach (var (index, token) in tokens.Index().Where(each => each.Item.Type == TokenType.Argument))
        {
            string word = token.Value;
            string? option = OptionOf(token, parsed) is null
                ? null
                : tokens[..index].FindLast(each => each.Type == TokenType.Option)?.Value;
            bool isNumber = double.TryParse(word, CultureInfo.InvariantCulture, out _);
            if (word.Length > 1 && Dashes.Contains(word[0]) && typed.Contains(word) && !(isNumber && option != null))
            {
                yield return known.Contains(word) ? $"{option} needs a value, but {word} follows it."
                    : option is null ? $"{Unknown(word, known)} For a path of that name, write ./{word}"
                    : $"{Unknown(word, known)} For a value of {option}, write {option}={word}";
            }
            else if (option is ['-', not '-'] && typed.Contains(option + word) && word.Length > 1
                && known.Any(name => name.StartsWith($"-{option}{word.Split('=')[0]}", StringComparison.Ordinal)
                    || Words.IsTypoOf($"-{option}{word.Split('=')[0]}", name)))
            {
                // The parser reads -output as -o utput.
                yield return Unknown(option + word, known);
            }
        }
    }

    private static OptionResult? OptionOf(Token token, ParseResult parsed) => parsed.CommandResult.Children
        .OfType<OptionResult>().FirstOrDefault(option => option.Tokens.Any(each => ReferenceEquals(each, token)));

    private static string Unknown(string word, string[] known)
    {
        string name = word.Split('=')[0], bare = name.TrimStart(Dashes).ToLowerInvariant();
        var (nearest, distance) = known
            .Select(each => (Name: each, Distance: Distance(bare, each.TrimStart('-'))))
            .MinBy(each => each.Distance);
        bool isNear = distance <= 2 && distance * 2 <= bare.Length;
        return $"There is no option {Words.Quote(name)}" + (isNear ? $"; did you mean {nearest}?" : ".");
    }

    // A name cut short is as near as one wrong letter.
    private static int Distance(string typed, string name) =>
        typed.Length > 2 && name.StartsWith(typed, StringComparison.Ordinal)
            ? Math.Min(1, name.Length - typed.Length)
            : Fastenshtein.Levenshtein.Distance(typed, name);
}
