using FtSched.Model;

namespace FtSched.Office.Records;

/// <summary>
/// Without a calendar, a record counts in days and units, while files have the default calendar's dates.
/// </summary>
internal static class Undated
{
    public static DateTime ToFile(DateTime moment, Timetable timetable) =>
        timetable.DateOf(Math.Max(1, DateOnly.FromDateTime(moment).DayNumber))
            .ToDateTime(timetable.StartOf((int)moment.TimeOfDay.TotalMinutes));

    public static DateTime FromFile(DateTime moment, Timetable timetable) =>
        DateOnly.FromDayNumber(timetable.DayOnOrAfter(DateOnly.FromDateTime(moment))).ToDateTime(TimeOnly.MinValue)
            .AddMinutes(timetable.UnitsBefore(TimeOnly.FromDateTime(moment)));

    /// <param name="record">What to convert.</param>
    /// <param name="convert">One of the two above.</param>
    /// <param name="scale">The minutes that one of the record's becomes.</param>
    public static WorkRecord Convert(WorkRecord record, Func<DateTime, DateTime> convert, double scale)
    {
        TimeOnly? Clock(DateOnly date, TimeOnly? time) =>
            time is null ? null : TimeOnly.FromDateTime(convert(date.ToDateTime(time.Value)));
        return record with
        {
            TimeLeft = record.TimeLeft * scale,
            PlannedDuration = record.PlannedDuration * scale,
            Stints = [.. record.Stints.Select(stint => stint with
            {
                Date = DateOnly.FromDateTime(convert(stint.Date.ToDateTime(TimeOnly.MinValue))),
                Start = Clock(stint.Date, stint.Start),
                End = Clock(stint.Date, stint.End),
            })],
        };
    }
}
