using System.Collections.Immutable;
using System.Globalization;
using FtSched.Model;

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

    /// <summary>Each word may be a list with commas.</summary>
    public static ImmutableArray<int> Interventions(Problem problem, string[]? words) => [.. (words ?? [])
        .SelectMany(word => word.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        .Select(word => Intervention(problem, word))];

    public static int Intervention(Problem problem, string text) =>
        problem.Interventions
            .FirstOrDefault(each => problem.Labels.Reference(each.Id).Equals(text, StringComparison.OrdinalIgnoreCase))
            ?.Id ?? throw new UsageException($"There is no intervention '{text}'; give an id from the problem.");
}
