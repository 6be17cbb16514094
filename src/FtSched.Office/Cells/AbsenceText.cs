using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Office.Tables;

namespace FtSched.Office.Cells;

/// <summary>Days off, as dates and ranges of dates.</summary>
internal static class AbsenceText
{
    /// <summary>Dates that are past or without work are no days off. A range may run past the last day.</summary>
    public static ImmutableArray<int> Read(string text, DateReader dates, Timetable timetable)
    {
        var days = ImmutableArray.CreateBuilder<int>();
        foreach (var (first, last) in dates.ReadRanges(text))
        {
            int start = timetable.DayOnOrAfter(first);
            if (start > Limits.MaxDays)
                throw TooLate(first);
            int end = Math.Min(timetable.DayOnOrAfter(last.AddDays(1)) - 1, Limits.MaxDays);
            days.AddRange(Enumerable.Range(start, end - start + 1));
            if (days.Count > 2 * Limits.MaxDays)
                throw new CellException("the absences overlap many times over; list each date once.");
        }

        return days.ToImmutable();
    }

    /// <summary>Keeps the order, and joins days that follow each other.</summary>
    public static List<string> Write(ImmutableArray<int> days, Timetable timetable)
    {
        string Date(int index) => OutputTable.Text(timetable.DateOf(days[index]));
        var items = new List<string>();
        for (int first = 0, last = 0; first < days.Length; first = ++last)
        {
            while (last + 1 < days.Length && days[last + 1] == days[last] + 1)
                last++;
            items.Add(first == last ? Date(first) : $"{Date(first)} to {Date(last)}");
        }

        return items;
    }

    /// <summary>The day of a date on which there must be work.</summary>
    public static int WorkingDay(DateOnly date, Timetable timetable) => timetable.DayOf(date) ?? throw (
        timetable.DayOnOrAfter(date) is var next && next > Limits.MaxDays
            ? TooLate(date)
            : new CellException($"{OutputTable.Text(date)} is "
                + (date < timetable.DateOf(1) ? "before the first working date" : "not a working date")
                + $"; the next one is {OutputTable.Text(timetable.DateOf(next))}."));

    private static CellException TooLate(DateOnly date) =>
        new($"{OutputTable.Text(date)} is over {Limits.MaxDays} working days away; check its year.");
}
