using FtSched.Literature.Common;

namespace FtSched.Literature.Hashimoto;

/// <summary>
/// The packing phase's measure of wasted skill and time. What the work itself uses is the same in every schedule, so
/// it is not taken off. Idle time counts half, because other work can still use it.
/// </summary>
internal sealed class Waste
{
    private readonly Plan plan;
    private readonly long headWorth;
    private readonly long[] leastWorth;
    private readonly int dayLength;

    public Waste(Plan plan)
    {
        this.plan = plan;
        var staff = plan.Workload.Staff;
        dayLength = plan.Workload.Instance.DayLength;

        // A technician is worth their levels and twice the average besides, so that heads count most.
        headWorth = 1 + (long)(2 * staff.Skill.Average());
        leastWorth = Array.ConvertAll(plan.Jobs, job => job.Need.Largest() * (headWorth + staff.Skill[0]));
    }

    public long Of(Team team) => (team.Members.Count * headWorth + team.Skill) * (team.Load + dayLength);

    /// <summary>
    /// No staffing wastes less, once the team has lost one job and gained another; -1 stands for none.
    /// </summary>
    public long AtLeast(Team team, int lost, int gained)
    {
        long worth = gained < 0 ? 0 : leastWorth[gained];
        int load = gained < 0 ? 0 : plan.Jobs[gained].Duration;
        foreach (int job in team.Work)
        {
            if (job == lost)
                continue;
            worth = Math.Max(worth, leastWorth[job]);
            load += plan.Jobs[job].Duration;
        }

        return worth * (load + dayLength);
    }
}
