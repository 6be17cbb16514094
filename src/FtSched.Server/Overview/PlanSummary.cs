using FtSched.Model;
using FtSched.Web.Internal.Views;

namespace FtSched.Server.Overview;

internal enum PlanState
{
    NoSchedule,
    Invalid,
    Valid,
}

/// <summary>Work that ends after it is due, with the working time by which it does.</summary>
internal sealed record LateEntry(string Intervention, string Due, string LateBy);

/// <summary>The share of its holders' time that the scheduled work needs.</summary>
internal sealed record SkillShare(string Skill, long Percent, int Holders);

/// <summary>What a manager sees of one version. It is kept as JSON, and can always be worked out again.</summary>
internal sealed record PlanSummary(PlanState State, int Technicians, int Interventions)
{
    /// <summary>Raise it when a figure changes its meaning, and all are worked out again.</summary>
    public const int Edition = 2;

    private const int MostLateListed = 5;

    public int Outsourced { get; init; }

    public int Late { get; init; }

    /// <summary>Those that are furthest past due.</summary>
    public IReadOnlyList<LateEntry> MostLate { get; init; } = [];

    /// <summary>The share of the time present that is spent on work, up to the last day with any.</summary>
    public long? LoadPercent { get; init; }

    public string? BookedUntil { get; init; }

    public SkillShare? Scarcest { get; init; }

    public static PlanSummary Of(Problem problem, Schedule? schedule)
    {
        var bare = new PlanSummary(PlanState.NoSchedule, problem.Technicians.Length, problem.Interventions.Length);
        if (schedule is null)
            return bare;
        var view = new ScheduleView(problem, schedule);
        var loads = Loads.OfTechnicians(view);
        var allLate = view.Check.Late.Select(each => (each.InterventionId, Units: (long)each.Units))
            .Concat(Overdue(view)).DistinctBy(each => each.InterventionId).ToList();
        return bare with
        {
            State = view.Check.IsValid ? PlanState.Valid : PlanState.Invalid,
            Outsourced = view.Check.Outsourced.Length,
            Late = allLate.Count,
            MostLate =
            [
                .. from late in allLate.OrderByDescending(each => each.Units).Take(MostLateListed)
                   let work = view.InterventionsById[late.InterventionId]
                   select new LateEntry(
                       view.Words.Intervention(work), $"{work.Source.Due}", problem.Labels.Duration(late.Units)),
            ],
            LoadPercent = Wording.Percent(loads.Sum(each => each.Work), loads.Sum(each => each.Present)),
            BookedUntil = view.Days is [.., var last] ? view.Words.Day(last.Number) : null,
            Scarcest = ScarcestOf(view),
        };
    }

    /// <summary>Unfinished work that was past due when the version was saved, though it may have no date.</summary>
    private static IEnumerable<(int InterventionId, long Units)> Overdue(ScheduleView view)
    {
        if (view is not { Schedule.Now: { } now, Problem.Timetable: { } timetable })
            return [];
        long present = timetable.DueTime(new(DateOnly.FromDateTime(now), TimeOnly.FromDateTime(now)));
        return from work in view.Interventions
               where work.Record?.Status is WorkStatus.NotDone or WorkStatus.Started
               let units = present - (work.Source.Due is { } due ? timetable.DueTime(due) : present)
               where units > 0
               select (work.Id, units);
    }

    // A skill that is needed, and that nobody present has, divides by zero and so comes first.
    private static SkillShare? ScarcestOf(ScheduleView view) => (
        from domain in Loads.OfSkills(view).Index()
        from load in domain.Item
        where load.Needed > 0
        orderby (double)load.Needed / load.Present descending, load.Level descending
        select new SkillShare(
            $"{view.Words.Domain(domain.Index + 1)}, level {load.Level}",
            load.Present == 0 ? 100 : Wording.Percent(load.Needed, load.Present),
            load.Holders))
        .FirstOrDefault();
}
