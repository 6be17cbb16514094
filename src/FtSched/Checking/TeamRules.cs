using FtSched.Model;

namespace FtSched.Checking;

/// <summary>An intervention's team exists, has the skills, and does nothing else meanwhile.</summary>
internal sealed class TeamRules(Problem problem, Dictionary<int, DayTeams> days, List<Violation> violations)
{
    private readonly TeamSkills skills = new(problem);

    private Labels Labels => problem.Labels;

    /// <summary>Also hands the work of each team that exists, in order, to the rules of its route.</summary>
    public void Check(IEnumerable<ScheduledIntervention> scheduled, RouteRules? routes)
    {
        ScheduledIntervention[] sorted = [.. scheduled];
        Array.Sort(sorted, ByTeamThenStart);
        for (int first = 0, end = 0; first < sorted.Length; first = end)
        {
            var (day, team) = (sorted[first].Day, sorted[first].Team);
            while (end < sorted.Length && sorted[end].Day == day && sorted[end].Team == team)
                end++;
            CheckTeam(sorted.AsSpan(first..end));
            if (routes is not null && !days.MembersOf(day, team).IsEmpty)
                routes.Check(days[day], team, sorted[first..end]);
        }
    }

    private static int ByTeamThenStart(ScheduledIntervention a, ScheduledIntervention b) =>
        a.Day != b.Day ? a.Day.CompareTo(b.Day)
        : a.Team != b.Team ? a.Team.CompareTo(b.Team)
        : a.Start != b.Start ? a.Start.CompareTo(b.Start)
        : a.Id.CompareTo(b.Id);

    private void CheckTeam(ReadOnlySpan<ScheduledIntervention> work)
    {
        int team = work[0].Team;
        if (!days.TryGetValue(work[0].Day, out var day) || team < 1 || team > day.Teams.Length)
        {
            foreach (var item in work)
                ReportTeam(ViolationKind.UnknownTeam, item, team == 0 ? "does no work" : "does not exist");
            return;
        }

        skills.Load(day.Teams[team - 1]);

        // Comparing with the latest end alone names every overlapping intervention without listing every pair.
        ScheduledIntervention? lastToEnd = null;
        foreach (var item in work)
        {
            if (skills.Size == 0)
                ReportTeam(ViolationKind.EmptyTeam, item, "has no technician");
            else
                CheckSkills(item);
            if (lastToEnd is not null && item.Start < lastToEnd.End)
                ReportOverlap(lastToEnd, item);
            if (lastToEnd is null || item.End > lastToEnd.End)
                lastToEnd = item;
        }
    }

    private void CheckSkills(ScheduledIntervention item)
    {
        foreach (var (domain, level, required) in item.Intervention.Requirements)
        {
            int actual = skills.CountAtLeast(domain, level);
            if (actual >= required)
                continue;
            string need = $"{required} {(required == 1 ? "technician" : "technicians")} of level {level} or more";
            violations.Add(new(
                ViolationKind.MissingSkill,
                $"Intervention {Title(item)} needs {need} in {Labels.Domain(domain)}; {TeamOf(item)} has {actual}.")
            {
                InterventionIds = [item.Id],
                Day = item.Day,
                Team = item.Team,
                Domain = domain,
                Level = level,
                Required = required,
                Actual = actual,
            });
        }
    }

    private string Title(ScheduledIntervention item) => Labels.Title(item.Id);

    private string TeamOf(ScheduledIntervention item) =>
        FormattableString.Invariant($"team {item.Team} of {Labels.Day(item.Day)}");

    private void ReportTeam(ViolationKind kind, ScheduledIntervention item, string fault) =>
        violations.Add(new(kind, $"Intervention {Title(item)} goes to {TeamOf(item)}, which {fault}.")
        {
            InterventionIds = [item.Id],
            Day = item.Day,
            Team = item.Team,
        });

    private void ReportOverlap(ScheduledIntervention first, ScheduledIntervention second)
    {
        long dayStart = (first.Day - 1L) * problem.DayLength;
        long end = first.End - dayStart, start = second.Start - dayStart;
        string times = $"{Labels.Reference(second.Id)} starts at {Labels.Start((int)start)}, "
            + $"and {Labels.Reference(first.Id)} ends at {Labels.End((int)end)}";
        violations.Add(new(
            ViolationKind.Overlap,
            $"Interventions {Title(first)} and {Title(second)} overlap in {TeamOf(first)}: {times}.")
        {
            InterventionIds = [first.Id, second.Id],
            Day = first.Day,
            Team = first.Team,
            Required = end,
            Actual = start,
        });
    }
}
