using System.Collections.Immutable;
using FtSched.Model;
using FtSched.Proofs;

namespace FtSched.Planning;

/// <summary>
/// Carries a schedule over to a changed problem, whose rows may have other ids and whose days other dates. The result
/// may break rules, which <see cref="Replanner"/> repairs. What does not fit is in its
/// <see cref="Schedule.Leftovers"/>.
/// </summary>
public static class CarryOver
{
    /// <summary>Matches by names and dates. The absent leave their team if it has no work.</summary>
    /// <exception cref="ArgumentException">Two technicians of the problem have one name.</exception>
    public static Schedule To(Problem changed, NamedSchedule schedule)
    {
        ArgumentNullException.ThrowIfNull(schedule);
        var placed = schedule.ToSchedule(changed);
        var busy = placed.Assignments.Select(at => (at.Day, at.Team)).ToHashSet();
        return new Schedule(placed.Days.Select(WithoutIdleAbsent), placed.Assignments)
        {
            Records = placed.Records,
            Now = placed.Now,
        }.WithLeftoversOf(placed);

        DayTeams WithoutIdleAbsent(DayTeams day)
        {
            var absent = changed.Technicians.Where(each => !changed.IsOnDuty(each, day.Day)).Select(each => each.Id);
            int[] leaving = [.. day.Teams.Where((_, index) => !busy.Contains((day.Day, index + 1)))
                .SelectMany(team => team).Intersect(absent)];
            return new(
                day.Day,
                day.NotWorking.Concat(leaving),
                day.Teams.Select(team => team.Except(leaving)),
                day.Teams.Select((_, index) => day.MeetingPlace(index + 1)));
        }
    }

    /// <summary>Matches by names, dates and clock times, as when the schedule is read from a file.</summary>
    /// <param name="changed">The problem as it is now.</param>
    /// <param name="old">The problem that the schedule belongs to.</param>
    /// <param name="schedule">The schedule. Leftovers that it has already are kept.</param>
    /// <exception cref="ArgumentException">Two technicians of a problem have one name.</exception>
    public static Schedule To(Problem changed, Problem old, Schedule schedule) => Carry(changed, old, schedule, false);

    /// <summary>
    /// The same for a problem that was edited in place: a new name under an old id is a renaming, and a new first date
    /// or new working hours move the whole plan. The record never moves, and a plan that has one keeps its dates.
    /// </summary>
    /// <exception cref="ArgumentException">Two technicians of a problem have one name.</exception>
    public static Schedule ToEdited(Problem edited, Problem old, Schedule schedule) =>
        Carry(edited, old, schedule, true);

    /// <summary>
    /// The options with which a carried schedule's dateless work is planned again, as if new. What waits for it cannot
    /// have been done.
    /// </summary>
    public static ReplanOptions WithDatelessWork(this ReplanOptions options, Problem problem, Schedule carried)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(carried);
        int[] ids = [.. carried.Leftovers.Dateless.Select(each => each.InterventionId)
            .Except(carried.Assignments.Select(at => at.InterventionId))];
        var waiting = Feasibility.WithSuccessors(problem, problem.Interventions.IntersectBy(ids, each => each.Id));
        var moments = new Moments(problem);
        var past = carried.Assignments
            .Where(at => at.Day < options.FromDay || (Moments.IsDay(at.Day) && moments.StartOf(at) < options.Now))
            .Select(at => at.InterventionId).Except(carried.Records.Keys);
        return options with
        {
            New = [.. options.New.Union(ids)],
            NotDone = [.. options.NotDone.Except(ids).Union(past.Intersect(waiting.Select(each => each.Id)))],
        };
    }

    private static Schedule Carry(Problem changed, Problem old, Schedule schedule, bool isEdit)
    {
        ArgumentNullException.ThrowIfNull(changed);
        ArgumentNullException.ThrowIfNull(old);
        ArgumentNullException.ThrowIfNull(schedule);
        var (before, after) = (new Names(old), new Names(changed));
        bool keepsDays = old.Calendar is null || changed.Calendar is null
            || (isEdit && old.Calendar.FirstDate != changed.Calendar.FirstDate && schedule.Records.IsEmpty);
        bool keepsUnits = isEdit || keepsDays;
        DateOnly Date(int day) => (keepsDays ? after : before).DateOf(day);
        string Person(int id) => isEdit ? before.Staff.NameIn(after.Staff, id) : before.Staff.NameOf(id);
        string Reference(int id) => isEdit ? before.Work.NameIn(after.Work, id) : before.Work.NameOf(id);
        int Start(int time) => keepsUnits || time < 0 || time >= old.DayLength
            ? time
            : changed.Timetable!.UnitsBefore(old.Timetable!.StartOf(time));
        int? Length(int? units) =>
            keepsUnits ? units : units * old.Calendar!.UnitSeconds / changed.Calendar!.UnitSeconds;

        var staff = new Moments(old);
        var durations = old.Interventions.ToDictionary(each => each.Id, each => each.Duration);
        var teams =
            from day in schedule.Days
            where day.Day >= 1 && day.Day <= Limits.MaxDays
            from team in day.Teams.Prepend(day.NotWorking).Index()
            select new NamedTeam(
                Date(day.Day), team.Index, [.. team.Item.Select(Person)], day.MeetingPlace(team.Index));
        var work =
            from at in schedule.Assignments
            where at.Day >= 1 && at.Day <= Limits.MaxDays
            select new NamedWork(
                Reference(at.InterventionId), Date(at.Day), Start(at.Start), at.Team, Length(at.Length))
            {
                StartClock = keepsUnits ? null : old.Timetable!.StartOf(at.Start),
                EndClock = !keepsUnits && durations.TryGetValue(at.InterventionId, out int duration)
                    ? staff.After(staff.StartOf(at.Start), at.Length ?? duration)
                    : null,
            };
        string Renamed(string name) => staff.IdsOf([name]) is [var id] ? Person(id) : name;
        var records = schedule.Records.DistinctBy(each => Reference(each.Key)).ToImmutableDictionary(
            each => Reference(each.Key),
            each => each.Value with
            {
                Stints = [.. each.Value.Stints.Select(stint => stint with { Crew = [.. stint.Crew.Select(Renamed)] })],
            });
        var carried = To(changed, new NamedSchedule([.. teams], [.. work]) { Records = records, Now = schedule.Now });

        var earlier = schedule.Leftovers;
        var cancelled = earlier.Cancelled.Where(each => after.Work.IdOf(each.Reference) is null)
            .Select(each => each with
            {
                Day = each.Day is { } day ? after.DayOf(Date(day)) : null,
                Team = [.. each.Team.Select(id => after.Staff.IdOf(Person(id))).OfType<int>()],
            })
            .ToList();
        var dateless = new List<DatelessWork>();
        foreach (var (oldId, date) in earlier.Dateless)
        {
            if (after.Work.IdOf(Reference(oldId)) is { } id)
                dateless.Add(new(id, date));
            else
                cancelled.Add(new(Reference(oldId), null, []));
        }

        return new(carried.Days, carried.Assignments)
        {
            Records = carried.Records,
            Now = carried.Now,
            Written = carried.Written,
            Leftovers = new()
            {
                History = [.. earlier.History, .. carried.Leftovers.History],
                Cancelled = [.. cancelled, .. carried.Leftovers.Cancelled],
                Dateless = [.. dateless, .. carried.Leftovers.Dateless],
                UnknownTechnicians = [.. earlier.UnknownTechnicians.Where(name => after.Staff.IdOf(name) is null)
                    .Union(carried.Leftovers.UnknownTechnicians).Order(StringComparer.Ordinal)],
            },
        };
    }
}
