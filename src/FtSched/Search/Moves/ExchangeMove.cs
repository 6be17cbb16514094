using System.Runtime.CompilerServices;
using FtSched.Engine;
using FtSched.Search.State;

namespace FtSched.Search.Moves;

/// <summary>Exchanges two runs of interventions between two teams, whose members stay. One run may be empty.</summary>
internal sealed class ExchangeMove(WorkingSchedule schedule, Retiming retiming, Rng rng)
{
    private readonly TargetPicker targets = new(schedule, rng);
    private readonly RunPicker runs = new(schedule, rng);
    private readonly RunExchange exchange = new(schedule, retiming);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Try(int intervention, Team source, long threshold)
    {
        var target = targets.PickTeam(intervention, targets.PickDay(intervention));
        if (target is not { IsIdle: false, IsFixed: false } || target == source)
            return false;

        // Most targets cannot do the work, which is the cheapest thing to find out.
        ref var placement = ref schedule.Placements[intervention];
        long mostSaved = source.SkillCost + source.TimingCost + target.SkillCost + target.TimingCost;
        long shortfall = schedule.Penalties.Shortfall(intervention, placement, target.Skills, target.Size, target.Day);
        if (placement.Weight * shortfall > threshold + mostSaved)
            return false;

        var (given, taken) = runs.Pick(intervention, source, target);
        threshold -= exchange.PriceOfMoving(source, given, target, taken);
        long sourceShare = exchange.SkillShare(source, given), targetShare = exchange.SkillShare(target, taken);
        long allowed = threshold + sourceShare + targetShare - exchange.LeastTimingChange(source, given, target, taken);
        if (allowed < 0)
            return false;
        long sourceGets = schedule.SkillCost(taken.Of(target), source, allowed);
        if (sourceGets > allowed)
            return false;
        long targetGets = schedule.SkillCost(given.Of(source), target, allowed - sourceGets);
        if (sourceGets + targetGets > allowed)
            return false;
        if (!exchange.MayMove(taken.Of(target), source.Day) || !exchange.MayMove(given.Of(source), target.Day))
            return false;

        long change = sourceGets + targetGets - sourceShare - targetShare;
        change += exchange.Retime(source, given, target, taken, threshold - change);
        if (change > threshold)
        {
            retiming.Undo();
            return false;
        }

        source.SkillCost += sourceGets - sourceShare;
        target.SkillCost += targetGets - targetShare;
        exchange.Commit(source, target);
        schedule.Cost += change;
        return true;
    }
}
