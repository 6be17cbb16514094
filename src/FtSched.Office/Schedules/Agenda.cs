using System.Collections.Immutable;
using FtSched.Checking;
using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Places;
using FtSched.Office.Problems;
using FtSched.Office.Records;
using FtSched.Office.Tables;
using FtSched.Planning;

namespace FtSched.Office.Schedules;

/// <summary>An intervention with its date, its clock times and its team's technicians.</summary>
internal sealed record Visit(
    Intervention Work, Assignment Place, DateOnly Date, TimeOnly Start, TimeOnly End, ImmutableArray<int> Members)
{
    /// <summary>The team's drive to it; null if there is none.</summary>
    public Leg? Drive { get; init; }

    /// <summary>Which of the parts of long work it is, counted from 1, and of how many.</summary>
    public (int Number, int Count) Part { get; init; }

    /// <summary>The working time past due, on the last part; null if it is not late.</summary>
    public long? Late { get; init; }

    /// <summary>The row of the record that it pictures; null if it is a plan still.</summary>
    public RecordRow? Recorded { get; init; }

    /// <summary>"2 of 3"; null for work that is done in one go.</summary>
    public string? PartText =>
        Place.Length is null || (Recorded is not null && Part.Count == 1) ? null : $"{Part.Number} of {Part.Count}";
}

/// <summary>A schedule in dates and names, for every writer.</summary>
internal sealed class Agenda
{
    private readonly Dictionary<(int Day, int Team), TeamRoute> routes;
    private readonly ImmutableDictionary<int, WorkRecord> records;
    private readonly Lazy<ILookup<int, Visit>> byTechnician;

    /// <exception cref="ArgumentException">The schedule has something that has no name, date or time.</exception>
    public Agenda(Problem problem, Schedule schedule)
    {
        Problem = DefaultCalendar.Complete(problem);
        Naming = new Naming(Problem);
        Report = Checker.Check(problem, schedule);
        if (Report.Violations.FirstOrDefault(each => !CanBeShown(each.Kind)) is { } fault)
            throw new ArgumentException($"The schedule does not fit the problem: {fault.Message}");

        var work = problem.Interventions.ToDictionary(each => each.Id);
        var days = schedule.Days.ToDictionary(each => each.Day);
        Days = [.. schedule.Days.OrderBy(each => each.Day)];
        Outsourced = [.. Report.Outsourced.Select(id => work[id])];
        routes = Report.Routes.ToDictionary(each => (each.Day, each.Team));
        var late = Report.Late.ToDictionary(each => each.InterventionId, each => (long?)each.Units);
        var parts = schedule.Assignments.ToLookup(each => each.InterventionId, each => each.Day);
        Now = problem.Calendar is null && schedule.Now is { } now ? Undated.ToFile(now, Timetable) : schedule.Now;
        var recorded = schedule.Records.Where(each =>
            each.Value.Status != WorkStatus.Planned && work.ContainsKey(each.Key))
            .OrderBy(each => each.Key).Select(each => (Reference: Naming.Reference(each.Key), Record: each.Value))
            .Concat(schedule.Leftovers.History.Where(each => Naming.Interventions.TryFind(each.Reference) is null)
                .Select(each => (each.Reference, each.Record)))
            .SelectMany(each =>
                RecordRow.Of(each.Reference, problem.Calendar is not null ? each.Record : Undated.Convert(
                each.Record, moment => Undated.ToFile(moment, Timetable), Problem.Calendar!.UnitSeconds / 60.0)))
            .ToLookup(row => row.Reference);
        var pictured = new HashSet<RecordRow>(ReferenceEqualityComparer.Instance);
        Visit WithRecord(Visit visit) =>
            schedule.Records.GetValueOrDefault(visit.Work.Id)?.Status is WorkStatus.Started or WorkStatus.Done
            && recorded[Naming.Reference(visit.Work.Id)].FirstOrDefault(row => row.Stint is { GivenUp: null } stint
                && stint.Date == visit.Date && pictured.Add(row)) is { } found
                ? visit with
                {
                    Recorded = found,
                    Start = found.Stint!.Start ?? visit.Start,
                    End = found.Stint.End ?? visit.End,
                }
                : visit;
        Visits = [.. schedule.Assignments.OrderBy(each => (each.Day, each.Team, each.Start)).Select(each => new Visit(
            work[each.InterventionId],
            each,
            Timetable.DateOf(each.Day),
            Timetable.StartOf(each.Start),
            Timetable.EndOf(each.Start + (each.Length ?? work[each.InterventionId].Duration)),
            days[each.Day].Teams[each.Team - 1])
        {
            Drive = Route(each.Day, each.Team)?.Legs.FirstOrDefault(leg => leg.InterventionId == each.InterventionId),
            Part = (parts[each.InterventionId].Count(day => day <= each.Day), parts[each.InterventionId].Count()),
            Late = each.Day == parts[each.InterventionId].Max() ? late.GetValueOrDefault(each.InterventionId) : null,
        }).Select(WithRecord)];
        byTechnician = new(() => Visits.SelectMany(visit => visit.Members, (visit, id) => (Id: id, Visit: visit))
            .ToLookup(each => each.Id, each => each.Visit));
        Unpictured = [.. recorded.SelectMany(rows => rows).Where(row => !pictured.Contains(row))];
        records = new WorkPlan(problem, schedule).Records;
    }

    public DateTime? Now { get; }

    /// <summary>The rows of the record that no visit pictures, such as those of cancelled work.</summary>
    public IReadOnlyList<RecordRow> Unpictured { get; }

    public Problem Problem { get; }

    public Timetable Timetable => Problem.Timetable!;

    public Naming Naming { get; }

    public CheckReport Report { get; }

    public IReadOnlyList<DayTeams> Days { get; }

    /// <summary>By day, then team, then start.</summary>
    public IReadOnlyList<Visit> Visits { get; }

    public IReadOnlyList<Intervention> Outsourced { get; }

    public DetailColumns WorkDetails => field ??= new(Problem.Interventions.Select(DetailsOf));

    public DetailColumns StaffDetails => field ??= new(Problem.Technicians.Select(each => each.Details));

    /// <summary>The oldest format version that holds the schedule.</summary>
    public int Version =>
        Problem.Places.IsEmpty && Now is null && Unpictured.Count == 0
        && !Visits.Any(each => each.Work.Due is not null || each.Place.Length is not null || each.Recorded is not null)
        ? FormatVersion.Of([.. WorkDetails.Plain(), .. StaffDetails.Plain()])
        : ScheduleLayout.MeetingPlace.Since;

    public DurationText Durations => field ??= new(Problem.Calendar!.UnitSeconds, Problem.DayLength);

    /// <summary>Null for work that is only planned.</summary>
    public string? StatusOf(Intervention work) =>
        records.TryGetValue(work.Id, out var record) ? StatusText.Write(record.Status, record.IsUnconfirmed) : null;

    /// <summary>Null if nobody drives.</summary>
    public TeamRoute? Route(int day, int team) => routes.GetValueOrDefault((day, team));

    public string? MeetingPlace(DayTeams day, int team) =>
        team == 0 ? null : day.MeetingPlace(team) ?? Route(day.Day, team)?.MeetingPlace;

    public Place? PlaceCalled(string? name) => Problem.Geography.IndexOf(name) is { } index ? Problem.Places[index]
        : null;

    /// <summary>
    /// For work at a place: its own address, since the place may be a whole town, or else the place's.
    /// </summary>
    public string? AddressOf(Intervention work) => OwnAddress(work)?.Text ?? PlaceCalled(work.Place)?.Address;

    /// <summary>The details but for the address that <see cref="AddressOf"/> gives.</summary>
    public ImmutableArray<Detail> DetailsOf(Intervention work) =>
        OwnAddress(work) is { } address ? work.Details.Remove(address) : work.Details;

    /// <summary>Remarks on a technician's day: "(absent)", "(day off)" or "(absent 08:00-12:00)".</summary>
    public IEnumerable<string> TimeOff(Technician technician, int day) => !Problem.IsOnDuty(technician, day)
        ? [Problem.IsOnDuty(technician with { WorkingDays = [] }, day) ? "(day off)" : "(absent)"]
        : technician.HoursOff.IsEmpty ? []
        : technician.HoursOff.Where(each => each.Has(Timetable.DateOf(day)))
            .Select(each => $"(absent {PeriodText.Write(each with { FirstDate = null, LastDate = null })})");

    /// <summary>
    /// How a technician's day begins, given their first visit: to the meeting place, or else from there.
    /// </summary>
    public Leg? FirstDrive(int technician, Visit first) => Route(first.Place.Day, first.Place.Team)?.Legs
        .FirstOrDefault(leg => leg.TechnicianId == technician && leg.Leaves <= first.Place.Start) ?? first.Drive;

    public TimeOnly? Leaves(Leg? leg) => leg is null ? null : Timetable.StartOf(leg.Leaves);

    public TimeOnly? Arrives(Leg? leg) => leg is null ? null : Timetable.EndOf(leg.Arrives);

    /// <summary>The time of some drives together; null if there is none.</summary>
    public string? Driving(params IEnumerable<Leg?> legs) => legs.OfType<Leg>().ToList() is [_, ..] all
        ? Durations.Write(all.Sum(leg => (long)leg.Arrives - leg.Leaves))
        : null;

    public ILookup<int, Visit> VisitsByTechnician() => byTechnician.Value;

    public List<string> Names(IEnumerable<int> technicians) => [.. technicians.Select(Naming.Technician)];

    private Detail? OwnAddress(Intervention work) => Problem.Places.IsEmpty ? null : DetailColumns.Filled(work.Details)
        .Where(each => PlaceLayout.Address.Matches(each.Label)).Cast<Detail?>().FirstOrDefault();

    private static bool CanBeShown(ViolationKind kind) => kind is not (ViolationKind.RepeatedDay
        or ViolationKind.InvalidDay or ViolationKind.MissingDay or ViolationKind.UnknownTechnician
        or ViolationKind.UnknownIntervention or ViolationKind.UnknownTeam or ViolationKind.OutsideDay);
}
