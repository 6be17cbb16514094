using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;
using static FtSched.Office.Problems.TimeLayout;

namespace FtSched.Office.Problems;

/// <summary>Joiners and leavers, who are absent before their first date or after their last.</summary>
internal sealed class Availability(Table table)
{
    private readonly int[] columns = Array.FindAll(
        [table.IndexOf(AvailableFrom), table.IndexOf(AvailableUntil)], index => index >= 0);

    public IEnumerable<string> DateTexts => columns.SelectMany(table.Filled);

    public IEnumerable<Period> Read(SheetRow row, DateReader dates, Timetable timetable)
    {
        DateOnly? Date(Column column) =>
            table.Read<DateOnly?>(row, column, text => Words.IsNothing(text) ? null : dates.Read(text), null);
        if (Date(AvailableFrom) is { } first && first > timetable.DateOf(1))
            yield return new() { FirstDate = timetable.DateOf(1), LastDate = first.AddDays(-1) };
        if (Date(AvailableUntil) is { } last && last < timetable.DateOf(Limits.MaxDays))
            yield return new() { FirstDate = last.AddDays(1), LastDate = DateOnly.MaxValue };
    }

    public void Tell()
    {
        foreach (int index in columns)
        {
            table.Tell(NoticeKind.Assumed, $"the column {Words.Quote(table.Header[index])} is taken for the "
                + $"{(table.Columns[index] == AvailableFrom ? "first" : "last")} date on which each works.");
        }
    }
}
