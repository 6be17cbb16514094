namespace FtSched.Model;

/// <summary>Converts between a calendar's dates and clock times and a problem's days and time units.</summary>
public sealed class Timetable
{
    // Enough for every intervention to have a day of its own after the last absence.
    private static readonly int MostDays = Limits.MaxDays + Limits.MaxInterventions;

    private readonly WorkCalendar calendar;
    private readonly int dayLength;
    private readonly int unit;
    private readonly int secondsBeforeBreak;
    private readonly DateOnly[] dates = new DateOnly[MostDays];

    /// <summary>For reading dates and times before there is a problem, which then has its own.</summary>
    /// <exception cref="ArgumentException">The calendar has no working day, or its unit has no length.</exception>
    public Timetable(WorkCalendar calendar, int dayLength)
    {
        ArgumentNullException.ThrowIfNull(calendar);
        if (calendar.WorkingDays.IsDefault || !calendar.WorkingDays.Any(Enum.IsDefined) || calendar.UnitSeconds < 1)
            throw new ArgumentException("Give a working day, and a unit of at least a second.", nameof(calendar));
        this.calendar = calendar;
        this.dayLength = dayLength;
        unit = calendar.UnitSeconds;
        secondsBeforeBreak = calendar.BreakMinutes == 0 ? int.MaxValue : SecondsIntoDay(calendar.BreakStart);
        var (weekdays, holidays) = (calendar.WorkingDays.ToHashSet(), calendar.Holidays.ToHashSet());
        var date = calendar.FirstDate;
        for (int count = 0; count < dates.Length; date = date.AddDays(1))
        {
            if (weekdays.Contains(date.DayOfWeek) && !holidays.Contains(date))
                dates[count++] = date;
        }
    }

    /// <summary>The last day that may have work; null without a last date, and 0 if it leaves no day.</summary>
    public int? LastDay => calendar.LastDate is { } date ? DayOnOrBefore(date) : null;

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

    /// <summary>The last day whose date is not after the given one; 0 if there is none.</summary>
    public int DayOnOrBefore(DateOnly date) => DayOf(date) ?? DayOnOrAfter(date) - 1;

    /// <summary>The clock time of work that starts so many units into its day: after a break due then.</summary>
    public TimeOnly StartOf(int time) => Clock(time, (long)time * unit >= secondsBeforeBreak);

    /// <summary>The clock time of work that ends so many units into its day: before a break due then.</summary>
    public TimeOnly EndOf(int time) => Clock(time, (long)time * unit > secondsBeforeBreak);

    /// <summary>The units into the day; null outside working hours, within the break, or between two units.</summary>
    public int? TimeOf(TimeOnly clock)
    {
        int seconds = SecondsIntoDay(clock);
        if (seconds > secondsBeforeBreak && (seconds -= 60 * calendar.BreakMinutes) < secondsBeforeBreak)
            return null;
        var (time, rest) = Math.DivRem(seconds, unit);
        return seconds >= 0 && rest == 0 && time <= dayLength ? time : null;
    }

    /// <summary>The whole units of a day that have passed at a clock time, from 0 to the day's length.</summary>
    public int UnitsBy(TimeOnly clock) => Math.Min(dayLength, WorkedBy(clock) / unit);

    /// <summary>The units of a day that have begun before a clock time, from 0 to the day's length.</summary>
    public int UnitsBefore(TimeOnly clock) => Math.Min(dayLength, (WorkedBy(clock) + unit - 1) / unit);

    /// <summary>The first and last start within a period's hours. The first is the greater if there is none.</summary>
    public (int First, int Last) StartsWithin(Period period)
    {
        int last = period.Until is { } until ? Math.Min(UnitsBy(until), dayLength - 1) : dayLength - 1;
        return (period.From is { } from ? UnitsBefore(from) : 0, StartOf(last) > period.Until ? last - 1 : last);
    }

    /// <summary>A due date in time units from the start of day 1; 0 if it has passed by then.</summary>
    public long DueTime(DueDate due) => (DayOnOrAfter(due.Date) - 1L) * dayLength
        + (DayOf(due.Date) is null ? 0 : due.Time is { } time ? UnitsBy(time) : dayLength);

    /// <summary>The time units that a drive takes, rounded up.</summary>
    public int UnitsFor(Drive drive) => (drive.Seconds + unit - 1) / unit;

    private int SecondsIntoDay(TimeOnly clock) =>
        (int)Math.Round((clock.ToTimeSpan() - calendar.DayStart.ToTimeSpan()).TotalSeconds);

    private int WorkedBy(TimeOnly clock)
    {
        int seconds = Math.Max(0, SecondsIntoDay(clock));
        return seconds <= secondsBeforeBreak
            ? seconds
            : Math.Max(secondsBeforeBreak, seconds - 60 * calendar.BreakMinutes);
    }

    private TimeOnly Clock(int time, bool isAfterBreak) => calendar.DayStart.Add(
        TimeSpan.FromSeconds((long)time * unit % TimeSpan.SecondsPerDay)
        + TimeSpan.FromMinutes(isAfterBreak ? calendar.BreakMinutes : 0));
}
