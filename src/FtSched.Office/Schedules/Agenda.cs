using System.Collections.Immutable;
using FtSched.Checking;
using FtSched.Model;
using FtSched.Office.Problems;

namespace FtSched.Office.Schedules;

/// <summary>An intervention with its date, its clock times and its team's technicians.</summary>
internal sealed record Visit(
    Intervention Work, Assignment Place, DateOnly Date, TimeOnly Start, TimeOnly End, ImmutableArray<int> Members);

/// <summary>A schedule in dates and names, for every writer.</summary>
internal sealed class Agenda
{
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
        Visits = [.. schedule.Assignments.OrderBy(each => (each.Day, each.Team, each.Start)).Select(each => new Visit(
            work[each.InterventionId],
            each,
            Timetable.DateOf(each.Day),
            Timetable.StartOf(each.Start),
            Timetable.EndOf(each.Start + work[each.InterventionId].Duration),
            days[each.Day].Teams[each.Team - 1]))];
    }

    public Problem Problem { get; }

    public Timetable Timetable => Problem.Timetable!;

    public Naming Naming { get; }

    public CheckReport Report { get; }

    public IReadOnlyList<DayTeams> Days { get; }

    /// <summary>By day, then team, then start.</summary>
    public IReadOnlyList<Visit> Visits { get; }

    public IReadOnlyList<Intervention> Outsourced { get; }

    public DetailColumns WorkDetails => field ??= new(Problem.Interventions.Select(each => each.Details));

    public DetailColumns StaffDetails => field ??= new(Problem.Technicians.Select(each => each.Details));

    /// <summary>The oldest format version that holds the schedule.</summary>
    public int Version => FormatVersion.Of([.. WorkDetails.Plain(), .. StaffDetails.Plain()]);

    public ILookup<int, Visit> VisitsByTechnician() => Visits
        .SelectMany(visit => visit.Members.Select(id => (Id: id, Visit: visit)))
        .ToLookup(each => each.Id, each => each.Visit);

    public List<string> Names(IEnumerable<int> technicians) => [.. technicians.Select(Naming.Technician)];

    private static bool CanBeShown(ViolationKind kind) => kind is not (ViolationKind.RepeatedDay
        or ViolationKind.InvalidDay or ViolationKind.MissingDay or ViolationKind.UnknownTechnician
        or ViolationKind.UnknownIntervention or ViolationKind.UnknownTeam or ViolationKind.OutsideDay);
}
