using FtSched.Literature.Common;

namespace FtSched.Literature.Hashimoto;

/// <summary>
/// Swap and insertion. The two teams take on idle technicians and release needless ones. A move that breaks a rule or
/// a due time, or that does not save waste when it must, is undone.
/// </summary>
internal sealed class Moves(Plan plan, DayTimer timer, Waste waste)
{
    private const int None = -1;

    private readonly GreedyCover cover = new(plan.Workload.Staff);
    private readonly Tally sourceNeed = plan.Workload.Staff.NewTally(), targetNeed = plan.Workload.Staff.NewTally();
    private readonly List<int> sourceMembers = [], targetMembers = [];
    private readonly int dayLength = plan.Workload.Instance.DayLength;

    /// <summary>Moves a job to the last place that works in a team, which may be its own.</summary>
    public bool TryInsert(int job, Team target, bool mustSave)
    {
        var source = plan.TeamOf[job];
        if (source == target)
            return !mustSave && TryReorder(job);
        if (target.Load + plan.Jobs[job].Duration > dayLength || !CanStaff(target, job, source)
            || !MayGoTo(job, target.Day) || (mustSave && !MaySave(source, job, target, None)))
        {
            return false;
        }

        long wasteToBeat = WasteToBeat(source, target, mustSave);
        int place = plan.Lift(job);
        plan.Insert(job, target, target.Work.Count);
        if (TryRestaff(source, target, wasteToBeat) && TryPlaces(job, source.Day))
        {
            if (source.Work.Count == 0)
                source.Day.Close(source);
            return true;
        }

        plan.Lift(job);
        plan.Insert(job, source, place);
        RestoreMembers(source, target);
        return false;
    }

    public bool TryInsertInNewTeam(int job, Day day, bool mustSave)
    {
        if (day != plan.TeamOf[job].Day && !day.IdleSupply.Covers(plan.Jobs[job].Need))
            return false;
        var team = day.Open();
        if (TryInsert(job, team, mustSave))
            return true;
        day.Close(team);
        return false;
    }

    /// <summary>Exchanges the teams and places of two jobs.</summary>
    public bool TrySwap(int job, int other, bool mustSave)
    {
        Team source = plan.TeamOf[job], target = plan.TeamOf[other];
        int growth = plan.Jobs[job].Duration - plan.Jobs[other].Duration;
        if (source == target || target.Load + growth > dayLength || source.Load - growth > dayLength
            || !CanStaff(target, job, source) || !CanStaff(source, other, target)
            || !MayGoTo(other, source.Day) || !MayGoTo(job, target.Day)
            || (source.Day != target.Day && AreLinked(job, other))
            || (mustSave && !MaySave(source, job, target, other)))
        {
            return false;
        }

        long wasteToBeat = WasteToBeat(source, target, mustSave);
        Exchange(job, other);
        if (TryRestaff(source, target, wasteToBeat) && timer.TryRetime(source.Day, target.Day))
            return true;

        Exchange(job, other);
        RestoreMembers(source, target);
        return false;
    }

    private long WasteToBeat(Team source, Team target, bool mustSave) =>
        mustSave ? waste.Of(source) + waste.Of(target) : long.MaxValue;

    private bool MaySave(Team source, int job, Team target, int other) =>
        waste.AtLeast(source, job, other) + waste.AtLeast(target, other, job) < waste.Of(source) + waste.Of(target);

    /// <summary>On the same day, the other team may release what is lacking.</summary>
    private bool CanStaff(Team team, int job, Team other) =>
        team.Day == other.Day || team.Supply.CoversWith(team.Day.IdleSupply, plan.Jobs[job].Need);

    private bool AreLinked(int job, int other) =>
        plan.Jobs[job].Successors.Contains(other) || plan.Jobs[job].Predecessors.Contains(other);

    private bool MayGoTo(int job, Day day)
    {
        if (day.Begin + plan.Jobs[job].Duration > timer.Due[job])
            return false;
        foreach (int predecessor in plan.Jobs[job].Predecessors)
        {
            if (plan.Start[predecessor] >= day.End)
                return false;
        }

        foreach (int successor in plan.Jobs[job].Successors)
        {
            if (plan.Start[successor] < day.Begin)
                return false;
        }

        return true;
    }

    private bool TryReorder(int job)
    {
        var team = plan.TeamOf[job];
        int place = team.Work.IndexOf(job);
        if (TryPlaces(job, team.Day))
            return true;
        plan.Lift(job);
        plan.Insert(job, team, place);
        return false;
    }

    /// <summary>Tries a job where it stands in its team's order, and then at each earlier place.</summary>
    private bool TryPlaces(int job, Day otherDay)
    {
        var team = plan.TeamOf[job];
        while (!timer.TryRetime(team.Day, otherDay))
        {
            if (team.Work[0] == job)
                return false;
            plan.Insert(job, team, plan.Lift(job) - 1);
        }

        return true;
    }

    private void Exchange(int job, int other)
    {
        Team team = plan.TeamOf[job], otherTeam = plan.TeamOf[other];
        int place = plan.Lift(job), otherPlace = plan.Lift(other);
        plan.Insert(job, otherTeam, otherPlace);
        plan.Insert(other, team, place);
    }

    private bool TryRestaff(Team source, Team target, long wasteToBeat)
    {
        Release(source, sourceNeed, sourceMembers);
        Release(target, targetNeed, targetMembers);
        return TryRecruit(target, targetNeed) && TryRecruit(source, sourceNeed)
            && waste.Of(source) + waste.Of(target) < wasteToBeat;
    }

    private void Release(Team team, Tally need, List<int> membersBefore)
    {
        membersBefore.Clear();
        membersBefore.AddRange(team.Members);
        plan.FindNeed(team, need);
        team.Trim(need);
    }

    private bool TryRecruit(Team team, Tally need)
    {
        if (team.Supply.Covers(need))
            return true;
        if (!team.Supply.CoversWith(team.Day.IdleSupply, need))
            return false;
        team.ReleaseAll();
        team.Join(cover.Find(need, team.Day.Idle));
        return true;
    }

    private void RestoreMembers(Team source, Team target)
    {
        source.ReleaseAll();
        target.ReleaseAll();
        source.Join(sourceMembers);
        target.Join(targetMembers);
    }
}
