namespace FtSched.Model;

/// <summary>Converts between a calendar's dates and clock times and a problem's days and time units.</summary>
public sealed class Timetable
{
    // Enough for every intervention to have a day of its own after the last absence.
    private static readonly int MostDays = Limits.MaxDays + Limits.MaxInterventions;

    private readonly WorkCalendar calendar;
    private readonly int dayLength;
    private readonly int minutesBeforeBreak;
    private readonly DateOnly[] dates = new DateOnly[MostDays];

    /// <summary>The calendar must have been validated.</summary>
    internal Timetable(WorkCalendar calendar, int dayLength)
    {
        this.calendar = calendar;
        this.dayLength = dayLength;
        minutesBeforeBreak = calendar.BreakMinutes == 0 ? int.MaxValue : MinutesIntoDay(calendar.BreakStart);
        var (weekdays, holidays) = (calendar.WorkingDays.ToHashSet(), calendar.Holidays.ToHashSet());
        var date = calendar.FirstDate;
        for (int count = 0; count < dates.Length; date = date.AddDays(1))
        {
            if (weekdays.Contains(date.DayOfWeek) && !holidays.Contains(date))
                dates[count++] = date;
        }
    }

    /// <summary>The date of a day, counted from 1.</summary>
    public DateOnly DateOf(int day)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(day, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(day, MostDays);
        return dates[day - 1];
    }

    /// <summary>The day of a date; null if it is no working date, or before the first.</summary>
    public int? DayOf(DateOnly date) => Array.BinarySearch(dates, date) is >= 0 and var index ? index + 1 : null;

    /// <summary>The first day whose date is not before the given one.</summary>
    public int DayOnOrAfter(DateOnly date) => DayOf(date) ?? ~Array.BinarySearch(dates, date) + 1;

    /// <summary>The clock time of work that starts so many units into its day: after a break due then.</summary>
    public TimeOnly StartOf(int time) => Clock(time, (long)time * calendar.MinutesPerUnit >= minutesBeforeBreak);

    /// <summary>The clock time of work that ends so many units into its day: before a break due then.</summary>
    public TimeOnly EndOf(int time) => Clock(time, (long)time * calendar.MinutesPerUnit > minutesBeforeBreak);

    /// <summary>The units into the day; null outside working hours, within the break, or between two units.</summary>
    public int? TimeOf(TimeOnly clock)
    {
        int minutes = MinutesIntoDay(clock);
        if (minutes > minutesBeforeBreak && (minutes -= calendar.BreakMinutes) < minutesBeforeBreak)
            return null;
        var (time, rest) = Math.DivRem(minutes, calendar.MinutesPerUnit);
        return minutes >= 0 && rest == 0 && time <= dayLength ? time : null;
    }

    private int MinutesIntoDay(TimeOnly clock) =>
        (int)Math.Round((clock.ToTimeSpan() - calendar.DayStart.ToTimeSpan()).TotalMinutes);

    private TimeOnly Clock(int time, bool isAfterBreak) => calendar.DayStart.Add(
        TimeSpan.FromMinutes((long)time * calendar.MinutesPerUnit % TimeSpan.MinutesPerDay)
        + TimeSpan.FromMinutes(isAfterBreak ? calendar.BreakMinutes : 0));
}
