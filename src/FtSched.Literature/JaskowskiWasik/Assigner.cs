using FtSched.Literature.Common;

namespace FtSched.Literature.JaskowskiWasik;

/// <summary>Puts jobs as early as it can, in minimal teams that spare the most valuable technicians.</summary>
internal sealed class Assigner(Plan plan, double[] values)
{
    private readonly int[] leastValuableFirst = [.. Enumerable.Range(0, values.Length).OrderBy(index => values[index])];
    private readonly Tally need = plan.Workload.Staff.NewTally();
    private readonly Tally supply = plan.Workload.Staff.NewTally();
    private readonly List<int> members = [];


    /// <summary>
    /// Assigns interventions that are in no team, back to back, if they can start before a time: on the first day that
    /// can take them, to the smallest team that is able, or else to a new one.
    /// </summary>
    public bool TryAssign(Job job, int before = Plan.NoRoom)
    {
        int ready = plan.Ready(job.Parts[0]);
        for (var day = plan.DayAt(ready); Math.Max(ready, day.Begin) < before; day = plan.Day(day.Number + 1))
        {
            var team = SmallestAbleTeam(day, job, ready, before)
                ?? (day.IdleSupply.Covers(job.Need) ? MinimalTeam(day, job.Need) : null);
            if (team is null)
                continue;
            int start = plan.FirstGap(team, ready, job.Duration);
            foreach (int part in job.Parts)
            {
                plan.Place(part, team, start);
                start = plan.End(part);
            }

            return true;
        }

        return false;
    }

    /// <summary>Releases the technicians that a team's work no longer needs, the most valuable first.</summary>
    public void Trim(Team team)
    {
        plan.FindNeed(team, need);
        team.Trim(need);
        if (team.Work.Count == 0)
            team.Day.Close(team);
    }

    private Team? SmallestAbleTeam(Day day, Job job, int ready, int before)
    {
        Team? best = null;
        foreach (var team in day.Teams)
        {
            if (team.Load + job.Duration <= day.End - day.Begin && team.Supply.Covers(job.Need)
                && (best is null || (team.Members.Count, team.Skill).CompareTo((best.Members.Count, best.Skill)) < 0)
                && plan.FirstGap(team, ready, job.Duration) < before)
            {
                best = team;
            }
        }

        return best;
    }

    /// <summary>Starts from all the idle technicians, and leaves out whom it can, the most valuable first.</summary>
    private Team MinimalTeam(Day day, Tally needed)
    {
        var holds = plan.Workload.Staff.Holds;
        supply.CopyFrom(day.IdleSupply);
        members.Clear();
        for (int place = leastValuableFirst.Length - 1; place >= 0; place--)
        {
            int technician = leastValuableFirst[place];
            if (!day.Idle.Has(technician))
                continue;
            if (supply.CoversWithout(holds[technician], needed))
                supply.Subtract(holds[technician]);
            else
                members.Add(technician);
        }

        // A team is trimmed from its end.
        members.Reverse();
        var team = day.Open();
        team.Join(members);
        return team;
    }
}
