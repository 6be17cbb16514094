using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Problems;
using FtSched.Office.Tables;
using static FtSched.Office.Tables.ScheduleLayout;

namespace FtSched.Office.Schedules;

/// <summary>A schedule as tables: one to edit and read back, and views of it.</summary>
internal sealed class ScheduleTables(Agenda agenda)
{
    private const string ViewNote = "A view, as solved. Make changes in the sheet 'By day'.";

    private static readonly Column Needs = new("Needs") { Width = 34 };

    private readonly Problem problem = agenda.Problem;
    private readonly DetailColumns details = agenda.WorkDetails;
    private readonly DurationText durations = new(agenda.Problem.Calendar!.MinutesPerUnit, agenda.Problem.DayLength);

    public IReadOnlyList<OutputTable> All =>
        [Days(), Technicians(), Interventions(), Outsourced(), .. StaffDetails(), Totals()];

    public IReadOnlyList<OutputTable> AllWithWeeks => [WeekGrid.Write(agenda) with { Note = ViewNote }, .. All];

    private OutputTable Days()
    {
        var visits = agenda.Visits.ToLookup(visit => (visit.Place.Day, visit.Place.Team));
        var rows = new List<OutputRow>();
        foreach (var day in agenda.Days)
        {
            int first = rows.Count;
            var date = agenda.Timetable.DateOf(day.Day);
            void AddTeam(object team, IEnumerable<int> members, string? remark) => rows.Add(new(
                [date, team, agenda.Names(members), null, null, null, remark, null, .. details.Of([])],
                rows.Count == first ? RowLook.Section | RowLook.Group : RowLook.Group));

            for (int team = 1; team <= day.Teams.Length; team++)
            {
                AddTeam(team, day.Teams[team - 1], visits.Contains((day.Day, team)) ? null : "(no work)");
                foreach (var (work, _, _, start, end, _) in visits[(day.Day, team)])
                {
                    object?[] more = details.Of(work.Details);
                    rows.Add(new([date, team, null, start, end, IdOf(work), work.Name, work.Priority, .. more]));
                }
            }

            if (!day.NotWorking.IsEmpty || day.Teams.IsEmpty)
                AddTeam(Off, day.NotWorking, null);
        }

        return new(ByDay.Name, [.. ByDayColumns, .. details.For(ByDay)], rows)
        {
            Title = $"{problem.Name}: by day",
            Note = ByDay.Help!,
        };
    }

    private OutputTable Technicians()
    {
        var visits = agenda.VisitsByTechnician();
        var rows = new List<OutputRow>();
        foreach (var technician in problem.Technicians)
        {
            string name = agenda.Naming.Technician(technician.Id);
            var work = visits[technician.Id].Select(visit => (visit.Place.Day, Values: (object?[])
            [
                name, visit.Date, visit.Start, visit.End, IdOf(visit.Work), visit.Work.Name, visit.Place.Team,
                agenda.Names(visit.Members.Remove(technician.Id)), .. details.Of(visit.Work.Details),
            ]));
            var absences = technician.DaysOff.Distinct().Where(day => day <= agenda.Days.Count).Select(day =>
                (Day: day, Values: (object?[])
                [
                    name, agenda.Timetable.DateOf(day), null, null, null, "(absent)", null, null, .. details.Of([]),
                ]));
            rows.AddRange(work.Concat(absences).OrderBy(each => each.Day)
                .Select((each, index) => new OutputRow(each.Values, index == 0 ? RowLook.Section : RowLook.Plain)));
        }

        Column[] columns =
        [
            new("Technician") { Width = 20 }, Date, Start, End, Id, Title, Team, new("With") { Width = 28 },
            .. details.Plain(),
        ];
        return View(ScheduleLayout.ByTechnician.Name, columns, rows);
    }

    private OutputTable Interventions()
    {
        var visits = agenda.Visits.ToLookup(visit => visit.Work.Id);
        object?[] Place(Intervention work) => visits[work.Id].FirstOrDefault() is { } visit
            ? [visit.Date, visit.Start, visit.End, visit.Place.Team, agenda.Names(visit.Members)]
            : [null, null, null, null, "(outsourced)"];
        var rows = problem.Interventions.Select(
            work => new OutputRow([.. Describe(work), .. Place(work), .. details.Of(work.Details)]));
        return View(
            ScheduleLayout.ByIntervention.Name,
            [Id, Title, Priority, new("Duration"), Date, Start, End, Team, Members, .. details.Plain()],
            rows);
    }

    private OutputTable Outsourced()
    {
        var rows = agenda.Outsourced.Select(work => new OutputRow(
        [
            .. Describe(work), NeedsText.Write(work.Requirements, problem.DomainNames, false), work.OutsourcingCost,
            .. details.Of(work.Details),
        ]));
        Column[] columns = [Id, Title, Priority, new("Duration"), Needs, new("Cost"), .. details.Plain()];
        return View(ScheduleLayout.Outsourced.Name, columns, rows) with
        {
            Note = $"Total cost: {agenda.Report.OutsourcingCost}, of a budget of {problem.Budget}.",
        };
    }

    private OutputTable[] StaffDetails()
    {
        Column[] columns = [new("Technician") { Width = 20 }, .. agenda.StaffDetails.Plain()];
        var rows = problem.Technicians.Select(
            each => new OutputRow([agenda.Naming.Technician(each.Id), .. agenda.StaffDetails.Of(each.Details)]));
        return columns.Length > 1 ? [View(ScheduleLayout.StaffDetails.Name, columns, rows)] : [];
    }

    private OutputTable Totals()
    {
        var (report, labels) = (agenda.Report, problem.Labels);
        OutputRow Ending(string what, long end) => new([what, end == 0 ? null : labels.Ending(end)]);
        return View(Summary.Name, [new("Item") { Width = 28 }, new("Value") { Width = 60 }],
        [
            Ending("Priority 1 ends", report.Score.T1),
            Ending("Priority 2 ends", report.Score.T2),
            Ending("Priority 3 ends", report.Score.T3),
            Ending("All work ends", report.Score.T4),
            new(["Score (lower is better)", report.Score.Total]),
            new(["Interventions scheduled", agenda.Visits.Count]),
            new(["Interventions outsourced", agenda.Outsourced.Count]),
            new(["Outsourcing cost", report.OutsourcingCost]),
            new(["Budget", problem.Budget]),
            .. report.Violations.Select(violation => new OutputRow(["Broken rule", violation.Message])),
            new([Setting.Version.Name, agenda.Version]),
        ]) with
        {
            IsGrid = true,
        };
    }

    private OutputTable View(string name, Column[] columns, IEnumerable<OutputRow> rows) =>
        new(name, columns, [.. rows])
        {
            Title = $"{problem.Name}: {name.ToLowerInvariant()}",
            Note = ViewNote,
            IsView = true,
        };

    private object IdOf(Intervention work) => agenda.Naming.Id(work.Id);

    private object?[] Describe(Intervention work) =>
        [IdOf(work), work.Name, work.Priority, durations.Write(work.Duration)];
}
