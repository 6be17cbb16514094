using FtSched.Model;
using FtSched.Office.Tables;

namespace FtSched.Office.Schedules;

/// <summary>The sheet to pin on the wall: for each week, technicians down and dates across.</summary>
internal static class WeekGrid
{
    // A row in Excel cannot grow much taller than this.
    private const int MostListed = 12;

    public static OutputTable Write(Agenda agenda)
    {
        var problem = agenda.Problem;
        var weekdays = problem.Calendar!.WorkingDays.Distinct().OrderBy(FromMonday).ToArray();
        var visits = agenda.VisitsByTechnician();
        var mondays = agenda.Days.Select(day => agenda.Timetable.DateOf(day.Day))
            .Select(date => date.AddDays(-FromMonday(date.DayOfWeek))).Distinct();
        var lines = agenda.Visits.ToDictionary<Visit, Visit, string>(
            visit => visit, visit => Line(agenda, visit), ReferenceEqualityComparer.Instance);
        var rows = new List<OutputRow>();
        foreach (var monday in mondays)
        {
            var dates = Array.ConvertAll(weekdays, weekday => monday.AddDays(FromMonday(weekday)));
            rows.Add(new([null, .. dates.Cast<object>()], RowLook.Section | RowLook.Group));
            rows.AddRange(problem.Technicians.Select(technician => new OutputRow(
            [
                agenda.Naming.Technician(technician.Id),
                .. dates.Select(date => Describe(agenda, technician, date, visits[technician.Id], lines)),
            ])));
        }

        var columns = weekdays.Select(weekday => new Column($"{weekday}") { Width = 34 });
        return new(ScheduleLayout.Week.Name, [new("Technician") { Width = 14 }, .. columns], rows)
        {
            Title = problem.Name,
            IsView = true,
            IsGrid = true,
        };
    }

    private static int FromMonday(DayOfWeek weekday) => ((int)weekday + 6) % 7;

    private static string Line(Agenda agenda, Visit visit) =>
        $"{OutputTable.Text(visit.Start)} {agenda.Naming.Reference(visit.Work.Id)} {visit.Work.Name}".TrimEnd()
        + (visit.Work.Place is { } place && place != agenda.Naming.Reference(visit.Work.Id) ? $", {place}" : "")
        + (visit.PartText is { } part ? $" (part {part})" : "") + (visit.Late is null ? "" : " (late)")
        + (visit.Recorded is { } row ? $" - {row.Status}" : "");

    private static string? Describe(
        Agenda agenda, Technician technician, DateOnly date, IEnumerable<Visit> all, Dictionary<Visit, string> lineOf)
    {
        var visits = all.Where(visit => visit.Date == date).ToList();
        var remarks = agenda.Timetable.DayOf(date) is { } day ? agenda.TimeOff(technician, day).Take(MostListed) : [];
        if (visits.Count == 0)
            return remarks.Any() ? string.Join('\n', remarks) : null;
        var lines = visits.Take(MostListed).Select(visit => lineOf[visit]);
        if (agenda.FirstDrive(technician.Id, visits[0]) is { } first)
            lines = lines.Prepend($"{OutputTable.Text(agenda.Leaves(first))} leave {first.From}");
        if (visits.Count > MostListed)
            lines = lines.Append($"and {visits.Count - MostListed} more");
        var others = visits[0].Members.Remove(technician.Id);
        if (others.Length is > 0 and <= MostListed)
            lines = lines.Append($"(with {string.Join(", ", agenda.Names(others))})");
        return string.Join('\n', technician.HoursOff.IsEmpty ? lines : lines.Concat(remarks));
    }
}
