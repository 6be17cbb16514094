using System.Runtime.CompilerServices;
using FtSched.Engine;
using FtSched.Search.State;

namespace FtSched.Search.Moves;

/// <summary>
/// Fills the gaps in a team's skills with the best transfers from other teams of its day. The transfers and the teams'
/// skill costs are tentative until they are committed or undone.
/// </summary>
internal sealed class Recruiter(WorkingSchedule schedule, Rng rng)
{
    // A sample of the holders keeps the time per move apart from the size of the staff.
    private const int MostCandidates = 5;
    private const int MostTransfers = 32;

    private readonly MemberSwap swap = new(schedule);
    private readonly SkillCells skills = schedule.Instance.Skills;
    private readonly Breaches? breaches = schedule.Penalties.Breaches;
    private readonly Roster roster = schedule.Roster;
    private readonly int nobody = schedule.Vectors.Nobody;
    private readonly Transfer[] made = new Transfer[MostTransfers];
    private int madeCount;

    /// <summary>Recruits for as long as it pays. Returns the change in cost.</summary>
    /// <param name="team">Who lacks skills.</param>
    /// <param name="mostHarm">What it may cost other teams before the move is lost, whatever this one gains.</param>
    /// <param name="next">A team that recruits afterwards, so that harm to it may not last.</param>
    public long Staff(Team team, long mostHarm, Team? next = null)
    {
        long change = 0;
        while (team.SkillCost > 0 && madeCount < MostTransfers && FindBest(team, mostHarm, next, out var best))
        {
            mostHarm -= best.Other == next ? 0 : best.OtherCost - best.Other.SkillCost;
            change += best.TeamCost + best.OtherCost - team.SkillCost - best.Other.SkillCost;
            made[madeCount++] = Make(best);
        }

        return change;
    }

    public void Undo()
    {
        while (madeCount > 0)
            Make(made[--madeCount]);
    }

    public void Commit()
    {
        while (madeCount > 0)
        {
            ref var transfer = ref made[--madeCount];
            schedule.Settle(transfer.Team);
            schedule.Settle(transfer.Other);
        }
    }

    /// <summary>Returns the transfer that takes it back.</summary>
    private Transfer Make(in Transfer transfer)
    {
        var (team, other, joining, leaving, teamCost, otherCost) = transfer;
        var inverse = new Transfer(team, other, leaving, joining, team.SkillCost, other.SkillCost);
        roster.Transfer(leaving, team, other);
        roster.Transfer(joining, other, team);
        (team.SkillCost, other.SkillCost) = (teamCost, otherCost);
        return inverse;
    }

    /// <summary>Tries some holders of one missing cell, each alone and in exchange for each member.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FindBest(Team team, long mostHarm, Team? next, out Transfer best)
    {
        best = default;
        long bestChange = 0;
        if (PickMissingCell(team) is not (>= 0 and var cell))
            return false;
        int[] holders = skills.Holders[cell];
        int index = rng.Below(holders.Length);
        for (int left = Math.Min(MostCandidates, holders.Length); left > 0; left--)
        {
            index = index + 1 == holders.Length ? 0 : index + 1;
            int joining = holders[index];
            if (roster.TeamOf(joining, team.Day) is not { } other || other == team)
                continue;

            long before = team.SkillCost + other.SkillCost;
            long joinedCost = swap.CostAfter(team, joining, nobody, before + bestChange);

            // Letting a member go can only cost more, unless rules limit the members.
            long leastTeamCost = breaches is null ? joinedCost : 0;
            long mostOtherCost = other == next ? long.MaxValue : other.SkillCost + mostHarm;
            for (int place = -1; place < team.Size && leastTeamCost < before + bestChange; place++)
            {
                int leaving = place < 0 ? nobody : team.Members[place];
                if (place >= 0 && !roster.MayLeave(leaving, team))
                    continue;
                long allowed = before + bestChange - 1, otherAllowed = Math.Min(allowed - leastTeamCost, mostOtherCost);
                long otherCost = swap.CostAfter(other, leaving, joining, otherAllowed);
                if (otherCost > otherAllowed)
                    continue;
                long teamCost = place < 0 ? joinedCost : swap.CostAfter(team, joining, leaving, allowed - otherCost);
                if (teamCost + otherCost > allowed)
                    continue;
                bestChange = teamCost + otherCost - before;
                best = new Transfer(team, other, joining, leaving, teamCost, otherCost);
                if (teamCost + otherCost == 0)
                    return true;
            }
        }

        return bestChange < 0;
    }

    /// <summary>
    /// The cell with the fewest holders for what is missing, in one of the interventions that lack any; else a
    /// missing partner's, or -1.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int PickMissingCell(Team team)
    {
        var work = team.Work;
        for (int place = rng.Below(work.Length), left = work.Length; left > 0; left--)
        {
            place = place + 1 == work.Length ? 0 : place + 1;
            int scarcest = -1, lowest = int.MaxValue;
            foreach (var (cell, count) in skills.Needs[work[place]])
            {
                int missing = count - schedule.Vectors.Lane(team.Skills, cell);
                int holders = skills.Holders[cell].Length - (missing << 12);
                if (missing > 0 && holders < lowest)
                    (scarcest, lowest) = (cell, holders);
            }

            if (scarcest >= 0)
                return scarcest;
        }

        return breaches?.MissingPartner(team) ?? -1;
    }

    private readonly record struct Transfer(
        Team Team, Team Other, int Joining, int Leaving, long TeamCost, long OtherCost);
}
