using FtSched.Engine;

namespace FtSched.Search.State;

/// <summary>Fills a working schedule from a draft, which may miss the deadlines or break other rules.</summary>
internal sealed class DraftLoader(WorkingSchedule schedule, Rng rng)
{
    private readonly Instance instance = schedule.Instance;
    private readonly Placement[] placements = schedule.Placements;
    private readonly bool[] unreachable = new bool[schedule.Instance.Count];
    private readonly int[] latestStart = new int[schedule.Instance.Count];
    private readonly List<Team> teams = [];

    /// <summary>
    /// False if no schedule can meet the deadlines, or if work waits for some that the draft leaves out. The weights
    /// are left as they are.
    /// </summary>
    /// <param name="draft">Where to start.</param>
    /// <param name="deadlines">One per priority.</param>
    /// <param name="held">The technicians whose work and times stay as the draft has them.</param>
    public bool TryLoad(Draft draft, int[] deadlines, int[]? held = null)
    {
        if (!Deadlines.TryMarkUnreachable(instance, deadlines, unreachable))
            return false;

        int lastDue = ResetPlacements(draft, deadlines);

        // No move mends this, and no cost shows it.
        if (Array.Exists(schedule.Links, link => IsScheduled(link.After) && !IsScheduled(link.Before)))
            return false;
        schedule.Outsourcing.Reset(deadlines);
        schedule.UpdateLastDays(latestStart);
        int dayCount = instance.Days.Of(lastDue) + 1;
        schedule.Roster.Reset(dayCount);
        teams.Clear();
        foreach (var (day, members, work, _) in draft.Teams)
            Load(day, members, Array.FindAll(work, each => IsScheduled(each) && placements[each].MayBeOn(day)));
        foreach (var (day, _, work, _) in draft.Teams)
        {
            foreach (int displaced in work.Where(each => IsScheduled(each) && placements[each].Team is null))
                Displace(displaced, day);
        }

        ScoreEverything();
        if (held is [_, ..] && !TryHold(held, draft, dayCount))
            return false;
        for (int intervention = 0; intervention < placements.Length; intervention++)
            schedule.Terms.NoteDay(intervention, placements[intervention].Team?.Day ?? Draft.Outsourced);
        return true;
    }

    private bool TryHold(int[] held, Draft draft, int dayCount)
    {
        for (int day = 0; day < dayCount; day++)
        {
            foreach (int technician in held)
                schedule.Roster.Hold(technician, day);
        }

        return draft.Teams.Where(team => team.Members.ContainsAny(held)).SelectMany(team => team.Work)
            .All(work => placements[work] is { Team.IsFixed: true, Lateness: 0 }
                && placements[work].Start == draft.Start[work]);
    }

    private bool IsScheduled(int intervention) => placements[intervention].Start >= 0;

    private int ResetPlacements(Draft draft, int[] deadlines)
    {
        int horizon = deadlines.Where(deadline => deadline != Deadlines.None).Max(), lastDue = horizon;
        schedule.Scheduled.Clear();
        schedule.Violated.Clear();
        for (int intervention = 0; intervention < placements.Length; intervention++)
        {
            ref var placement = ref placements[intervention];
            placement.Start = unreachable[intervention] ? Draft.Outsourced : draft.Start[intervention];
            placement.Team = null;
            placement.Shortfall = placement.Lateness = placement.PrecedenceCost = 0;
            int due = Deadlines.For(deadlines, instance.Priority[intervention]);

            // Work without a deadline is here because others wait for it, or because a rule gives it a last day.
            if (due == Deadlines.None)
                due = Math.Max(instance.WantedBy[intervention] ?? horizon, placement.Start < 0 ? 0 : placement.End);
            int latestEnd = instance.Timing.LatestEnd(intervention);
            placement.Due = Math.Min(Math.Min(due, KeptDueDate(draft, intervention)), latestEnd);
            lastDue = Math.Max(lastDue, placement.Due);
        }

        return lastDue;
    }

    /// <summary>The walk knows no lateness. So a due date binds it, or the present end of late work.</summary>
    private int KeptDueDate(Draft draft, int intervention) => Math.Max(
        instance.Sums.Due[intervention],
        Math.Max(instance.EarliestEnd(intervention), draft.Start[intervention] + instance.Duration[intervention]));

    /// <summary>Work on a day that it may not have moves to another, where it has no technicians yet.</summary>
    private void Displace(int intervention, int givenDay)
    {
        int day = OtherDay(intervention, givenDay);
        placements[intervention].Start = instance.Days.Start(day);
        Load(day, [], [intervention]);
    }

    private int OtherDay(int intervention, int givenDay)
    {
        ref var placement = ref placements[intervention];
        int favoured = schedule.Terms.FavouredDay(intervention);
        if (favoured >= 0 && placement.MayBeOn(favoured))
            return favoured;
        return instance.Graph.Touching[intervention].Length > 0
            ? Math.Clamp(givenDay, placement.FirstDay, placement.LastDay)
            : placement.FirstDay + rng.Below(placement.LastDay - placement.FirstDay + 1);
    }

    /// <summary>Where a day may have no more teams, the work goes to the one that has least.</summary>
    private void Load(int day, int[] members, int[] work)
    {
        if (work.Length == 0)
            return;
        var team = schedule.Roster.TryOpen(day);
        if (team is null)
            team = teams.Where(other => other.Day == day).MinBy(other => other.Load)!;
        else
            teams.Add(team);

        var clock = instance.Timing.Begin(day);
        if (team.Work is [.., var last])
            clock.Do(last, placements[last].Start);
        foreach (int intervention in work)
        {
            ref var placement = ref placements[intervention];
            placement.Start = clock.Nearest(intervention, placement.Start);
            placement.Team = team;
            clock.Do(intervention, placement.Start);
            team.Load += placement.Load;
            schedule.Scheduled.Add(intervention);
        }

        team.SetWork(team.Work.IsEmpty ? work : [.. team.Work, .. work]);
        foreach (int member in members)
        {
            if (schedule.Roster.TeamOf(member, day) is { IsIdle: true } idle)
                schedule.Roster.Transfer(member, idle, team);
        }
    }

    private void ScoreEverything()
    {
        schedule.Cost = schedule.OverspendingCost;
        foreach (ref var link in schedule.Links.AsSpan())
        {
            link.Cost = link.Weight * schedule.Penalties.Precedence(placements[link.Before], placements[link.After]);
            schedule.SpreadLinkChange(link, link.Cost);
            schedule.Cost += link.Cost;
        }

        foreach (var team in teams)
        {
            team.SkillCost = schedule.SkillCost(team.Work, team);
            schedule.Settle(team);
            schedule.Cost += team.SkillCost + team.LatenessCost;
        }
    }
}
