using System.Runtime.CompilerServices;
using FtSched.Engine;
using FtSched.Search.State;

namespace FtSched.Search.Moves;

/// <summary>
/// Gives new agendas their start times, and prices the change in lateness and precedences. Only the teams named are
/// retimed; nothing propagates. Every change is tentative until it is committed or undone.
/// </summary>
internal sealed class Retiming(WorkingSchedule schedule)
{
    private readonly Placement[] placements = schedule.Placements;
    private readonly Link[] links = schedule.Links;
    private readonly Penalties penalties = schedule.Penalties;
    private readonly int[][] predecessors = schedule.Instance.Graph.Predecessors;
    private readonly int[][] touching = schedule.Instance.Graph.Touching;
    private readonly Timing timing = schedule.Instance.Timing;
    private readonly (int Intervention, int OldStart)[] shifted = new (int, int)[schedule.Instance.Count + 1];
    private readonly (int Link, long OldCost)[] repriced = new (int, long)[schedule.Links.Length];
    private int shiftedCount;
    private int repricedCount;

    /// <summary>Returns the change in the team's lateness cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Lay(Team team, ReadOnlySpan<int> work, int load)
    {
        var clock = timing.Begin(team.Day);
        int dayStart = timing.Days.Start(team.Day), slack = clock.TimeLeft - load;
        long cost = 0;
        foreach (int intervention in work)
        {
            ref var placement = ref placements[intervention];
            int time = clock.Arrival(intervention), early = dayStart + placement.Opens - time;
            if (placement.WithChoices >= 0
                && timing.Visits[intervention].FirstStart(team.Day, time - dayStart) is var opens and not Timing.Never)
            {
                early = dayStart + opens - time;
            }
            if (early > 0 || slack > 0)
            {
                int spare = Math.Min(placement.Due, dayStart + placement.Closes) - placement.Duration - time;
                int wait = early > 0 ? early : UsefulWait(intervention, time, Math.Min(slack, spare));
                (time, slack) = (time + wait, slack - wait);
            }

            if (placement.Start != time)
            {
                shifted[shiftedCount++] = (intervention, placement.Start);
                placement.Start = time;
            }

            cost += placement.Weight * penalties.Lateness(placement, team.Day);
            clock.Finish(intervention, time + placement.Duration);
        }

        return cost - team.LatenessCost;
    }

    /// <summary>Returns the change in the cost of the precedences of everything laid.</summary>
    public long RepriceShifted()
    {
        long change = 0;
        for (int index = 0; index < shiftedCount; index++)
            change += Reprice(shifted[index].Intervention);
        return change;
    }

    /// <summary>Returns the change in the cost of one intervention's precedences.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Reprice(int intervention)
    {
        long change = 0;
        foreach (int index in touching[intervention])
        {
            ref var link = ref links[index];
            long cost = link.Weight * penalties.Precedence(placements[link.Before], placements[link.After]);
            if (cost == link.Cost)
                continue;
            repriced[repricedCount++] = (index, link.Cost);
            change += cost - link.Cost;
            link.Cost = cost;
        }

        return change;
    }

    public void Undo()
    {
        while (shiftedCount > 0)
        {
            var (intervention, oldStart) = shifted[--shiftedCount];
            placements[intervention].Start = oldStart;
        }

        while (repricedCount > 0)
        {
            var (link, oldCost) = repriced[--repricedCount];
            links[link].Cost = oldCost;
        }
    }

    /// <summary>The teams that were laid must be settled afterwards.</summary>
    public void Commit()
    {
        shiftedCount = 0;
        while (repricedCount > 0)
        {
            var (link, oldCost) = repriced[--repricedCount];
            schedule.SpreadLinkChange(links[link], links[link].Cost - oldCost);
        }
    }

    /// <summary>The longest wait, up to a limit, that lets a predecessor end first.</summary>
    private int UsefulWait(int intervention, int time, int limit)
    {
        int longest = 0;
        foreach (int predecessor in predecessors[intervention])
        {
            int wait = placements[predecessor].End - time;
            if (wait > longest && wait <= limit && placements[predecessor].Start >= 0)
                longest = wait;
        }

        return longest;
    }
}
