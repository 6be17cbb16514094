using System.Text.Json;
using FtSched.Office.Cells;

namespace FtSched.Office.Tables;

/// <summary>A column, a setting or a sheet: its name, and the other names that people give it.</summary>
internal sealed class Column(string name, params string[] aliases)
{
    private const int MostWords = 3;

    private readonly string[] stems = [.. aliases.Append(name).Select(Stem)];

    public string Name => name;

    /// <summary>Its key in JSON.</summary>
    public string Key => JsonNamingPolicy.CamelCase.ConvertName(string.Concat(
        name.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(word => char.ToUpperInvariant(word[0]) + word[1..])));

    /// <summary>What a sheet is called as a CSV file, without the extension.</summary>
    public string FileName { get; init; } = name.ToLowerInvariant();

    public bool IsRequired { get; init; }

    /// <summary>In characters.</summary>
    public int Width { get; init; } = 12;

    public string? Help { get; init; }

    /// <summary>What a drop-down offers.</summary>
    public IReadOnlyList<string>? Choices { get; init; }

    /// <summary>Whether Excel must keep what is typed, and not turn <c>1-2</c> into a date.</summary>
    public bool IsText { get; init; }

    /// <summary>Ignores case, accents, spaces, punctuation, a plural's s and a remark in brackets.</summary>
    public bool Matches(string heading) => Array.IndexOf(stems, Stem(heading)) >= 0;

    /// <summary>Whether one of its names is among a heading's words, as in "Absent from".</summary>
    public bool IsMentionedIn(string heading)
    {
        string[] words = Words.Split(heading, ' ', '_', '-', '/', '\n');
        return words.Index().Any(each => Enumerable.Range(1, Math.Min(MostWords, words.Length - each.Index))
            .Any(count => Matches(string.Concat(words.AsSpan(each.Index, count)))));
    }

    /// <summary>How many of the columns a row of cells names.</summary>
    public static int CountNamed(Column[] columns, string[] cells)
    {
        var named = cells.Select(Stem).ToHashSet();
        return columns.Count(column => Array.Exists(column.stems, named.Contains));
    }

    private static string Stem(string heading) =>
        string.Concat(Words.Fold(heading.Split('(', '[')[0]).Where(char.IsLetterOrDigit)).TrimEnd('s');
}
