using FtSched.Model;

namespace FtSched.Engine;

/// <summary>From one time within the day to another, on each of some days. Days count from 0.</summary>
internal readonly record struct Window(int FirstDay, int LastDay, int Opens, int Closes)
{
    public const int NoLastDay = int.MaxValue;

    public bool IsEmpty => FirstDay > LastDay || Opens > Closes;

    /// <summary>From this day on it is either always there or never.</summary>
    public int LastChange => LastDay == NoLastDay ? FirstDay : LastDay + 1;

    /// <summary>Dates are cut off at the last day that can be planned.</summary>
    public static Window Over(Period period, Timetable timetable, (int Opens, int Closes) hours) => new(
        period.FirstDate is { } first ? Math.Min(Limits.MaxDays, timetable.DayOnOrAfter(first) - 1) : 0,
        period.LastDate is { } last ? Math.Min(Limits.MaxDays, timetable.DayOnOrBefore(last)) - 1 : NoLastDay,
        hours.Opens,
        hours.Closes);

    public bool Has(int day) => day >= FirstDay && day <= LastDay;

    public Window Within(Window other) => new(
        Math.Max(FirstDay, other.FirstDay),
        Math.Min(LastDay, other.LastDay),
        Math.Max(Opens, other.Opens),
        Math.Min(Closes, other.Closes));

    public Window Around(Window other) => new(
        Math.Min(FirstDay, other.FirstDay),
        Math.Max(LastDay, other.LastDay),
        Math.Min(Opens, other.Opens),
        Math.Max(Closes, other.Closes));
}
