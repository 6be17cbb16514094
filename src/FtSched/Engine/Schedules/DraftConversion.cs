using FtSched.Model;

namespace FtSched.Engine;

/// <summary>Between a solver's drafts and the public schedule.</summary>
internal static class DraftConversion
{
    // Work that a supervisor has pushed past the end of its day keeps its time, up to this.
    private const int LatestStartDays = 100;

    private static int LastDay => Limits.MaxDays + Limits.MaxInterventions;

    /// <summary>Team 0 holds the absent only, and idle technicians form a last team with no work.</summary>
    public static Schedule ToSchedule(this Draft draft, Instance instance)
    {
        int dayCount = draft.Teams.Select(team => team.Work.Length == 0 ? 0 : team.Day + 1).Append(0).Max();
        var teamsByDay = draft.Teams.ToLookup(team => team.Day);
        var days = new List<DayTeams>(dayCount);
        var assignments = new List<Assignment>(instance.Count);
        for (int day = 0; day < dayCount; day++)
        {
            var teams = new List<int[]>();
            foreach (var team in teamsByDay[day])
            {
                teams.Add(team.Members);
                foreach (int intervention in team.Work)
                {
                    int start = draft.Start[intervention] - instance.Days.Start(day);
                    assignments.Add(new(instance.Interventions[intervention].Id, day + 1, start, teams.Count)
                    {
                        Length = instance.IsPart(intervention) ? instance.Duration[intervention] : null,
                    });
                }
            }

            days.Add(ListEveryone(instance, day, teams, teamsByDay[day].Select(MeetingOf)));
        }

        assignments.Sort((a, b) => (a.InterventionId, a.Day).CompareTo((b.InterventionId, b.Day)));
        return new Schedule(days, assignments);

        string? MeetingOf(DraftTeam team) => team.Work.Length == 0 ? null : instance.Timing.Roads.Names[team.Meeting];
    }

    /// <summary>
    /// Takes any schedule, and leaves out what the instance lacks, repeats, the absent, and teams without work.
    /// </summary>
    /// <param name="schedule">Valid or not.</param>
    /// <param name="instance">Its problem.</param>
    /// <param name="keepsNumbers">Whether a team without work stays as an empty place, before later ones.</param>
    public static Draft ToDraft(this Schedule schedule, Instance instance, bool keepsNumbers = false)
    {
        var days = schedule.Days.DistinctBy(day => day.Day).ToDictionary(day => day.Day);
        int[] start = new int[instance.Count];
        start.AsSpan().Fill(Draft.Outsourced);
        var work = schedule.Assignments
            .Where(at => instance.IndexOf.ContainsKey(at.InterventionId) && at.Day >= 1 && at.Day <= LastDay)
            .GroupBy(at => at.InterventionId)
            .SelectMany(parts => instance.PartsFrom(instance.IndexOf[parts.Key]).Zip(parts.OrderBy(at => at.Day)))
            .ToLookup(each => (each.Second.Day, Team: Math.Clamp(each.Second.Team, 1, Limits.MaxInterventions)), Place);
        var keys = work.Select(team => team.Key);
        if (keepsNumbers)
        {
            keys = keys.GroupBy(key => key.Day).SelectMany(
                day => Enumerable.Range(1, day.Max(key => key.Team)).Select(team => (day.Key, team)));
        }

        var seated = new HashSet<(int Day, int Member)>();
        return new Draft(instance, start, [.. keys.Select(Team)]);

        DraftTeam Team((int Day, int Team) key)
        {
            var roads = instance.Timing.Roads;
            int[] members = work.Contains(key) ? Members(key.Day, key.Team) : [];
            string? named = days.GetValueOrDefault(key.Day)?.MeetingPlace(key.Team);
            int meeting = roads.Number(named ?? instance.Problem.Definition.Base);
            if (meeting == Roads.Anywhere)
                meeting = members is [var first, ..] ? roads.Homes[first] : Roads.Depot;
            return new DraftTeam(key.Day - 1, members, [.. work[key].OrderBy(index => start[index])], meeting);
        }

        int Place((int, Assignment) each)
        {
            var (index, at) = each;
            int time = Math.Clamp(at.Start, 0, LatestStartDays * instance.DayLength);
            start[index] = instance.Days.Start(at.Day - 1) + time;
            return index;
        }

        int[] Members(int day, int team) => days.GetValueOrDefault(day)?.Teams is { } teams && team <= teams.Length
            ? [.. teams[team - 1].Where(instance.TechnicianOf.ContainsKey).Select(id => instance.TechnicianOf[id])
                .Where(member => !instance.IsAbsent(member, day - 1) && seated.Add((day, member)))]
            : [];
    }

    private static DayTeams ListEveryone(Instance instance, int day, List<int[]> teams, IEnumerable<string?> meetings)
    {
        bool[] isBusy = new bool[instance.TechnicianCount];
        foreach (int[] team in teams)
        {
            foreach (int member in team)
                isBusy[member] = true;
        }

        List<int> absent = [], idle = [];
        for (int technician = 0; technician < isBusy.Length; technician++)
        {
            if (!isBusy[technician])
                (instance.IsAbsent(technician, day) ? absent : idle).Add(technician);
        }

        if (idle.Count > 0)
            teams.Add([.. idle]);
        return new DayTeams(day + 1, Ids([.. absent]), teams.Select(Ids), meetings);

        int[] Ids(int[] technicians)
        {
            int[] ids = Array.ConvertAll(technicians, technician => instance.Problem.Technicians[technician].Id);
            Array.Sort(ids);
            return ids;
        }
    }
}
