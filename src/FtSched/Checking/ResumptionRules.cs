using FtSched.Model;

namespace FtSched.Checking;

/// <summary>
/// Nothing starts before now, or before the work under way that it waits for. Teams that have set out stay together,
/// and work that is partly done goes on with someone who knows it.
/// </summary>
internal sealed class ResumptionRules(
    Problem problem, Resumption resumption, Dictionary<int, DayTeams> days, List<Violation> violations)
{
    private Labels Labels => problem.Labels;

    /// <summary>The teams of a day that the checker judges, if the others are part of the record; else null.</summary>
    public static DayTeams? TeamsAhead(Resumption? resumption, DayTeams day, Schedule schedule)
    {
        if (resumption is null || day.Day > Math.Max(resumption.Day, resumption.RecordedUntil))
            return null;
        var busy = schedule.Assignments.Where(at => at.Day == day.Day && at.Day >= resumption.Day)
            .Select(at => at.Team).ToHashSet();
        return new DayTeams(
            day.Day, [], day.Teams.Where((_, index) => busy.Contains(index + 1)).Select(team => team.AsEnumerable()));
    }

    /// <summary>The outing that any of some technicians is on, on a day.</summary>
    public static Outing? OutingOf(Resumption? resumption, int day, IEnumerable<int> team) => resumption?.Day == day
        ? resumption.Outings.FirstOrDefault(outing => outing.Members.Concat(outing.MayLeave).Intersect(team).Any())
        : null;

    public void Check(IEnumerable<ScheduledIntervention> scheduled)
    {
        long now = ((resumption.Day - 1L) * problem.DayLength) + resumption.Time;
        var teamsToday = new HashSet<int>();
        foreach (var item in scheduled)
        {
            var team = days.MembersOf(item.Day, item.Team);
            string start = $"is to start on {Labels.Day(item.Day)} at {Labels.Start(item.Time)}";
            if (item.Time >= 0 && item.Day >= 1 && item.Start < now)
                Report(ViolationKind.BeforeNow, item, $"{start}, which has passed");
            else if (resumption.ReadyAt.TryGetValue(item.Id, out int ready) && item.Start < ready)
                Report(ViolationKind.Precedence, item, $"{start}, but must wait until {Labels.Ending(ready)}");
            if (resumption.Continuers.TryGetValue(item.Id, out var crew) && !crew.Intersect(team).Any())
            {
                Report(ViolationKind.BrokenParts, item,
                    $"is partly done, and goes on without {Labels.Technicians(crew)}");
            }

            if (OutingOf(resumption, item.Day, team) is { } outing && teamsToday.Add(item.Team)
                && (outing.Members.Except(team).Any() || team.Except(outing.Members).Except(outing.MayLeave).Any()))
            {
                string together = Labels.Technicians(outing.Members.Concat(outing.MayLeave).Order());
                Report(ViolationKind.TeamUnderWay, item,
                    $"goes to {Labels.Technicians(team)}, but the team that has set out is {together}");
            }
        }
    }

    private void Report(ViolationKind kind, ScheduledIntervention item, string fault) =>
        violations.Add(new(kind, $"Intervention {Labels.Title(item.Id)} {fault}.")
        {
            InterventionIds = [item.Id],
            Day = item.Day,
            Team = item.Team,
        });
}
