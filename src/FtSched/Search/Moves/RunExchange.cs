using System.Runtime.CompilerServices;
using FtSched.Search.State;

namespace FtSched.Search.Moves;

/// <summary>The steps that every exchange of two runs between two teams shares.</summary>
internal sealed class RunExchange(WorkingSchedule schedule, Retiming retiming)
{
    private readonly Placement[] placements = schedule.Placements;
    private readonly CostTerms terms = schedule.Terms;

    public Agenda Source { get; } = new(schedule.Instance.Count);

    public Agenda Target { get; } = new(schedule.Instance.Count);

    /// <summary>A floor for the change in lateness and precedences, from the loads alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long LeastTimingChange(Team source, Run given, Team target, Run taken)
    {
        int shift = given.Duration - taken.Duration;
        return schedule.Penalties.LeastOverloadCost(source.Load - shift) - source.TimingCost
            + schedule.Penalties.LeastOverloadCost(target.Load + shift) - target.TimingCost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayMove(ReadOnlySpan<int> work, int day)
    {
        foreach (int intervention in work)
        {
            if (!placements[intervention].MayBeOn(day))
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long PriceOfMoving(Team source, Run given, Team target, Run taken) => terms.IsEmpty
        ? 0
        : terms.PriceOfMoving(given.Of(source), source.Day, target.Day)
            + terms.PriceOfMoving(taken.Of(target), target.Day, source.Day);

    /// <summary>What some of a team's work adds to its skill cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long SkillShare(Team team, Run run)
    {
        if (team.SkillCost == 0)
            return 0;
        long share = 0;
        foreach (int intervention in run.Of(team))
            share += placements[intervention].Weight * placements[intervention].Shortfall;
        return share;
    }

    /// <summary>
    /// Builds and times both agendas. Returns the change in cost; past the limit, any figure above it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long Retime(Team source, Run given, Team target, Run taken, long limit)
    {
        int shift = given.Duration - taken.Duration;
        Source.Splice(source.Work, given.Place, given.Count, taken.Of(target));
        Target.Splice(target.Work, taken.Place, taken.Count, given.Of(source));
        long change = retiming.Lay(target, Target.Work, target.Load + shift)
            + retiming.Lay(source, Source.Work, source.Load - shift);
        long least = change - source.PrecedenceCost - target.PrecedenceCost;
        return least > limit ? least : change + retiming.RepriceShifted();
    }

    /// <summary>Makes the retimed agendas the teams' own. Their skill costs must be right already.</summary>
    public void Commit(Team source, Team target)
    {
        retiming.Commit();
        schedule.Assign(source, Source.Work);
        schedule.Assign(target, Target.Work);
    }
}
