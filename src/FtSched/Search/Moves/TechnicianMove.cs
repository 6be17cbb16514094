using System.Runtime.CompilerServices;
using FtSched.Engine;
using FtSched.Search.State;

namespace FtSched.Search.Moves;

/// <summary>Moves a random technician into or out of a team, or swaps them for one of its members.</summary>
internal sealed class TechnicianMove(WorkingSchedule schedule, Rng rng)
{
    // In a tight schedule few teams can spare anyone, so most tries give a member in return.
    private const double SwapShare = 0.67;

    // How often drawing one of the team's own members makes them idle.
    private const double ReleaseShare = 0.25;

    private readonly MemberSwap swap = new(schedule);
    private readonly int nobody = schedule.Vectors.Nobody;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Try(Team team, long threshold)
    {
        int joining = rng.Below(schedule.Instance.TechnicianCount), leaving = nobody;
        var other = schedule.Roster.TeamOf(joining, team.Day);
        if (other is null)
            return false;
        if (other == team)
        {
            if (!rng.Chance(ReleaseShare))
                return false;
            (joining, leaving, other) = (nobody, joining, schedule.Roster.Idle(team.Day));
        }
        else if (team.Size > 0 && rng.Chance(SwapShare))
        {
            if (!schedule.Roster.MayLeave(leaving = rng.Pick(team.Members), team))
                return false;
        }

        long before = team.SkillCost + other.SkillCost, allowed = before + threshold;
        long otherCost = swap.CostAfter(other, leaving, joining, allowed);
        if (otherCost > allowed)
            return false;
        long teamCost = swap.CostAfter(team, joining, leaving, allowed - otherCost);
        if (teamCost + otherCost > allowed)
            return false;

        schedule.Roster.Transfer(leaving, team, other);
        schedule.Roster.Transfer(joining, other, team);
        schedule.SettleSkills(team, teamCost);
        schedule.SettleSkills(other, otherCost);
        schedule.Cost += teamCost + otherCost - before;
        return true;
    }
}
