using System.Collections.Immutable;
using System.Text.RegularExpressions;

namespace FtSched.Office.Cells;

/// <summary>Days of the week: <c>Mon-Fri</c>, or <c>Monday, Tuesday, Thursday</c>.</summary>
internal static partial class WeekdayText
{
    private static readonly string[] English = Enum.GetNames<DayOfWeek>();

    private static readonly string[][] Languages =
    [
        English,
        ["dimanche", "lundi", "mardi", "mercredi", "jeudi", "vendredi", "samedi"],
        ["sonntag", "montag", "dienstag", "mittwoch", "donnerstag", "freitag", "samstag"],
        ["domingo", "lunes", "martes", "miercoles", "jueves", "viernes", "sabado"],
        ["domenica", "lunedi", "martedi", "mercoledi", "giovedi", "venerdi", "sabato"],
        ["zondag", "maandag", "dinsdag", "woensdag", "donderdag", "vrijdag", "zaterdag"],
    ];

    public static string[] Write(ImmutableArray<DayOfWeek> days)
    {
        int[] fromMonday = [.. days.Select(day => ((int)day + 6) % 7).Distinct().Order()];
        string[] names = Array.ConvertAll(fromMonday, day => English[(day + 1) % 7][..3]);
        return names.Length > 2 && fromMonday[^1] - fromMonday[0] == names.Length - 1
            ? [$"{names[0]}-{names[^1]}"]
            : names;
    }

    public static ImmutableArray<DayOfWeek> Read(string text)
    {
        string joined = Dash().Replace(Opening().Replace(Words.Fold(text), ""), "-");
        string[][] items = [.. Words.Split(joined, ',', ';', ' ', '/').Where(item => !RangeWords.And.Contains(item))
            .Select(item => item.Split('-', 2))];
        if (items.Length == 0)
            throw new CellException("no day is named; write Mon-Fri.");

        // "Di" is Sunday in French and Tuesday in German, so the other days must tell the language.
        var readings = Languages.Where(names => items.All(ends => ends.All(word => IndexIn(names, word) >= 0)))
            .Select(names => Days(items, word => IndexIn(names, word))).DistinctBy(days => string.Join(',', days))
            .ToList();
        return readings switch
        {
            [] => Days(items, Find),
            [var only] => only,
            _ => throw new CellException($"{Words.Quote(text)} could be {string.Join(", ", Write(readings[0]))} or "
                + $"{string.Join(", ", Write(readings[1]))}; spell out the days."),
        };
    }

    /// <summary>The days that a word names in any language, with Sunday as 0.</summary>
    public static int[] Named(string word) =>
        [.. Languages.Select(names => IndexIn(names, word)).Where(day => day >= 0)];

    private static ImmutableArray<DayOfWeek> Days(string[][] items, Converter<string, int> find) =>
    [
        .. items.Select(ends => Array.ConvertAll(ends, find))
            .SelectMany(ends => Enumerable.Range(ends[0], ((ends[^1] - ends[0] + 7) % 7) + 1))
            .Select(day => (DayOfWeek)(day % 7)).Distinct(),
    ];

    private static int IndexIn(string[] names, string word) => word.TrimEnd('.') is { Length: >= 2 } start
        ? Array.FindIndex(names, name => name.StartsWith(start, StringComparison.OrdinalIgnoreCase))
        : -1;

    private static int Find(string word) => Named(word) is [var day, ..] ? day : throw new CellException(
        Words.Unknown("day of the week", word, English, "write Mon-Fri, or a list such as Mon, Tue, Thu"));

    [GeneratedRegex(@" ?([-–—]|\.\.) ?| (to|au|a|bis|al|tot en met|tot|t/m) ")]
    private static partial Regex Dash();

    [GeneratedRegex("^(from|du|de|von|dal?|van) ")]
    private static partial Regex Opening();
}
