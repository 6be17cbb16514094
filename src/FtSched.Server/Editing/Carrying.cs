using FtSched.Model;
using FtSched.Planning;
using FtSched.Server.Storage;

namespace FtSched.Server.Editing;

/// <summary>
/// Carries a schedule over to an edited problem, whose rows may have other ids and whose days other dates.
/// </summary>
internal static class Carrying
{
    public static Schedule? Over(Plan plan, Problem problem)
    {
        if (plan.Schedule is not { } schedule)
            return null;
        var old = plan.Problem;
        var work = Match(old, problem, of => of.Interventions.Select(each => (each.Id, each.Reference)));
        var staff = Match(old, problem, of => of.Technicians.Select(each => (each.Id, each.Name)));

        // A new first date moves the whole plan; a new holiday takes its date's work away.
        int? DayOf(int day) => old.Calendar!.FirstDate != problem.Calendar!.FirstDate || day < 1 || day > Limits.MaxDays
            ? day
            : problem.Timetable!.DayOf(old.Timetable!.DateOf(day));
        return new ScheduleEditor(problem, new Schedule(
            from day in schedule.Days
            where DayOf(day.Day) is not null
            let teams = day.Teams.Select(team => team.Where(staff.ContainsKey).Select(id => staff[id]))
            select new DayTeams(DayOf(day.Day)!.Value, [], teams),
            from at in schedule.Assignments
            where work.ContainsKey(at.InterventionId) && DayOf(at.Day) is not null
            select at with { InterventionId = work[at.InterventionId], Day = DayOf(at.Day)!.Value })).ToSchedule();
    }

    /// <summary>By name; and what lost its name to a new one in the same place was renamed.</summary>
    private static Dictionary<int, int> Match(
        Problem old, Problem edited, Func<Problem, IEnumerable<(int Id, string? Name)>> rows)
    {
        var (before, after) = (rows(old), rows(edited));
        static string Key((int Id, string? Name) each) => each.Name ?? $"{each.Id}";
        var byName = after.ToDictionary(Key, each => each.Id);
        var matched = before.Where(each => byName.ContainsKey(Key(each)))
            .ToDictionary(each => each.Id, each => byName[Key(each)]);
        foreach (int id in before.Select(each => each.Id).Intersect(byName.Values.Except(matched.Values)).ToArray())
            matched.TryAdd(id, id);
        return matched;
    }
}
