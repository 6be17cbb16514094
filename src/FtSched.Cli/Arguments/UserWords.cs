using System.Collections.Immutable;
using System.Globalization;
using FtSched.Model;
using FtSched.Office.Cells;

namespace FtSched.Cli;

/// <summary>Finds the parts of a problem that the command line names.</summary>
internal static class UserWords
{
    /// <summary>A day's number, or a date; one without work stands for the next working day.</summary>
    public static int Day(Problem problem, string text)
    {
        bool isDate = DateOnly.TryParseExact(text, "yyyy-M-d", out var date);
        if (isDate && problem.Timetable is null)
            throw new UsageException($"The problem has no dates, so give a day's number instead of '{text}'.");
        int day = isDate ? problem.Timetable!.DayOnOrAfter(date)
            : int.TryParse(text, CultureInfo.InvariantCulture, out int number) ? number
            : 0;
        return day >= 1 && day <= Limits.MaxDays
            ? day
            : throw new UsageException(
                $"The day is '{text}'; give a number from 1 to {Limits.MaxDays}, or a date as in 2027-03-10.");
    }

    /// <summary>Null if the option was not given.</summary>
    public static DateOnly? Date(string option, string? text) => text is null ? null
        : DateOnly.TryParseExact(text, "yyyy-M-d", out var date) ? date
        : throw new UsageException($"{option} is '{text}'; give a date as in 2027-03-15.");

    /// <summary>
    /// A date with or without a time, or the clock's time in the problem's zone. Null if it was not given.
    /// </summary>
    public static DateTime? Moment(string option, string? text, Problem problem)
    {
        if (text is null)
            return null;
        if (text.Equals("now", StringComparison.OrdinalIgnoreCase))
        {
            var zone = problem.Calendar?.TimeZone is { } name
                && TimeZoneInfo.TryFindSystemTimeZoneById(name, out var own)
                ? own
                : TimeZoneInfo.Local;
            var clock = TimeZoneInfo.ConvertTime(TimeProvider.System.GetUtcNow(), zone).DateTime;
            return clock.AddTicks(-(clock.Ticks % TimeSpan.TicksPerMinute));
        }

        string[] forms = ["yyyy-M-d", "yyyy-M-d H:mm", "yyyy-M-d H:mm:ss"];
        return DateTime.TryParseExact(text.Replace('T', ' '), forms, CultureInfo.InvariantCulture,
            DateTimeStyles.AllowWhiteSpaces, out var moment)
            ? moment
            : throw new UsageException(
                $"{option} is '{text}'; give a date and a time in quotes, as in \"2027-03-09 10:30\".");
    }

    /// <summary>Each word may be a list with commas.</summary>
    public static ImmutableArray<int> Interventions(Problem problem, string[]? words) => [.. (words ?? [])
        .SelectMany(word => word.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        .Select(word => Intervention(problem, word))];

    public static int Intervention(Problem problem, string text) =>
        Find("intervention", text, problem.Interventions.Select(each => (each.Id, each.Reference)));

    public static int Technician(Problem problem, string text) =>
        Find("technician", text, problem.Technicians.Select(each => (each.Id, each.Name)));

    public static int Domain(Problem problem, string text) => Find(
        "domain",
        text,
        Enumerable.Range(1, problem.DomainCount)
            .Select(each => (each, problem.DomainNames.ElementAtOrDefault(each - 1))));

    /// <summary>By name, as loosely as in a workbook; or else by number.</summary>
    private static int Find(string thing, string text, IEnumerable<(int Id, string? Name)> all)
    {
        var index = new NameIndex(thing, "give its name or number");
        foreach (var (id, name) in all.Where(each => each.Name is not null))
            index.Add(name!, id);
        return index.TryFind(text)
            ?? (int.TryParse(text, CultureInfo.InvariantCulture, out int number) && all.Any(each => each.Id == number)
                ? number
                : throw new UsageException($"There is {index.Unknown(text).Message}"));
    }
}
