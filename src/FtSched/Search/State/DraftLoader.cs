using FtSched.Construction;

namespace FtSched.Search.State;

/// <summary>Fills a working schedule from a draft, under deadlines that the draft may miss.</summary>
internal sealed class DraftLoader(WorkingSchedule schedule, Rng rng)
{
    private readonly Instance instance = schedule.Instance;
    private readonly Placement[] placements = schedule.Placements;
    private readonly bool[] unreachable = new bool[schedule.Instance.Count];
    private readonly int[] latestStart = new int[schedule.Instance.Count];
    private readonly List<Team> teams = [];

    /// <summary>False if no schedule can meet the deadlines. The weights are left as they are.</summary>
    public bool TryLoad(Draft draft, int[] deadlines)
    {
        if (!Deadlines.TryMarkUnreachable(instance, deadlines, unreachable))
            return false;

        int horizon = deadlines.Where(deadline => deadline != Deadlines.None).Max();
        int lastDue = ResetPlacements(draft, deadlines, horizon);
        schedule.Outsourcing.Reset(deadlines);
        schedule.UpdateLastDays(latestStart);
        schedule.Roster.Reset(lastDue / instance.DayLength + 1);
        teams.Clear();
        foreach (var team in draft.Teams)
            Load(team);
        ScoreEverything();
        return true;
    }

    private int ResetPlacements(Draft draft, int[] deadlines, int horizon)
    {
        int lastDue = horizon;
        schedule.Scheduled.Clear();
        schedule.Violated.Clear();
        for (int intervention = 0; intervention < placements.Length; intervention++)
        {
            ref var placement = ref placements[intervention];
            placement.Start = unreachable[intervention] ? Draft.Outsourced : draft.Start[intervention];
            placement.Team = null;
            placement.Shortfall = placement.Lateness = placement.PrecedenceCost = 0;
            int due = Deadlines.For(deadlines, instance.Priority[intervention]);
            placement.Due = due != Deadlines.None ? due : Math.Max(horizon, placement.Start < 0 ? 0 : placement.End);
            lastDue = Math.Max(lastDue, placement.Due);
        }

        return lastDue;
    }

    /// <summary>Work that is past its last day moves to an earlier one, where it has no technicians yet.</summary>
    private void Load(DraftTeam given)
    {
        var staying = new List<int>(given.Work.Length);
        foreach (int intervention in given.Work)
        {
            ref var placement = ref placements[intervention];
            if (placement.Start < 0)
                continue;
            if (placement.MayBeOn(given.Day))
            {
                staying.Add(intervention);
                continue;
            }

            bool isChained = instance.Graph.Touching[intervention].Length > 0;
            int day = isChained
                ? placement.LastDay
                : placement.FirstDay + rng.Below(placement.LastDay - placement.FirstDay + 1);
            placement.Start = day * instance.DayLength;
            Open(day, [intervention]);
        }

        if (staying.Count == 0)
            return;
        var team = Open(given.Day, [.. staying]);
        foreach (int member in given.Members)
            schedule.Roster.Transfer(member, schedule.Roster.Idle(given.Day), team);
    }

    private Team Open(int day, ReadOnlySpan<int> work)
    {
        var team = schedule.Roster.Open(day);
        team.SetWork(work);
        teams.Add(team);
        foreach (int intervention in work)
        {
            placements[intervention].Team = team;
            schedule.Scheduled.Add(intervention);
        }

        return team;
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
            team.SkillCost = schedule.SkillCost(team.Work, team.Skills, team.Size);
            schedule.Settle(team);
            schedule.Cost += team.SkillCost + team.LatenessCost;
        }
    }
}
