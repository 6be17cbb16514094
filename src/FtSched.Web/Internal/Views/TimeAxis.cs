using FtSched.Model;

namespace FtSched.Web.Internal.Views;

/// <summary>Where the marks go along a timeline, in time units.</summary>
internal static class TimeAxis
{
    /// <summary>Within a day: its whole hours where units fall on them, or else its eighths.</summary>
    public static int[] Ticks(Problem problem)
    {
        int[] hours = problem.Timetable is { } timetable
            ? [.. Enumerable.Range(0, problem.DayLength)
                .Where(time => timetable.StartOf(time) is { Minute: 0, Second: 0 })]
            : [];
        return hours.Length > 1
            ? [.. hours.Where((_, index) => hours.Length <= 12 || index % 2 == 0)]
            : [.. Enumerable.Range(0, 8).Select(eighth => eighth * problem.DayLength / 8).Distinct()];
    }

    /// <summary>Outside working hours, the nearest edge of a day; null before the first date.</summary>
    public static (int Day, int Time)? Locate(Problem problem, DateTime? moment)
    {
        if (moment is not { } now || problem.Timetable is not { } timetable)
            return null;
        var date = DateOnly.FromDateTime(now);
        return date < problem.Calendar!.FirstDate ? null
            : timetable.DayOf(date) is { } day
                ? (day, Math.Clamp(timetable.UnitsBefore(TimeOnly.FromDateTime(now)), 0, problem.DayLength))
            : (timetable.DayOnOrAfter(date), 0);
    }

    public static int? Break(Problem problem) =>
        problem.Calendar is { BreakMinutes: > 0 } calendar ? problem.Timetable!.TimeOf(calendar.BreakStart) : null;

    /// <summary>Endings at one time share a flag, and a flag within a day of the last goes a tier lower.</summary>
    public static List<(long Time, int Tier, Ending[] Endings)> Flags(ScheduleView view)
    {
        List<(long Time, int Tier, Ending[] Endings)> flags = [];
        foreach (var group in view.Endings.Where(each => each.Time > 0).GroupBy(each => each.Time).OrderBy(g => g.Key))
        {
            bool isClose = flags.Count > 0 && group.Key - flags[^1].Time < view.Problem.DayLength;
            flags.Add((group.Key, isClose ? flags[^1].Tier + 1 : 0, [.. group]));
        }

        return flags;
    }
}
