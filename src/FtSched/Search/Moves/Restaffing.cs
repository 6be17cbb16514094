using System.Runtime.CompilerServices;
using FtSched.Engine;
using FtSched.Search.State;

namespace FtSched.Search.Moves;

/// <summary>Tentatively gives one or two teams new agendas, which have been timed, and recruits for them.</summary>
internal sealed class Restaffing(WorkingSchedule schedule, Retiming retiming, Rng rng)
{
    private readonly Recruiter recruiter = new(schedule, rng);
    private readonly Agenda[] oldWork = [new(schedule.Instance.Count), new(schedule.Instance.Count)];
    private readonly (Team Team, Agenda Agenda, long OldSkillCost)[] changed = new (Team, Agenda, long)[2];
    private int changedCount;

    /// <summary>Returns the change in the team's skill cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long TakeOn(Team team, Agenda agenda)
    {
        long before = team.SkillCost;
        oldWork[changedCount].Copy(team);
        changed[changedCount++] = (team, agenda, before);
        team.SetWork(agenda.Work);
        team.SkillCost = schedule.SkillCost(team.Work, team);
        return team.SkillCost - before;
    }

    /// <inheritdoc cref="Recruiter.Staff"/>
    public long Staff(Team team, long mostHarm, Team? next = null) => recruiter.Staff(team, mostHarm, next);

    public void Undo()
    {
        recruiter.Undo();
        retiming.Undo();
        while (changedCount > 0)
        {
            var (team, _, oldSkillCost) = changed[--changedCount];
            team.SetWork(oldWork[changedCount].Work);
            team.SkillCost = oldSkillCost;
        }
    }

    public void Commit()
    {
        retiming.Commit();
        while (changedCount > 0)
        {
            var (team, agenda, _) = changed[--changedCount];
            schedule.Assign(team, agenda.Work);
        }

        recruiter.Commit();
    }
}
