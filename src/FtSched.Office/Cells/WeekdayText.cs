using System.Collections.Immutable;
using System.Text.RegularExpressions;

namespace FtSched.Office.Cells;

/// <summary>Days of the week: <c>Mon-Fri</c>, or <c>Monday, Tuesday, Thursday</c>.</summary>
internal static partial class WeekdayText
{
    private static readonly string[] English = Enum.GetNames<DayOfWeek>();
    private static readonly string[] French = ["dimanche", "lundi", "mardi", "mercredi", "jeudi", "vendredi", "samedi"];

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
        var days = new List<DayOfWeek>();
        string joined = Dash().Replace(Words.Fold(text), "-").Replace(" and ", ",");
        foreach (string item in Words.Split(joined, ',', ';', ' ', '/'))
        {
            int[] ends = Array.ConvertAll(item.Split('-', 2), Find);
            int count = ((ends[^1] - ends[0] + 7) % 7) + 1;
            days.AddRange(Enumerable.Range(ends[0], count).Select(day => (DayOfWeek)(day % 7)));
        }

        return days.Count > 0 ? [.. days.Distinct()] : throw new CellException("no day is named; write Mon-Fri.");
    }

    public static int? TryFind(string word)
    {
        bool Starts(string name) => name.StartsWith(word.TrimEnd('.'), StringComparison.OrdinalIgnoreCase);
        int day = Math.Max(Array.FindIndex(English, Starts), Array.FindIndex(French, Starts));
        return word.TrimEnd('.').Length >= 2 && day >= 0 ? day : null;
    }

    private static int Find(string word) => TryFind(word) ?? throw new CellException(
        Words.Unknown("day of the week", word, English, "write Mon-Fri, or a list such as Mon, Tue, Thu"));

    [GeneratedRegex(@" ?([-–—]|\.\.) ?| to ")]
    private static partial Regex Dash();
}
