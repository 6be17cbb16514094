using System.Text.Json;
using FtSched.Office.Cells;

namespace FtSched.Office.Tables;

/// <summary>A column, a setting or a sheet: its name, and the other names that people give it.</summary>
internal sealed class Column(string name, params string[] aliases)
{
    /// <summary>The rank of a heading that is one of the aliases; the name itself ranks 0.</summary>
    public const int AliasRank = 1;

    private const int MostWords = 3;
    private const int ShortestMisspelt = 8;

    private static readonly char[] Digits = [.. "0123456789"];

    [ThreadStatic]
    private static string[]? last;

    public string Name => name;

    /// <summary>
    /// More names, likeliest first: a list with commas for each language. They give way to the name and the aliases,
    /// and to what the cells hold, since a file of version 1 may use them for something else.
    /// </summary>
    public string[] Also { get; init; } = [];

    /// <summary>Its key in JSON.</summary>
    public string Key => JsonNamingPolicy.CamelCase.ConvertName(string.Concat(
        name.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(word => char.ToUpperInvariant(word[0]) + word[1..])));

    /// <summary>What a sheet is called as a CSV file, without the extension.</summary>
    public string FileName { get; init; } = name.ToLowerInvariant();

    /// <summary>The first format version to have it. If that is not 1, it is written only when it holds data.</summary>
    public int Since { get; init; } = 1;

    public bool IsRequired { get; init; }

    /// <summary>Whether a sheet may have it several times, as in "Absence 1" and "Absence 2".</summary>
    public bool Repeats { get; init; }

    /// <summary>Whether cells that are not empty could be this column's; null takes any.</summary>
    public Predicate<IEnumerable<string>>? Fits { get; init; }

    /// <summary>Whether any text could be its own, so that a heading like its name is not taken for a slip.</summary>
    public bool IsFreeText { get; init; }

    /// <summary>Whether its cells name domains, so that a row which names some need be no header.</summary>
    public bool ListsDomains { get; init; }

    /// <summary>The units that its heading may be said to have.</summary>
    public string[] Units { get; init; } = [];

    /// <summary>Whether it holds ids or names, which are what a cell shows and not its value.</summary>
    public bool IsShown { get; init; }

    /// <summary>For a sheet, the columns that are read.</summary>
    public Column[] Columns { get; init; } = [];

    /// <summary>For a sheet that may be a grid, finds the index of the row of headings if it is one.</summary>
    public Func<Sheet, int?>? GridHeader { get; init; }

    /// <summary>For a sheet, what else a column can be: a detail, say.</summary>
    public Column[] OtherMeanings { get; init; } = [];

    /// <summary>In characters.</summary>
    public int Width { get; init; } = 12;

    /// <summary>For a sheet, the note below its title.</summary>
    public string? Help { get; init; }

    /// <summary>What a drop-down offers.</summary>
    public IReadOnlyList<string>? Choices { get; init; }

    /// <summary>Whether Excel must keep what is typed, and not turn <c>1-2</c> into a date.</summary>
    public bool IsText { get; init; }

    private Dictionary<string, int> RankOfStem => field ??= RankStems();

    /// <summary>How much a row of cells looks like a header of these columns. A lone title counts for less.</summary>
    public static int Likeness(Column[] columns, string[] cells)
    {
        string[] stems = [.. cells.Where(cell => cell != "").Select(Stem)];
        int named = stems.Count(stem => Array.Exists(columns, column => column.RankOfStem.ContainsKey(stem)));
        return (2 * named) + (named > 0 && stems.Length > 1 ? 1 : 0);
    }

    // One heading is tried on column after column.
    public static string Stem(string heading) =>
        (last is { } known && ReferenceEquals(known[0], heading) ? known : last = [heading, Reduce(heading)])[1];

    private static string Reduce(string heading)
    {
        char[] letters = Words.Fold(heading).ToCharArray();
        int count = 0;
        for (int index = 0; index < letters.Length && letters[index] is not ('(' or '['); index++)
        {
            if (char.IsLetterOrDigit(letters[index]))
                letters[count++] = letters[index];
        }

        return new string(letters, 0, count).TrimEnd('s');
    }

    /// <summary>Ignores case, accents, spaces, punctuation, a plural's s and a remark in brackets.</summary>
    public bool Matches(string heading) => Rank(heading) is not null;

    /// <summary>How well a heading names it, lowest best; null if it does not.</summary>
    public int? Rank(string heading)
    {
        string stem = Stem(heading);
        if (RankOfStem.TryGetValue(stem, out int rank))
            return Words.Fold(heading) == Words.Fold(name) ? 0 : rank;
        bool isNumbered = Repeats && RankOfStem.ContainsKey(stem.TrimEnd(Digits).TrimEnd('s'));
        return isNumbered ? int.MaxValue : null;
    }

    /// <summary>Whether one of its names is among a heading's words, as in "Absent from".</summary>
    public bool IsMentionedIn(string heading, int worstRank = int.MaxValue)
    {
        string[] words = Words.Split(heading, ' ', '_', '-', '/', '\n', '\'', '’');
        return words.Index().Any(each => Enumerable.Range(1, Math.Min(MostWords, words.Length - each.Index))
            .Any(count => Rank(string.Concat(words.AsSpan(each.Index, count))) <= worstRank));
    }

    /// <summary>Whether a heading is a slip away from its name, or a letter away from another long name.</summary>
    public bool IsMisspeltAs(string heading) => Words.IsTypoOf(heading, name)
        || (Stem(heading) is var stem && RankOfStem.Keys.Any(
            known => known.Length >= ShortestMisspelt && known[0] == stem.FirstOrDefault()
                && Words.IsSlipOf(stem, known)));

    private Dictionary<string, int> RankStems()
    {
        var ranks = new Dictionary<string, int>();
        foreach (string alias in aliases.Append(name))
            ranks[Stem(alias)] = AliasRank;
        foreach (string other in Also.SelectMany(list => Words.Split(list, ',')))
        {
            int rank = AliasRank + 1 + ranks.Count;
            ranks.TryAdd(Stem(other), rank);
            ranks.TryAdd(Stem(other.Replace("ä", "ae").Replace("ö", "oe").Replace("ü", "ue")), rank);
        }

        return ranks;
    }
}
