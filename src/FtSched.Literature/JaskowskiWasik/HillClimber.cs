using FtSched.Engine;
using FtSched.Literature.Common;

namespace FtSched.Literature.JaskowskiWasik;

/// <summary>The two hill climbers: swaps that free a technician, and moves to an earlier time.</summary>
internal sealed class HillClimber(MethodRun run, Plan plan, Assigner assigner)
{
    private readonly Tally[] holds = plan.Workload.Staff.Holds;
    private readonly Tally rest = plan.Workload.Staff.NewTally();
    private readonly List<int> spare = [];
    private readonly int[] ends = new int[Instance.PriorityCount];

    public void Improve()
    {
        do
        {
            while (FreeTechnicians())
            {
            }
        }
        while (Compress());
    }

    /// <summary>One pass of swaps. None may make a priority end later.</summary>
    public bool FreeTechnicians()
    {
        plan.Score(ends);
        bool hasFreed = false;
        for (int job = 0; job < plan.Jobs.Length; job++)
            hasFreed |= plan.Start[job] >= 0 && TrySwapAway(job);
        return hasFreed;
    }

    /// <summary>Moves jobs earlier for as long as any can be.</summary>
    public bool Compress()
    {
        int[] jobs = [.. Enumerable.Range(0, plan.Jobs.Length).Where(job => plan.Start[job] >= 0)];
        for (bool hasMoved = false; ; hasMoved = true)
        {
            bool isStuck = true;
            foreach (int job in jobs.OrderBy(job => plan.Start[job]))
                isStuck &= !TryMoveEarlier(job);
            if (isStuck)
                return hasMoved;
        }
    }

    private bool TryMoveEarlier(int job)
    {
        run.Step();
        var team = plan.TeamOf[job];
        int place = plan.Lift(job);
        bool hasMoved = assigner.TryAssign(plan.Jobs[job], before: plan.Start[job]);
        if (hasMoved)
            assigner.Trim(team);
        else
            plan.Insert(job, team, place);
        return hasMoved;
    }

    /// <summary>Swaps a job for one that lets its team do without somebody.</summary>
    private bool TrySwapAway(int job)
    {
        run.Step();
        var team = plan.TeamOf[job];
        plan.FindNeed(team, rest, ignored: job);
        spare.Clear();
        foreach (int member in team.Members)
        {
            if (team.Members.Count > 1 && team.Supply.CoversWithout(holds[member], rest))
                spare.Add(member);
        }

        if (spare.Count == 0)
            return false;
        int due = Due(job);
        var need = plan.Jobs[job].Need;
        for (var day = plan.DayAt(plan.Ready(job)); day.Begin < due; day = plan.Day(day.Number + 1))
        {
            foreach (var otherTeam in day.Teams)
            {
                if (otherTeam == team || !otherTeam.Supply.Covers(need))
                    continue;
                foreach (int other in otherTeam.Work)
                {
                    if (CanSpareSomebody(team, plan.Jobs[other].Need) && TrySwap(job, other))
                        return true;
                }
            }
        }

        return false;
    }

    private bool CanSpareSomebody(Team team, Tally need)
    {
        if (!team.Supply.Covers(need))
            return false;
        foreach (int member in spare)
        {
            if (team.Supply.CoversWithout(holds[member], need))
                return true;
        }

        return false;
    }

    private bool TrySwap(int job, int other)
    {
        if (StartInPlaceOf(job, other) is not { } start || StartInPlaceOf(other, job) is not { } otherStart)
            return false;
        Team team = plan.TeamOf[job], otherTeam = plan.TeamOf[other];
        plan.Lift(job);
        plan.Lift(other);
        plan.Place(job, otherTeam, start);
        plan.Place(other, team, otherStart);
        assigner.Trim(team);
        assigner.Trim(otherTeam);
        return true;
    }

    private int? StartInPlaceOf(int job, int other)
    {
        int duration = plan.Jobs[job].Duration;
        int start = plan.FirstGap(plan.TeamOf[other], plan.Ready(job), duration, ignored: other);
        return start <= Due(job) - duration && !plan.Jobs[job].Successors.Contains(other) ? start : null;
    }

    private int Due(int job)
    {
        int due = ends[plan.Jobs[job].Priority];
        foreach (int successor in plan.Jobs[job].Successors)
            due = plan.Start[successor] >= 0 ? Math.Min(due, plan.Start[successor]) : due;
        return due;
    }
}
