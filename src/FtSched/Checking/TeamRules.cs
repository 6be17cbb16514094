using FtSched.Model;

namespace FtSched.Checking;

/// <summary>An intervention's team exists, has the skills, and does nothing else meanwhile.</summary>
internal sealed class TeamRules(Problem problem, Dictionary<int, DayTeams> days, List<Violation> violations)
{
    private readonly TeamSkills skills = new(problem);

    public void Check(IEnumerable<ScheduledIntervention> scheduled)
    {
        ScheduledIntervention[] sorted = [.. scheduled];
        Array.Sort(sorted, ByTeamThenStart);
        for (int first = 0, end = 0; first < sorted.Length; first = end)
        {
            var (day, team) = (sorted[first].Day, sorted[first].Team);
            while (end < sorted.Length && sorted[end].Day == day && sorted[end].Team == team)
                end++;
            CheckTeam(sorted.AsSpan(first..end));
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
            string team = FormattableString.Invariant($"team {item.Team} of day {item.Day}");
            violations.Add(new(
                ViolationKind.MissingSkill,
                $"Intervention {item.Id} needs {need} in domain {domain}; {team} has {actual}.")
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

    private void ReportTeam(ViolationKind kind, ScheduledIntervention item, string fault) =>
        violations.Add(new(kind, $"Intervention {item.Id} goes to team {item.Team} of day {item.Day}, which {fault}.")
        {
            InterventionIds = [item.Id],
            Day = item.Day,
            Team = item.Team,
        });

    private void ReportOverlap(ScheduledIntervention first, ScheduledIntervention second)
    {
        long dayStart = (first.Day - 1L) * problem.DayLength;
        long end = first.End - dayStart, start = second.Start - dayStart;
        string times = FormattableString.Invariant($"{second.Id} starts at {start}, and {first.Id} ends at {end}");
        violations.Add(new(
            ViolationKind.Overlap,
            $"Interventions {first.Id} and {second.Id} overlap in team {first.Team} of day {first.Day}: {times}.")
        {
            InterventionIds = [first.Id, second.Id],
            Day = first.Day,
            Team = first.Team,
            Required = end,
            Actual = start,
        });
    }
}
