using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;
using static FtSched.Office.Tables.ScheduleLayout;

namespace FtSched.Office.Schedules;

/// <summary>Names the cells of a schedule that only repeat the problem, and now say something else.</summary>
internal sealed class CopiedCells(Table table, Problem problem)
{
    private readonly Dictionary<int, Intervention> work = problem.Interventions.ToDictionary(each => each.Id);
    private readonly List<string> differing = [];
    private readonly List<string> ends = [];

    // The details, and the place; addresses and due dates are written in other words than the problem's.
    private readonly int[] texts = [.. table.Columns.IndexesOf(Meanings.Copy)
        .Where(index => table.Header[index] == ScheduleLayout.Place.Name
            || !Derived.Any(column => column.Name == table.Header[index]))];

    /// <param name="row">A row of work.</param>
    /// <param name="id">Its intervention.</param>
    /// <param name="start">Null if the row's end is read, or follows from other hours than today's.</param>
    public void Compare(SheetRow row, int id, int? start)
    {
        var own = work[id];
        Expect(differing, row, table.IndexOf(Title), text => text == Words.Clean(own.Name ?? ""));
        Expect(differing, row, table.IndexOf(Priority), text => PriorityText.TryRead(text) == own.Priority);
        foreach (int index in texts)
        {
            string label = Meanings.LabelOf(table.Header[index]);
            Expect(differing, row, index, text => (label == ScheduleLayout.Place.Name && text == own.Place)
                || own.Details.Any(each => each.Label == label && Words.Clean(each.Text) is var known
                    && (known == text || known == row.Shown(index))));
        }

        if (start >= 0 && start + own.Duration is { } end && end <= problem.DayLength)
        {
            Expect(ends, row, table.IndexOf(End), text =>
                ClockText.TryRead(text) is { } seconds && ClockText.ToTime(seconds) == problem.Timetable!.EndOf(end));
        }
    }

    public void Tell()
    {
        if (ends.Count > 0)
        {
            table.Tell(NoticeKind.Unused,
                $"{TableAccount.Some(ends)} under End, since work to come takes the problem's duration");
        }

        if (differing.Count > 0)
            table.Tell(NoticeKind.Unused, $"{TableAccount.Some(differing)}, where the problem says otherwise");
    }

    private void Expect(List<string> found, SheetRow row, int column, Predicate<string> isSame)
    {
        if (row[column] != "" && !isSame(row[column]))
            found.Add($"{table.Address(row, column)} {Words.Quote(row.Shown(column))}");
    }
}
