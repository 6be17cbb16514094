using FtSched.Engine;
using FtSched.Literature.Common;

namespace FtSched.Literature.BalevGaci;

/// <summary>Balev and Gaci's method: schedules day by day and team by team, again and again.</summary>
internal sealed class BalevGaciSolver : PublishedSolver
{
    public override string Name => "balev-gaci";

    protected override void Search(MethodRun run)
    {
        OrTools.Require(Name);
        var plan = new Plan(Workload.Of(run.Instance, run.Staff, Knapsack.Outsource(run)));
        var days = new DayBuilder(run, plan);
        int day = 0;
        run.Unfinished = () => plan.ToDraft(dayCount: day);
        while (true)
        {
            plan.Clear();
            for (day = 0; plan.Start.Contains(Draft.Waiting); day++)
                days.Build(plan.Day(day));
            run.Offer(plan);
        }
    }
}
