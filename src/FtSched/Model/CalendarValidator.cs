namespace FtSched.Model;

/// <summary>The part of <see cref="ProblemValidator"/> that concerns the calendar.</summary>
internal static class CalendarValidator
{
    private const int MinutesPerDay = 24 * 60;
    private const int MostHolidays = 10_000;

    public static void Validate(WorkCalendar calendar, int dayLength, ProblemErrors errors)
    {
        errors.RequireRange(nameof(calendar.FirstDate), "the first date's year", calendar.FirstDate.Year, 1900, 2999);
        if (calendar.WorkingDays.IsDefaultOrEmpty || !calendar.WorkingDays.All(Enum.IsDefined))
            errors.Add(nameof(calendar.WorkingDays), $"the working days are not days of the week; give at least one.");
        if (calendar.Holidays.IsDefault || calendar.Holidays.Length > MostHolidays)
            errors.Add(nameof(calendar.Holidays), $"give a list of up to {MostHolidays} holidays, even if empty.");
        if (calendar.LastDate < calendar.FirstDate)
            errors.Add(nameof(calendar.LastDate), $"the last date is before the first; give a later one, or none.");
        if (calendar.SecondsPerUnit is { } seconds
            && !errors.RequireRange(
                nameof(calendar.SecondsPerUnit), "a unit's seconds", seconds, 1, 60 * MinutesPerDay))
        {
            return;
        }

        if (errors.RequireRange(nameof(calendar.MinutesPerUnit), "a unit's minutes", calendar.MinutesPerUnit, 1, 1440)
            && errors.RequireRange(nameof(calendar.BreakMinutes), "the break", calendar.BreakMinutes, 0, MinutesPerDay))
        {
            ValidateHours(calendar, (double)dayLength * calendar.UnitSeconds / 60, errors);
        }
    }

    private static void ValidateHours(WorkCalendar calendar, double working, ProblemErrors errors)
    {
        double start = calendar.DayStart.ToTimeSpan().TotalMinutes;
        double pause = calendar.BreakStart.ToTimeSpan().TotalMinutes;
        int grain = calendar.SecondsPerUnit is null ? 60 : 1;
        bool IsOffGrain(TimeOnly time) => time.Ticks % (grain * TimeSpan.TicksPerSecond) != 0;
        if (IsOffGrain(calendar.DayStart) || IsOffGrain(calendar.BreakStart))
            errors.Add(nameof(calendar.DayStart), $"the day or its break starts within a minute; give whole minutes.");
        if (start + working + calendar.BreakMinutes > MinutesPerDay)
        {
            var opens = calendar.DayStart;
            errors.Add(
                nameof(calendar.DayStart),
                $"a day of {working:0.##} minutes from {opens:HH:mm} ends after midnight; start it sooner.");
        }

        if (calendar.BreakMinutes > 0 && (pause <= start || pause >= start + working))
        {
            errors.Add(
                nameof(calendar.BreakStart),
                $"the break at {calendar.BreakStart:HH:mm} is outside the working hours; move it, or remove it.");
        }
    }
}
