using FtSched.Engine;
using FtSched.Search.State;

namespace FtSched.Search.Moves;

/// <summary>Gives a team that lacks skills the best transfers that can be found for it.</summary>
internal sealed class RecruitMove(WorkingSchedule schedule, Rng rng)
{
    private readonly Recruiter recruiter = new(schedule, rng);

    public bool Try(Team team)
    {
        long change = recruiter.Staff(team, mostHarm: team.SkillCost);
        recruiter.Commit();
        schedule.Cost += change;
        return change < 0;
    }
}
