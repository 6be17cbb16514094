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
                    assignments.Add(
                        new Assignment(instance.Interventions[intervention].Id, day + 1, start, teams.Count));
                }
            }

            days.Add(ListEveryone(instance, day, teams));
        }

        assignments.Sort((a, b) => a.InterventionId.CompareTo(b.InterventionId));
        return new Schedule(days, assignments);
    }

    /// <summary>
    /// Takes any schedule, and leaves out what the instance lacks, repeats, the absent, and teams without work.
    /// </summary>
    /// <param name="schedule">Valid or not.</param>
    /// <param name="instance">Its problem.</param>
    /// <param name="keepsNumbers">Whether a team without work stays as an empty place, before later ones.</param>
    public static Draft ToDraft(this Schedule schedule, Instance instance, bool keepsNumbers = false)
    {
        var days = schedule.Days.DistinctBy(day => day.Day).ToDictionary(day => day.Day, day => day.Teams);
        int[] start = new int[instance.Count];
        start.AsSpan().Fill(Draft.Outsourced);
        var work = schedule.Assignments.DistinctBy(at => at.InterventionId)
            .Where(at => instance.IndexOf.ContainsKey(at.InterventionId) && at.Day >= 1 && at.Day <= LastDay)
            .ToLookup(at => (at.Day, Team: Math.Clamp(at.Team, 1, Limits.MaxInterventions)), Place);
        var keys = work.Select(team => team.Key);
        if (keepsNumbers)
        {
            keys = keys.GroupBy(key => key.Day).SelectMany(
                day => Enumerable.Range(1, day.Max(key => key.Team)).Select(team => (day.Key, team)));
        }

        var seated = new HashSet<(int Day, int Member)>();
        return new Draft(instance, start, [.. keys.Select(key => new DraftTeam(
            key.Day - 1,
            work.Contains(key) ? Members(key.Day, key.Team) : [],
            [.. work[key].OrderBy(index => start[index])]))]);

        int Place(Assignment at)
        {
            int index = instance.IndexOf[at.InterventionId];
            start[index] = instance.Days.Start(at.Day - 1) + Math.Clamp(at.Start, 0, LatestStartDays * instance.DayLength);
            return index;
        }

        int[] Members(int day, int team) => days.TryGetValue(day, out var teams) && team <= teams.Length
            ? [.. teams[team - 1].Where(instance.TechnicianOf.ContainsKey).Select(id => instance.TechnicianOf[id])
                .Where(member => !instance.IsAbsent(member, day - 1) && seated.Add((day, member)))]
            : [];
    }

    private static DayTeams ListEveryone(Instance instance, int day, List<int[]> teams)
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
        return new DayTeams(day + 1, Ids([.. absent]), teams.Select(Ids));

        int[] Ids(int[] technicians)
        {
            int[] ids = Array.ConvertAll(technicians, technician => instance.Problem.Technicians[technician].Id);
            Array.Sort(ids);
            return ids;
        }
    }
}
