using System.Runtime.InteropServices;
using FtSched.Model;

namespace FtSched.Office.Cells;

/// <summary>Days and hours off, as dates and ranges of dates.</summary>
internal static class AbsenceText
{
    private static readonly int[] AllDays = [.. Enumerable.Range(1, Limits.MaxDays)];

    /// <summary>The days of a range up to the last that a problem counts; none if it is past or without work.</summary>
    public static ReadOnlyMemory<int> DaysOf((DateOnly First, DateOnly Last) range, Timetable timetable)
    {
        int start = timetable.DayOnOrAfter(range.First);
        if (start > Limits.MaxDays)
            throw TooLate(range.First);
        int end = Math.Min(DayOnOrBefore(range.Last, timetable), Limits.MaxDays);
        return AllDays.AsMemory(start - 1, end - start + 1);
    }

    /// <summary>The technician with these absences. Hours that cover the working hours are a day off.</summary>
    public static Technician Apply(Technician technician, List<Period> absences, Timetable timetable, int dayLength)
    {
        int Units(TimeOnly? time, int open) => time is { } clock ? timetable.UnitsBy(clock) : open;
        var isWhole = absences.ToLookup(each => each is { FirstDate: not null, LastDate: not null }
            && Units(each.From, 0) == 0 && Units(each.Until, dayLength) == dayLength);
        return WithDaysOff(
            technician with { HoursOff = [.. isWhole[false]] },
            [.. isWhole[true].Select(each => (each.FirstDate!.Value, each.LastDate!.Value))],
            timetable);
    }

    // An absence that outlasts the days keeps its last date.
    private static Technician WithDaysOff(
        Technician technician, List<(DateOnly First, DateOnly Last)> ranges, Timetable timetable)
    {
        if (ranges.Count == 0)
            return technician;
        var parts = ranges.ConvertAll(range => DaysOf(range, timetable));
        var days = new List<int>();
        if (parts.Sum(part => (long)part.Length) <= Limits.MaxDays)
        {
            parts.ForEach(part => days.AddRange(part.Span));
        }
        else
        {
            foreach (var part in parts.Where(part => !part.IsEmpty).OrderBy(part => part.Span[0]))
                days.AddRange(part.Span[Math.Clamp(days.LastOrDefault() + 1 - part.Span[0], 0, part.Length)..]);
        }

        var last = ranges.Max(range => range.Last);
        return technician with
        {
            DaysOff = ImmutableCollectionsMarshal.AsImmutableArray(days.ToArray()),
            AbsentUntil = DayOnOrBefore(last, timetable) > Limits.MaxDays ? last : null,
        };
    }

    /// <summary>Keeps the order, and joins days that follow each other.</summary>
    public static List<string> Write(Technician technician, Timetable timetable)
    {
        var days = technician.DaysOff;
        var items = new List<string>();
        for (int first = 0, last = 0; first < days.Length; first = ++last)
        {
            while (last + 1 < days.Length && days[last + 1] == days[last] + 1)
                last++;
            var (from, to) = (timetable.DateOf(days[first]), timetable.DateOf(days[last]));
            if (days[last] == Limits.MaxDays && technician.AbsentUntil > to)
                to = technician.AbsentUntil.Value;
            items.Add(from == to ? Text(from) : $"{Text(from)} to {Text(to)}");
        }

        return [.. items, .. technician.HoursOff.Where(each => each.From != each.Until || each.From is null)
            .Select(PeriodText.Write)];
    }

    /// <summary>The last day whose date is not after the given one; 0 if there is none.</summary>
    public static int DayOnOrBefore(DateOnly date, Timetable timetable) =>
        timetable.DayOf(date) ?? timetable.DayOnOrAfter(date) - 1;

    /// <summary>The day of a date on which there must be work.</summary>
    public static int WorkingDay(DateOnly date, Timetable timetable) => timetable.DayOf(date) ?? throw (
        timetable.DayOnOrAfter(date) is var next && next > Limits.MaxDays
            ? TooLate(date)
            : new CellException($"{Text(date)} is "
                + (date < timetable.DateOf(1) ? "before the first working date" : "not a working date")
                + $"; the next one is {Text(timetable.DateOf(next))}."));

    private static CellException TooLate(DateOnly date) =>
        new($"{Text(date)} is over {Limits.MaxDays} working days away; check its year.");

    private static string Text(DateOnly date) => FormattableString.Invariant($"{date:yyyy-MM-dd}");
}
