using FtSched.Model;
using FtSched.Office.Cells;

namespace FtSched.Office.Schedules;

/// <summary>Turns the clock times of a schedule into units, also those outside today's working hours.</summary>
internal sealed class DayClock(Problem problem)
{
    /// <summary>Below 0 before the working hours, and above the day's length after them.</summary>
    public int UnitsTo(TimeOnly clock)
    {
        var timetable = problem.Timetable!;
        var (opens, closes) = (timetable.StartOf(0), timetable.EndOf(problem.DayLength));
        int Units(TimeSpan span) => (int)Math.Ceiling(span.TotalSeconds / problem.Calendar!.UnitSeconds);
        return clock < opens ? -Units(opens - clock)
            : clock > closes && closes > opens ? problem.DayLength + Units(clock - closes)
            : timetable.UnitsBefore(clock);
    }

    public int ReadLength(string text, int start, bool isLenient)
    {
        var timetable = problem.Timetable!;
        int? end = ClockText.TryRead(text) is not { } seconds ? null
            : ClockText.ToTime(seconds) == timetable.EndOf(problem.DayLength) ? problem.DayLength
            : isLenient ? UnitsTo(ClockText.ToTime(seconds))
            : timetable.TimeOf(ClockText.ToTime(seconds));
        return end > start ? end.Value - start
            : throw new CellException($"the end is {Words.Shown(text)}; each part of "
            + "work longer than a day needs one, after its start and within the working hours.");
    }
}
