using FtSched.Model;

namespace FtSched.Construction;

/// <summary>Between a solver's drafts and the public schedule.</summary>
internal static class DraftConversion
{
    /// <summary>Team 0 holds the absent only, and idle technicians form a last team with no work.</summary>
    public static Schedule ToSchedule(this Draft draft, Instance instance)
    {
        int dayCount = (draft.Ends[Instance.WholeSchedule] + instance.DayLength - 1) / instance.DayLength;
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
                    int start = draft.Start[intervention] - day * instance.DayLength;
                    assignments.Add(
                        new Assignment(instance.Interventions[intervention].Id, day + 1, start, teams.Count));
                }
            }

            days.Add(ListEveryone(instance, day, teams));
        }

        assignments.Sort((a, b) => a.InterventionId.CompareTo(b.InterventionId));
        return new Schedule(days, assignments);
    }

    /// <summary>The schedule must be valid.</summary>
    public static Draft ToDraft(this Schedule schedule, Instance instance)
    {
        var interventionOf = instance.Interventions.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
        var technicianOf =
            instance.Problem.Technicians.Index().ToDictionary(entry => entry.Item.Id, entry => entry.Index);
        var days = schedule.Days.ToDictionary(day => day.Day);
        int[] start = new int[instance.Count];
        start.AsSpan().Fill(Draft.Outsourced);
        foreach (var (id, day, time, _) in schedule.Assignments)
            start[interventionOf[id]] = (day - 1) * instance.DayLength + time;

        var teams = schedule.Assignments
            .GroupBy(assignment => (assignment.Day, assignment.Team))
            .Select(work => new DraftTeam(
                work.Key.Day - 1,
                [.. days[work.Key.Day].Teams[work.Key.Team - 1].Select(id => technicianOf[id])],
                [.. work.Select(entry => interventionOf[entry.InterventionId]).OrderBy(index => start[index])]));
        return new Draft(instance, start, [.. teams]);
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
