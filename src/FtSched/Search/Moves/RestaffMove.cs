using FtSched.Engine;
using FtSched.Search.State;

namespace FtSched.Search.Moves;

/// <summary>
/// Exchanges two runs of interventions, or gives one to a new team, and then recruits for both teams. Work with rare
/// skills or a large team can hardly change its day in any other way.
/// </summary>
internal sealed class RestaffMove(WorkingSchedule schedule, Retiming retiming, Rng rng)
{
    // With nobody idle, this is the only way for a large team to split.
    private const double NewTeamShare = 0.18;

    private readonly TargetPicker targets = new(schedule, rng);
    private readonly RunPicker runs = new(schedule, rng);
    private readonly RunExchange exchange = new(schedule, retiming);
    private readonly Restaffing restaffing = new(schedule, retiming, rng);

    public bool Try(int intervention, Team source, long threshold)
    {
        int day = targets.PickDay(intervention);
        var target = rng.Chance(NewTeamShare) ? null : targets.PickTeam(intervention, day);
        if (target is { IsIdle: false })
            return target != source && !target.IsFixed && Try(intervention, source, target, threshold);

        if ((target = schedule.Roster.TryOpen(day)) is null)
            return false;
        if (Try(intervention, source, target, threshold))
            return true;
        schedule.Roster.CloseIfWorkless(target);
        return false;
    }

    private bool Try(int intervention, Team source, Team target, long threshold)
    {
        var (given, taken) = runs.Pick(intervention, source, target);
        threshold -= exchange.PriceOfMoving(source, given, target, taken);
        long timingAllowed = threshold + source.SkillCost + target.SkillCost;
        if (exchange.LeastTimingChange(source, given, target, taken) > timingAllowed)
            return false;
        if (!exchange.MayMove(taken.Of(target), source.Day) || !exchange.MayMove(given.Of(source), target.Day))
            return false;
        long change = exchange.Retime(source, given, target, taken, timingAllowed);
        if (change > timingAllowed)
        {
            retiming.Undo();
            return false;
        }

        change += restaffing.TakeOn(source, exchange.Source) + restaffing.TakeOn(target, exchange.Target);
        change += restaffing.Staff(target, threshold - change + source.SkillCost + target.SkillCost, next: source);
        if (change - source.SkillCost <= threshold)
            change += restaffing.Staff(source, threshold - change + source.SkillCost);
        if (change > threshold)
        {
            restaffing.Undo();
            return false;
        }

        restaffing.Commit();
        schedule.Cost += change;
        return true;
    }
}
