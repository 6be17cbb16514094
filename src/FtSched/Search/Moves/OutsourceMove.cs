using FtSched.Engine;
using FtSched.Search.State;

namespace FtSched.Search.Moves;

/// <summary>Outsources an intervention, takes one back and recruits for it, or both at once.</summary>
internal sealed class OutsourceMove(WorkingSchedule schedule, Retiming retiming, Rng rng)
{
    private const int None = -1;

    // Much work for the money makes room that no violation asks for yet, so a share of the work counts as a gain.
    private const double ReliefShare = 0.11;

    // Not where the choice has a price of its own.
    private readonly long reliefPrice = schedule.Terms.IsEmpty && schedule.Instance.Sums.AreZero
        ? (long)(ReliefShare * Penalties.Unit * Penalties.BaseWeight)
        : 0;

    private readonly Placement[] placements = schedule.Placements;
    private readonly OutsourcingLedger ledger = schedule.Outsourcing;
    private readonly TargetPicker targets = new(schedule, rng);
    private readonly Restaffing restaffing = new(schedule, retiming, rng);
    private readonly Agenda sourceAgenda = new(schedule.Instance.Count);
    private readonly Agenda targetAgenda = new(schedule.Instance.Count);
    private readonly int[] latestStart = new int[schedule.Instance.Count];

    private enum Kind
    {
        TakeBack,
        Outsource,
        SwapToAnotherTeam,
        SwapInPlace,
    }

    public bool Try(int intervention, Team source, long threshold)
    {
        var kind = ledger.Returnable.IsEmpty ? Kind.Outsource : (Kind)Math.Min(rng.Below(5), (int)Kind.SwapInPlace);
        int leaving = kind == Kind.TakeBack ? None : intervention;
        int returning = kind == Kind.Outsource ? None : rng.Pick(ledger.Returnable);
        if (leaving != None && !ledger.CanOutsource(leaving))
            return false;
        if (kind == Kind.SwapInPlace && !placements[returning].MayBeOn(source.Day))
            return false;

        threshold += reliefPrice * (WorkOf(leaving) - WorkOf(returning));
        long change = -schedule.OverspendingCost;
        bool isAllowed = ledger.TryChange(leaving, returning);
        change += schedule.OverspendingCost;
        if (isAllowed && change - source.SkillCost - source.TimingCost <= threshold)
        {
            var target = kind == Kind.Outsource ? null : kind == Kind.SwapInPlace ? source : PickTeam(returning);
            threshold -= PriceOfMoving(leaving, source.Day, Draft.Outsourced);
            threshold -= target is null ? 0 : PriceOfMoving(returning, Draft.Outsourced, target.Day);
            bool hasPlace = returning == None || target is not null;
            if (hasPlace && TryTeams(leaving, source, returning, target, change, threshold))
                return true;
            if (target is not null)
                schedule.Roster.CloseIfWorkless(target);
        }

        ledger.Undo();
        return false;
    }

    /// <summary>A team that has time for it, or else a new one if the day may have it.</summary>
    private Team? PickTeam(int returning)
    {
        int day = targets.PickDay(returning);
        return targets.PickTeam(returning, day) is { IsIdle: false, IsFixed: false } team
            && team.Load + placements[returning].Load <= schedule.Instance.DayLength
            ? team
            : schedule.Roster.TryOpen(day);
    }

    private bool TryTeams(int leaving, Team source, int returning, Team? target, long change, long threshold)
    {
        if (leaving != None)
            change += Rewrite(source, sourceAgenda, source.PlaceOf(leaving), 1, target == source ? [returning] : []);
        if (target is not null && (leaving == None || target != source))
            change += Rewrite(target, targetAgenda, rng.Below(target.Work.Length + 1), 0, [returning]);
        change += retiming.RepriceShifted() + (leaving == None ? 0 : retiming.Reprice(leaving));
        if (target is not null && change - target.SkillCost <= threshold)
            change += restaffing.Staff(target, threshold - change + target.SkillCost);
        if (change > threshold)
        {
            restaffing.Undo();
            return false;
        }

        ledger.Commit();
        restaffing.Commit();
        schedule.NoteOutsourcing(leaving, returning);
        schedule.Cost += change;
        if (HasPredecessors(leaving) || HasPredecessors(returning))
            schedule.UpdateLastDays(latestStart);
        return true;
    }

    private long Rewrite(Team team, Agenda agenda, int place, int removed, ReadOnlySpan<int> inserted)
    {
        agenda.Splice(team.Work, place, removed, inserted);
        int load = 0;
        foreach (int intervention in agenda.Work)
            load += placements[intervention].Load;
        return retiming.Lay(team, agenda.Work, load) + restaffing.TakeOn(team, agenda);
    }

    private long WorkOf(int intervention) =>
        intervention == None ? 0 : (long)placements[intervention].Heads * placements[intervention].Load;

    private long PriceOfMoving(int intervention, int from, int to) =>
        intervention == None ? 0 : schedule.Terms.PriceOfMoving([intervention], from, to);

    private bool HasPredecessors(int intervention) =>
        intervention != None && schedule.Instance.Graph.Predecessors[intervention].Length > 0;
}
