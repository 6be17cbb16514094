using FtSched.Checking;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Problems;
using FtSched.Office.Records;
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
    private readonly bool hasMore = agenda.WorkDetails.Plain().Any() || !agenda.Problem.Places.IsEmpty;

    public IReadOnlyList<OutputTable> All =>
        [Days(offersStatus: agenda.Now is not null), Technicians(), .. SmallerViews()];

    /// <summary>The same columns for a row that has none of them filled.</summary>
    private object?[] NoMore => field ??= [.. new object?[Derived.Length], .. details.Of([])];

    /// <summary>The later tables are made on another core, while the caller writes the first.</summary>
    public IEnumerable<OutputTable> AllWithWeeks()
    {
        var views = Task.Run<OutputTable[]>(() => [Technicians(), .. SmallerViews()]);
        yield return WeekGrid.Write(agenda) with { Note = ViewNote };
        yield return Days(offersStatus: true);
        foreach (var view in views.GetAwaiter().GetResult())
            yield return view;
    }

    private OutputTable[] SmallerViews() => [Interventions(), Outsourced(), .. StaffDetails(), Totals()];

    private OutputTable Days(bool offersStatus)
    {
        var visits = agenda.Visits.ToLookup(visit => (visit.Place.Day, visit.Place.Team));
        var rows = new List<OutputRow>();
        object?[] noRecord = new object?[RecordLayout.OfVisit.Length];
        if (agenda.Now is { } now)
        {
            rows.Add(new(
            [
                DateOnly.FromDateTime(now), null, null, TimeOnly.FromDateTime(now), null, null,
                "(what lies before this is the record)", null, null, RecordRow.Now, .. noRecord[1..], .. NoMore,
            ], RowLook.Group));
        }

        rows.AddRange(agenda.Unpictured.Select(row => new OutputRow(
        [
            row.Stint?.Date, null, row.Stint?.Crew.ToList(), row.Stint?.Start, row.Stint?.End, row.Reference,
            TitleOf(row),
            null, row.Stint?.MeetingPlace, .. row.Cells(row.Stint?.Crew ?? []), .. NoMore,
        ])));
        foreach (var day in agenda.Days)
        {
            int first = rows.Count;
            var date = agenda.Timetable.DateOf(day.Day);
            void AddTeam(int team, IEnumerable<int> members, string? remark) => rows.Add(new(
            [
                date, team == 0 ? Off : team, agenda.Names(members), null, null, null, remark, null,
                agenda.MeetingPlace(day, team), .. noRecord,
                .. Drives(agenda.Route(day.Day, team)?.Legs.Where(IsShared) ?? []),
            ], rows.Count == first ? RowLook.Section | RowLook.Group : RowLook.Group));

            for (int team = 1; team <= day.Teams.Length; team++)
            {
                var back =
                    agenda.Route(day.Day, team)?.Legs.LastOrDefault(leg => IsShared(leg) && leg.InterventionId is null);
                AddTeam(team, day.Teams[team - 1], !visits.Contains((day.Day, team)) ? "(no work)"
                    : back is null ? null : $"(back at {OutputTable.Text(agenda.Arrives(back))})");
                rows.AddRange(visits[(day.Day, team)].Select(visit => new OutputRow(
                [
                    date, team, null, visit.Start, visit.End, IdOf(visit.Work), visit.Work.Name, visit.Work.Priority,
                    visit.Recorded?.Stint?.MeetingPlace, .. visit.Recorded?.Cells(agenda.Names(visit.Members))
                        ?? noRecord,
                    .. More(visit.Work, visit),
                ])));
            }

            if (!day.NotWorking.IsEmpty || day.Teams.IsEmpty)
                AddTeam(0, day.NotWorking, null);
        }

        Column[] own = [.. details.For(ByDay)];
        return new OutputTable(ByDay.Name, [.. ByDay.Columns, .. Derived, .. own], rows)
        {
            Title = $"{problem.Name}: by day",
            Note = ByDay.Help!,
        }.Trimmed(offersStatus ? [.. own, RecordLayout.RowStatus] : own);
    }

    private string? TitleOf(RecordRow row) => agenda.Naming.Interventions.TryFind(row.Reference) is { } id
        ? problem.Interventions.First(work => work.Id == id).Name
        : null;

    private OutputTable Technicians()
    {
        var visits = agenda.VisitsByTechnician();
        var rows = new List<OutputRow>();
        foreach (var technician in problem.Technicians)
        {
            string name = agenda.Naming.Technician(technician.Id);
            Visit[] own = [.. visits[technician.Id]];
            int first = rows.Count;
            void Add(object?[] values) => rows.Add(new(values, rows.Count == first ? RowLook.Section : RowLook.Plain));

            int next = 0;
            for (int day = 1; day <= agenda.Days.Count || next < own.Length; day++)
            {
                day = day > agenda.Days.Count ? own[next].Place.Day : day;
                int start = next;
                while (next < own.Length && own[next].Place.Day == day)
                    next++;
                if (next > start)
                    AddDay(technician, own[start..next], Add);
                foreach (string remark in day > agenda.Days.Count ? [] : agenda.TimeOff(technician, day))
                    Add([name, agenda.Timetable.DateOf(day), null, null, null, remark, null, null, .. NoMore]);
            }
        }

        Column[] columns =
        [
            new("Technician") { Width = 20 }, Date, Start, End, Id, Title, Team, new("With") { Width = 28 },
            .. Derived, .. details.Plain(),
        ];
        return View(ScheduleLayout.ByTechnician.Name, columns, rows);
    }

    // The work, between the drives that lead to none: to the meeting place, back, and home.
    private void AddDay(Technician technician, Visit[] visits, Action<object?[]> add)
    {
        var (name, first) = (agenda.Naming.Technician(technician.Id), visits[0].Place);
        object date = visits[0].Date, team = first.Team;
        void AddDrives(bool isEarly, string what)
        {
            foreach (var leg in agenda.Route(first.Day, first.Team)?.Legs ?? [])
            {
                if (leg.InterventionId is null && (leg.TechnicianId ?? technician.Id) == technician.Id
                    && leg.Leaves <= first.Start == isEarly)
                {
                    string remark = $"({what} {leg.To} at {OutputTable.Text(agenda.Arrives(leg))})";
                    add([name, date, null, null, null, remark, team, null, .. Drives([leg])]);
                }
            }
        }

        AddDrives(isEarly: true, "meet at");
        string others = "";
        foreach (var (index, visit) in visits.Index())
        {
            if (index == 0 || visit.Members != visits[index - 1].Members)
                others = OutputTable.Text(agenda.Names(visit.Members.Remove(technician.Id)));
            add(
            [
                name, date, visit.Start, visit.End, IdOf(visit.Work), visit.Work.Name, team, others,
                .. More(visit.Work, visit),
            ]);
        }

        AddDrives(isEarly: false, "back at");
    }

    private OutputTable Interventions()
    {
        var visits = agenda.Visits.ToLookup(visit => visit.Work.Id);
        object?[] When(Intervention work, Visit? visit) => visit is null
            ? [null, null, null, null, $"({agenda.StatusOf(work) ?? "outsourced"})"]
            : [visit.Date, visit.Start, visit.End, visit.Place.Team, agenda.Names(visit.Members)];
        var rows =
            problem.Interventions.SelectMany(work => visits[work.Id].Take(problem.IsLong(work) ? int.MaxValue : 1)
            .DefaultIfEmpty()
            .Select(visit => new OutputRow([.. Describe(work), .. When(work, visit), .. More(work, visit)])));
        return View(
            ScheduleLayout.ByIntervention.Name,
            [Id, Title, Priority, new("Duration"), Date, Start, End, Team, Members, .. Derived, .. details.Plain()],
            rows);
    }

    private OutputTable Outsourced()
    {
        var rows = agenda.Outsourced.Select(work => new OutputRow(
        [
            .. Describe(work), NeedsText.Write(work.Requirements, problem.DomainNames, false), work.OutsourcingCost,
            .. More(work, null),
        ]));
        Column[] columns = [Id, Title, Priority, new("Duration"), Needs, new("Cost"), .. Derived, .. details.Plain()];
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
            new(["Interventions scheduled", agenda.Visits.DistinctBy(visit => visit.Work.Id).Count()]),
            new(["Interventions outsourced", agenda.Outsourced.Count]),
            new(["Outsourcing cost", report.OutsourcingCost]),
            new(["Budget", problem.Budget]),
            .. problem.Geography.HasTravel ? new OutputRow[] { new(["Driving", Labels.Distance(report.Metres)]) } : [],
            .. report.Late.Select(late =>
                new OutputRow(["Late",
                    $"{labels.Title(late.InterventionId)}, by {labels.Duration(late.Units)} of working time"])),
            .. report.Violations.Select(violation => new OutputRow(["Broken rule", violation.Message])),
            new([Setting.Version.Name, agenda.Version]),
        ]) with
        {
            IsGrid = true,
        };
    }

    private OutputTable View(string name, Column[] columns, IEnumerable<OutputRow> rows) =>
        new OutputTable(name, columns, [.. rows])
        {
            Title = $"{problem.Name}: {name.ToLowerInvariant()}",
            Note = ViewNote,
            IsView = true,
        }.Trimmed([.. columns.Except(Derived)]);

    private static bool IsShared(Leg leg) => leg.TechnicianId is null;

    /// <summary>The derived columns and the details of some work, or of one visit to it.</summary>
    private object?[] More(Intervention work, Visit? visit) =>
        !hasMore && work.Due is null && visit?.PartText is null ? NoMore :
    [
        .. Drives(visit?.Drive is { } leg ? [leg] : [])[..3], work.Place, agenda.AddressOf(work),
        visit is null ? null : work.Due is (var date, null) ? date : work.Due,
        visit?.Late is { } units ? problem.Labels.Duration(units) : null, visit?.PartText,
        .. details.Of(agenda.DetailsOf(work)),
    ];

    /// <summary>The same columns for a row of driving alone.</summary>
    private object?[] Drives(IEnumerable<Leg> legs) => !legs.Any() ? NoMore :
    [
        agenda.Leaves(legs.FirstOrDefault()), agenda.Driving(legs),
        Math.Round(legs.Sum(leg => leg.Metres / 1000.0), 1),
        .. new object?[Derived.Length - 3], .. details.Of([]),
    ];

    private object IdOf(Intervention work) => agenda.Naming.Id(work.Id);

    private object?[] Describe(Intervention work) =>
        [IdOf(work), work.Name, work.Priority, agenda.Durations.Write(work.Duration)];
}
